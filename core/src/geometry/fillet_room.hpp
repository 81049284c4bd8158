// The room that the mate leaves for a fillet.
#pragma once

#include "model/evaluation.hpp"
#include "model/record.hpp"

namespace toothform {

struct FilletRoom {
    /// The start radii at which an ellipse exists and clears the mate; absent if there are none.
    std::optional<Interval> startRadii;

    std::optional<double> limitRadius;

    /// The least distance from the design's own fillet to the path of the mate's tip; negative if the tip cuts in.
    std::optional<double> tipClearance;

    /// That path, in the space beside the middle tooth's +x flank, with the mate against either flank.
    std::vector<std::vector<Point>> tipPaths;
};

/// Against the mate, or what stands in for it if there is none.
FilletRoom filletRoom(const Evaluation& evaluation);

/// The kind of fillet, its start radius, the semi-axes of an ellipse or a circle, and the figures of the room.
Record describeFillet(const Gear& gear, const FilletRoom& room);

} // namespace toothform
