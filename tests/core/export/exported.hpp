// What the tests of the outline's formats share.
#pragma once

#include "support/designs.hpp"
#include "support/polygon.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/export.hpp>

namespace toothform::test {

/// Throws if there is no value, which fails the test with the reason.
template <class T>
T granted(Result<T> result) {
    if (!result.value) {
        throw std::runtime_error(textOf(result.diagnostics));
    }
    return std::move(*result.value);
}

inline std::string exported(const Design& design, OutlineFormat format, const OutlineOptions& options = {}) {
    return granted(exportOutline(granted(evaluate(design)), format, options)).bytes;
}

inline Points closedPath(Points polygon) {
    polygon.push_back(polygon.front());
    return polygon;
}

/// The farthest that any of the points lies from the open path.
inline double farthestFrom(const Points& path, const Points& points) {
    double farthest = 0;
    for (const Point point : points) {
        farthest = std::max(farthest, distanceToPath(point, path));
    }
    return farthest;
}

/// The keyway is 6 wide and reaches to y = 12.8, and the flat is at y = −8.
inline Design keyedGear() {
    return designOf({{"bore", "20"}, {"keyway", "din"}, {"bore-flat", "18"}});
}

/// The circle, with the keyway, and without the segments that the keyway covers and the flat cuts off.
inline const double areaOfKeyedBore =
    100 * pi + 6 * (12.8 - std::sqrt(91)) - (100 * std::asin(0.3) - 3 * std::sqrt(91)) - (100 * std::acos(0.8) - 48);

/// Plain, undercut, pointed, fully rounded, radial-flanked, helical, internal and asymmetric, with and without a bore.
inline std::vector<Design> exportSamples() {
    return {designOf({{"bore", "20"}}),
            designOf({{"teeth", "6"}}),
            designOf({{"teeth", "10"}, {"shift", "0.9"}}),
            designOf({{"teeth", "3"}, {"shift", "0.2"}, {"module", "1"}}),
            designOf({{"cutter-radius", "full"}, {"module", "1"}, {"bore", "5"}}),
            designOf({{"fillet", "circular"}, {"teeth", "12"}}),
            designOf({{"protuberance", "0.2"}, {"stock", "0.1"}, {"tip-chamfer", "0.3"}}),
            designOf({{"stock", "0.1"}, {"tip-round", "0.4"}, {"teeth", "30"}}),
            designOf({{"helix-angle", "25"}, {"module", "1"}, {"bore", "8"}, {"face-width", "4"}}),
            designOf({{"internal", "true"}, {"teeth", "50"}, {"module", "1"}}),
            designOf({{"pressure-angle", "32"}, {"coast-pressure-angle", "16"}, {"module", "1"}, {"bore", "8"}}),
            designOf({{"internal", "true"}, {"teeth", "50"}, {"module", "1"}, {"coast-pressure-angle", "26"}}),
            designOf({{"internal", "true"}, {"teeth", "40"}, {"module", "1"}, {"helix-angle", "15"}})};
}

} // namespace toothform::test
