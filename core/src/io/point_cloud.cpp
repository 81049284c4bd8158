#include "io/point_cloud.hpp"

#include "model/messages.hpp"

#include <fmt/format.h>

namespace toothform {

Result<std::vector<Vertex>> exportedOutline(const Gear& gear, const ExportOptions& options) {
    constexpr double finest = 1e-7;
    if (!(options.chordError >= finest)) {
        return fail(error("out-of-range", "chord-error",
                          say("The chord error is {}, but must be at least {}. The usual value is {}.",
                              length(options.chordError), length(finest), length(ExportOptions().chordError))));
    }
    std::vector<Vertex> tooth = toothOutline(gear, options.chordError);
    if (options.singleTooth) {
        return {std::move(tooth), {}};
    }
    const std::size_t points = (tooth.size() - 1) * static_cast<std::size_t>(gear.teeth);
    if (points > mostExportedPoints) {
        return fail(error("too-many-points", "chord-error",
                          say("A chord error of {} needs {} points, and the limit is {}. Allow a larger error, or "
                              "export a single tooth.",
                              length(options.chordError), count(points), count(mostExportedPoints))));
    }
    return {gearOutline(gear, options.chordError), {}};
}

std::string pointsAsCsv(const std::vector<Vertex>& outline) {
    std::string text = "x,y\n";
    for (const Vertex& vertex : outline) {
        fmt::format_to(std::back_inserter(text), "{:.9f},{:.9f}\n", vertex.point.x + 0.0, vertex.point.y + 0.0);
    }
    return text;
}

} // namespace toothform
