#include "report/results.hpp"
#include "ui/draw/marked_text.hpp"
#include "ui/learn/passages.hpp"
#include "ui/model/text.hpp"
#include "ui/pictures/rating.hpp"
#include "ui/print/sheets.hpp"

#include <toothform/text.hpp>

#include <QPainter>

namespace toothform::ui {
namespace {

void addGivenFigures(Printout& sheet, const std::vector<const RatingStep*>& steps) {
    Grid grid{{{}, {}, {{}, {}, true}, {}, {}, {}, {{}, {}, true}, {}},
              std::vector<std::vector<Cell>>((steps.size() + 1) / 2)};
    for (std::size_t i = 0; i < steps.size(); ++i) {
        const RatingStep& step = *steps[i];
        std::vector<Cell>& row = grid.rows[i % grid.rows.size()];
        row.insert(row.end(), {{translated(step.label)},
                               {QString::fromStdString(step.symbol), Cell::Kind::Label, Tone::Muted},
                               {figureOf(step), Cell::Kind::Figure},
                               {QString::fromStdString(step.unit), Cell::Kind::Label, Tone::Muted}});
    }
    if (!steps.empty()) {
        grid.rows.back().resize(grid.headings.size());
        sheet.addList(std::move(grid));
    }
}

void addFormula(Printout& sheet, const RatingStep& step) {
    constexpr double labelWidth = 215;
    const Theme& theme = Theme::light();
    const SetPassage set =
        setPassage(equationOf(step), sheet.width() - labelWidth, scaled(Printout::font(), 0.76), Units::Metric, theme);
    const SetPassage label =
        setPassage(translated(step.label), labelWidth, scaled(Printout::font(), 0.92), Units::Metric, theme);
    sheet.add(std::max(set.height, label.height) + 2, [=](QPainter& painter, const QRectF& box) {
        label.draw(painter, {box.left() + 4, box.top() + 5, labelWidth, box.height()});
        set.draw(painter, box.adjusted(labelWidth, 5, 0, 0));
    });
}

void addWorking(Printout& sheet, const Rating& rating) {
    for (auto first = rating.steps.begin(); first != rating.steps.end();) {
        const auto end =
            std::find_if(first, rating.steps.end(), [&](const RatingStep& step) { return step.topic != first->topic; });
        std::vector<const RatingStep*> given;
        sheet.addHeading(translated(first->topic), 4 * Printout::rowHeight);
        std::for_each(first, end, [&](const RatingStep& step) {
            if (step.formula.empty()) {
                given.push_back(&step);
            }
        });
        addGivenFigures(sheet, given);
        for (; first != end; ++first) {
            if (!first->formula.empty()) {
                addFormula(sheet, *first);
            }
            if (first->computed) {
                sheet.addParagraph(tr("* Overridden: %1 is taken as %2.")
                                       .arg(plainOf(QString::fromStdString(first->symbol)), plainOf(figureOf(*first))));
            }
        }
    }
}

void addAssumptions(Printout& sheet, const Design& design, const Rating& rating) {
    const auto chosen = [&](const char* key) {
        return translated(parameter(key).format(parameter(key).binding.get(design)));
    };
    const auto material = [&](Role role) {
        const GearMaterial own = materialOf(design, role);
        return translated(lowercase(own.row().label)) + ", " +
               briefly({own.hardness, Quantity::Hardness}, Units::Metric);
    };
    if (design.load.power) {
        sheet.addParagraph(
            tr("The torque is that of %1.").arg(briefly({*design.load.power, Quantity::Power}, Units::Metric)));
    }
    if (!design.mate.title.part.empty()) {
        sheet.addParagraph(tr("The mate is “%1”.").arg(QString::fromStdString(design.mate.title.part)));
    }
    sheet.addParagraph(tr("Gear: %1. Mate: %2. Profile design: %3. Helix design: %4. Limited pitting is %5.")
                           .arg(material(Role::Gear), material(Role::Mate), chosen("flank-modification"),
                                chosen("helix-modification"),
                                design.duty.limitedPitting ? tr("allowed") : tr("not allowed")));
    sheet.addParagraph(
        tr("KV and KHα are by method B of ISO 6336-1, KHβ by method C, and both stresses by method B. The root's "
           "section is that of the thinnest tooth. In the working, index 1 is the pinion, here the %1, and 2 the "
           "wheel. A ring's teeth and diameters are negative, log is to the base 10, and the units are metric.")
            .arg(rating.pinion == Role::Gear ? tr("gear") : tr("mate")));
    QStringList overridden;
    for (const RatingStep& step : rating.steps) {
        if (step.computed) {
            overridden << plainOf(QString::fromStdString(step.symbol) + " = " + figureOf(step));
        }
    }
    if (!overridden.isEmpty()) {
        sheet.addParagraph(tr("* Overridden: %1.").arg(overridden.join(", ")));
    }
    for (const Role role : {Role::Gear, Role::Mate}) {
        if (const auto ratio = rating.of(role).realRootRatio) {
            sheet.addParagraph(tr("The finite elements give the %1's real root %2 of the stress of the standard's "
                                  "tooth. Its safety is the standard's, divided by that.")
                                   .arg(role == Role::Gear ? tr("gear") : tr("mate"))
                                   .arg(*ratio, 0, 'f', 4));
        }
    }
}

} // namespace

Printout ratingSheet(const Evaluation& evaluation, const Diagnostics& diagnostics, const Paper& paper) {
    const Result<Rating> rating = rate(evaluation);
    Printout sheet(tr("Load capacity by ISO 6336:2019"), evaluation.design.title, paper);
    sheet.addHeading(tr("Gear data, at nominal thickness"));
    sheet.addList(gearData(evaluation, paper.units));
    if (rating) {
        sheet.addHeading(tr("Safeties"));
        sheet.addTable(safetiesGrid(*rating, paper.units));
        sheet.addParagraph(verdictOn(*rating, paper.units));
        sheet.addRow(330, {blockOf(lifePlot(*rating, false, paper.units, Theme::light())),
                           blockOf(lifePlot(*rating, true, paper.units, Theme::light()))});
    }
    sheet.addHeading(tr("Assumptions, limits and warnings"), Printout::rowHeight);
    if (rating) {
        addAssumptions(sheet, evaluation.design, *rating);
    }
    for (const Diagnostic& one : merged(merged({limitsOfRating()}, rating.diagnostics), diagnostics)) {
        sheet.addParagraph(sentence(one.message, paper.units));
    }
    if (rating) {
        addWorking(sheet, *rating);
    }
    return sheet;
}

} // namespace toothform::ui
