#include "geometry/fillet_room.hpp"

#include "geometry/clear_starts.hpp"
#include "geometry/fillet.hpp"
#include "geometry/kinds.hpp"
#include "geometry/plane.hpp"
#include "model/units.hpp"

namespace toothform {

FilletRoom filletRoom(const Evaluation& evaluation) {
    if (!evaluation.pair) {
        return {};
    }
    const Pair& pair = *evaluation.pair;
    const Gear& gear = evaluation.gear;
    const TipPath path(gear, pair.mate, pair.centreDistance, pair.mate.tipRadius);
    FilletRoom room;
    room.startRadii = clearStarts(gear, path);
    if (pair.contactRatio > 0) {
        room.limitRadius = pair.limitRadius;
    }
    if (senseOf(gear) * (gear.tipRadius - path.lowestRadius()) > 0) {
        room.tipClearance = path.clearanceToFillet(gear);
        const std::vector<Point> loop = path.pointsBelow(gear.tipRadius);
        room.tipPaths = {loop, loop};
        const Turn toNextTooth(-2 * pi / gear.teeth);
        for (Point& point : room.tipPaths.back()) {
            point = toNextTooth(mirrored(point));
        }
    }
    return room;
}

Record describeFillet(const Gear& gear, const FilletRoom& room) {
    using enum Quantity;
    const auto of = [](const auto& source, auto field) { return source ? Value((*source).*field) : Value(); };
    return {
        {"kind", "Fillet", "", Number, nameOf(gear.fillet)},
        {"start_radius", "Start radius", "r_{s}", Length, gear.filletStartRadius},
        {"semi_axes.across", "Semi-axis across the space", "a_{e}", Length, of(gear.filletAxes, &SemiAxes::across)},
        {"semi_axes.radial", "Radial semi-axis", "b_{e}", Length, of(gear.filletAxes, &SemiAxes::radial)},
        {"admissible_start.min", "Lowest start of an ellipse", "", Length, of(room.startRadii, &Interval::least)},
        {"admissible_start.max", "Highest start of an ellipse", "", Length, of(room.startRadii, &Interval::most)},
        {"limit_radius", "Limit radius", "r_{Nf}", Length, maybe(room.limitRadius)},
        {"tip_clearance", "Clearance to the mate's tip", "", Deviation, maybe(room.tipClearance)},
    };
}

} // namespace toothform
