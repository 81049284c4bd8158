// A deviation of one method in terms of the others, the stock left for grinding, and the handbook's ratios.
#include "ui/model/text.hpp"
#include "ui/pictures/inspection.hpp"
#include "ui/pictures/ratios.hpp"
#include "ui/print/print_dialog.hpp"
#include "ui/print/sheets.hpp"
#include "ui/widgets/dense_plot.hpp"
#include "ui/widgets/grid_view.hpp"
#include "ui/widgets/panel.hpp"
#include "ui/widgets/quantity_field.hpp"
#include "ui/workspaces/inspect/pages.hpp"

#include <toothform/measuring.hpp>
#include <toothform/methods.hpp>
#include <toothform/text.hpp>

#include <QComboBox>

namespace toothform::ui {
namespace {

class ConvertPage final : public InspectPage {
public:
    ConvertPage(Document& document, ViewState& view) : InspectPage(document, view) {
        from_->setCurrentIndex(static_cast<int>(Method::ConstantChord));
        ground_->setCurrentIndex(static_cast<int>(Method::Span));
        target_->setCurrentIndex(1);
        deviation_->present(-0.05, units(), -100, 100);
        reading_->present({}, units(), 0, 2e6);
        reading_->setOptional();
        converted_->setAccessibleName(tr("Converted deviations"));
        chart_->setAccessibleName(tr("Ratio against tooth count"));
        stock_->setAccessibleName(tr("Stock"));
        auto* converter =
            new Panel(tr("Convert a deviation"), columnOf({rowOf({from_, deviation_}), converted_}, converted_));
        auto* grinding = new Panel(tr("Stock and infeed"), columnOf({rowOf({ground_, reading_}), stock_}, stock_));
        grinding->addTool(target_);

        QStringList names = ratioNames();
        std::ranges::transform(names, names.begin(), plainOf);
        ratio_ = new Segments(tr("Conversion ratios"), names);
        Panel* ratios =
            pagedPanel({{tr("Ratios"), columnOf({rowOf({ratio_}), chart_}, chart_)}, {tr("Table of ratios"), table_}});
        ratios->addButton(tr("Reference sheet…"), tr("Print the plots and the table"), [this] { print(); });
        setContent(splitOf(Qt::Horizontal, {{splitOf(Qt::Vertical, {{converter, 1}, {grinding, 1}}), 2}, {ratios, 3}}));

        connect(ratio_, &Segments::chosen, this, [this] { refresh(); });
        for (const QuantityField* field : {deviation_, reading_}) {
            connect(field, &QuantityField::entered, this, [this] { refresh(); });
            connect(field, &QuantityField::cleared, this, [this] { refresh(); });
        }
    }

    void print() override {
        preview(this, document(), view(), [this](const Paper& paper) { return ratioSheet(shown(), paper); });
    }

protected:
    void refresh() override {
        deviation_->setUnits(units());
        reading_->setUnits(units());
        Diagnostics remarks = showConversion();
        append(remarks, showStock());
        remark(remarks);
        chart_->setPlot(ratioPlot(shown(), ratio_->current(), theme()));
        table_->setGrid(ratioGrid(shown().gear));
    }

private:
    Diagnostics showConversion() {
        const auto conversion =
            convertDeviation(shown(), static_cast<Method>(from_->currentIndex()), deviation_->value().value_or(0));
        Table table;
        const auto add = [&](const std::string& name, const Value& linear, const Value& exact) {
            table.push_back({{"method", "Deviation of", "", Quantity::Number, name},
                             {"linear", "By the ratio", "", Quantity::Deviation, linear},
                             {"exact", "Exact", "", Quantity::Deviation, exact}});
        };
        for (std::size_t i = 0; conversion && i < methodsOn(shown().gear).size(); ++i) {
            add(labelOf(methodNames[i].method, shown().gear), maybe(conversion->linear[i]),
                maybe(conversion->exact[i]));
        }
        if (conversion) {
            add("Each flank", {}, conversion->stockPerFlank);
        }
        converted_->setGrid(gridOf(table, units()));
        return conversion.diagnostics;
    }

    Diagnostics showStock() {
        if (!reading_->value()) {
            stock_->setGrid({{{}}, {{{tr("Enter what the instrument reads now."), Cell::Kind::Label, Tone::Muted}}}});
            return {};
        }
        const auto stock = grindingStock(shown(), static_cast<Method>(ground_->currentIndex()), *reading_->value(),
                                         static_cast<State>(target_->currentIndex() + 1));
        Record record;
        if (stock) {
            record = {{"target", "Target reading", "", Quantity::Length, stock->target},
                      {"reading", "Left on the instrument", "", Quantity::Deviation, stock->inReading},
                      {"thickness", "Left in thickness", "", Quantity::Deviation, stock->inThickness},
                      {"flank", "Left on each flank", "", Quantity::Deviation, stock->perFlank}};
            const Allowances& allowances = shown().inspection.allowances;
            const auto addInfeed = [&](const char* label, State state) {
                const auto left =
                    grindingStock(shown(), static_cast<Method>(ground_->currentIndex()), *reading_->value(), state);
                record.insert(record.begin(), {"infeed", label, "", Quantity::Deviation, left->infeed});
            };
            if (allowances.upper == allowances.lower) {
                addInfeed("Infeed to size", State::Upper);
            } else {
                addInfeed("Infeed to the lower limit", State::Lower);
                addInfeed("Infeed to the middle", State::Mean);
                addInfeed("Infeed to the upper limit", State::Upper);
            }
        }
        stock_->setGrid(stock ? listOf(record, units()) : Grid());
        return stock.diagnostics;
    }

    QComboBox* from_ = makeChoice(tr("Method of the deviation"), methodLabels(), [this] { refresh(); });
    QuantityField* deviation_ = new QuantityField("deviation", tr("Deviation from the nominal reading"),
                                                  tr("deviates by"), Quantity::Deviation);
    GridView* converted_ = new GridView;
    QComboBox* ground_ = makeChoice(tr("Method of the reading"), methodLabels(), [this] { refresh(); });
    QuantityField* reading_ =
        new QuantityField("present-reading", tr("The present reading"), tr("now reads"), Quantity::Length);
    QComboBox* target_ = makeChoice(
        tr("Target"), {tr("to the upper limit"), tr("to the middle"), tr("to the lower limit")}, [this] { refresh(); });
    GridView* stock_ = new GridView(7, 1);
    Segments* ratio_;
    DensePlot* chart_ = new DensePlot;
    GridView* table_ = new GridView;
};

} // namespace

Workspace* makeConvertPage(Document& document, ViewState& view) {
    return new ConvertPage(document, view);
}

} // namespace toothform::ui
