#include "ui/pictures/rating.hpp"

#include "report/results.hpp"
#include "ui/model/text.hpp"

#include <toothform/text.hpp>

namespace toothform::ui {
namespace {

QString fiveFigures(double value) {
    const QStringList parts =
        QString::number(value, 'g', std::abs(value) < 1e6 && value == std::round(value) ? 6 : 5).split('e');
    return QString(parts.size() == 1 ? parts[0] : QString("%1·10^{%2}").arg(parts[0]).arg(parts[1].toInt()))
        .replace('-', "−");
}

QString withItsUnit(const RatingStep& step, double value) {
    return fiveFigures(value) + (step.unit.empty() || step.unit == "°" ? "" : " ") + QString::fromStdString(step.unit);
}

} // namespace

Plot lifePlot(const Rating& rating, bool ofRoot, Units units, const Theme& theme) {
    const auto [fewest, most] = std::minmax(rating.gear.cycles, rating.mate.cycles);
    Plot plot{{tr("Load cycles"), std::min(ofRoot ? 1e2 : 1e4, fewest / 3), std::max(3e10, 3 * most), true}, {}};
    double highest = 0;
    for (const Role role : {Role::Gear, Role::Mate}) {
        const MemberRating& member = rating.of(role);
        const Capacity& capacity = ofRoot ? member.root : member.flank;
        const QColor colour = role == Role::Gear ? theme.involute : theme.gold;
        const auto point = [&](double cycles, double stress) {
            return QPointF(cycles, shown({stress, Quantity::Stress}, units));
        };
        Trace curve{role == Role::Gear ? tr("Gear's limit") : tr("Mate's limit"),
                    stroke(colour, 2, role == Role::Gear ? Qt::SolidLine : Qt::DashLine),
                    {}};
        for (int i = 0; i <= 240; ++i) {
            const double cycles = plot.x.least * std::pow(plot.x.most / plot.x.least, i / 240.0);
            curve.points << point(cycles, capacity.curve.at(cycles));
        }
        const QPointF working = point(member.cycles, capacity.stress);
        highest = std::max({highest, curve.points.front().y(), working.y()});
        plot.traces.push_back(std::move(curve));
        plot.traces.push_back({{}, stroke(colour, 1, Qt::DotLine), {working, point(member.cycles, capacity.limit)}});
        plot.markers.push_back({working,
                                (role == Role::Gear ? tr("Gear %1") : tr("Mate %1")).arg(capacity.safety(), 0, 'f', 2),
                                capacity.margin() < 1 ? theme.error : colour});
        if (ofRoot && member.realRootRatio) {
            const QPointF real = point(member.cycles, capacity.stress * *member.realRootRatio);
            const QString label = tr("Real root %1").arg(member.realRootSafety(), 0, 'f', 2);
            // Two dots that all but cover each other are one.
            if (std::abs(real.y() - working.y()) < 0.04 * highest) {
                plot.markers.back().label += " (" + label + ')';
            } else {
                plot.markers.push_back({real, label, theme.green});
            }
            highest = std::max(highest, real.y());
        }
    }
    plot.y = {titled(ofRoot ? tr("Root stress") : tr("Contact stress"), Quantity::Stress, units), 0, 1.08 * highest};
    return plot;
}

Grid safetiesGrid(const Rating& rating, Units units) {
    const Table table = describeSafeties(rating);
    Grid grid = gridOf(table, units);
    grid.sortable = false;
    for (std::size_t row = 0; row < table.size(); ++row) {
        for (std::size_t column = 0; column < table[row].size(); ++column) {
            const Entry& one = table[row][column];
            if (const auto* safety = std::get_if<double>(&one.value); safety && one.key.ends_with("_safety")) {
                const double least = (one.key == "contact_safety" ? rating.gear.flank : rating.gear.root).leastSafety;
                grid.rows[row][column].tone = *safety < least ? Tone::Bad : Tone::Good;
            }
        }
    }
    return grid;
}

QString verdictOn(const Rating& rating, Units units) {
    const auto threeFigures = [&](double value, Quantity quantity) {
        const double unit = unitOf(quantity, units).size;
        return briefly({unit * roundDown(value / unit, thirdFigureOf(value / unit)), quantity}, units);
    };
    const QString life =
        std::isinf(rating.greatestLife) ? tr("At the present torque its life has no limit.")
        : rating.greatestLife > 0
            ? tr("At the present torque it lasts %1.").arg(threeFigures(rating.greatestLife, Quantity::Hours))
            : tr("The present torque is beyond even its static limit.");
    QString text = tr("By the standard the pair allows %1, which is %2 % of its load.")
                       .arg(threeFigures(rating.greatestTorque, Quantity::Torque))
                       .arg(std::floor(100 * rating.greatestTorque / rating.torque), 0, 'f', 0) +
                   ' ' + life;
    if (const RatingStep* step = rating.costliest()) {
        text += ' ' + tr("What costs most is %1 (%2): at 1, the closest safety would gain %3 %.")
                          .arg(plainOf(QString::fromStdString(step->symbol)), translated(lowercase(step->label)))
                          .arg(100 * *step->cost, 0, 'f', 0);
    }
    return text;
}

QString figureOf(const RatingStep& step) {
    return fiveFigures(step.value);
}

Equation equationOf(const RatingStep& step) {
    const QStringList forms =
        step.formula.empty() ? QStringList()
                             : QStringList{QString::fromStdString(step.formula), QString::fromStdString(step.numbers)};
    return {QString::fromStdString(step.symbol), forms, number(step.value), &Theme::accent,
            withItsUnit(step, step.computed.value_or(step.value))};
}

QPointF placeOf(const SizedPair& pair, const std::string& across, const std::string& up, Units units) {
    const Record record = describe(pair);
    const auto along = [&](const std::string& key) {
        return shown({std::get<double>(entry(record, key).value), entry(record, key).quantity}, units);
    };
    return {along(across), along(up)};
}

QString sizingLabel(const std::string& key) {
    return key == "center_distance"  ? tr("Centre distance")
           : key == "mass"           ? tr("Mass")
           : key == "contact_safety" ? tr("Pitting safety")
           : key == "root_safety"    ? tr("Breakage safety")
                                     : tr("Sliding");
}

Plot sizingPlot(const std::vector<SizedPair>& pairs, const std::string& across, const std::string& up,
                std::optional<std::size_t> chosen, Units units, const Theme& theme) {
    if (pairs.empty()) {
        return {};
    }
    QList<QPointF> points;
    for (const SizedPair& pair : pairs) {
        points << placeOf(pair, across, up, units);
    }
    const auto sign = [](const std::string& key) { return key.ends_with("_safety") ? -1 : 1; };
    QList<QPointF> front = points;
    front.removeIf([&](QPointF own) {
        return std::ranges::any_of(points, [&](QPointF other) {
            return other != own && sign(across) * (other.x() - own.x()) <= 0 && sign(up) * (other.y() - own.y()) <= 0;
        });
    });
    std::ranges::sort(front, {}, &QPointF::x);
    const Record columns = describe(pairs.front());
    const auto axisOf = [&](const std::string& key, auto along) {
        const auto [least, most] = std::ranges::minmax(points, {}, along);
        return axisAround(titled(sizingLabel(key), entry(columns, key).quantity, units), std::invoke(along, least),
                          std::invoke(along, most), 0.08);
    };
    Plot plot{axisOf(across, &QPointF::x), axisOf(up, &QPointF::y)};
    plot.traces = {{{}, stroke(faded(theme.muted, 0.55)), points, true},
                   {tr("Pareto front"), stroke(theme.green, 1.6), front},
                   {{}, stroke(theme.green), front, true}};
    if (chosen) {
        const SizedPair& pair = pairs.at(*chosen);
        plot.markers.push_back({points.at(static_cast<qsizetype>(*chosen)),
                                tr("m %1, %2:%3").arg(pair.module).arg(pair.teeth).arg(pair.mateTeeth), theme.accent});
    }
    return plot;
}

} // namespace toothform::ui
