#include "export/step.hpp"

#include "base/system.hpp"
#include "export/step_section.hpp"

#include <toothform/text.hpp>

#include <boost/locale/encoding_utf.hpp>
#include <fmt/format.h>

namespace toothform {
namespace {

constexpr double stepError = 0.001;
constexpr double mostStepPoles = 2'000'000;

StepStation stationAt(const ExportPart& part, double share, const Winding& winding) {
    return {std::cos(winding.turn), std::sin(winding.turn), winding.slide, part.lift + share * part.gear.faceWidth};
}

/// A cubic through two points of a circle, with its derivatives there, leaves it by at most δ⁴/384 of the radius.
double spansOfHelix(const ExportPart& part, double gap) {
    const double twist = windingAt(part, part.gear.herringbone ? 0.5 : 1).turn - windingAt(part, 0).turn;
    const double radius = std::max(outerRadius(part.gear), backRadius(part.gear));
    return std::ceil(std::abs(twist) / std::min(0.5, std::pow(384 * gap / 2 / radius, 0.25)));
}

StepSweep sweepBetween(const ExportPart& part, double from, double to, int spans) {
    const auto at = [&](double share) { return stationAt(part, share, windingAt(part, share)); };
    const double third = 1.0 / (3 * std::max(spans, 1));
    const double turn = third * (windingAt(part, to).turn - windingAt(part, from).turn);
    const double rise = third * (to - from) * part.gear.faceWidth;
    const auto along = [&](const StepStation& one, double way) {
        return StepStation{one.c - way * turn * one.s, one.s + way * turn * one.c, 0, one.z + way * rise};
    };
    StepSweep sweep{at(from)};
    for (int i = 0; i < spans; ++i) {
        sweep.push_back(along(at(std::lerp(from, to, 1.0 * i / spans)), 1));
        sweep.push_back(along(at(std::lerp(from, to, (i + 1.0) / spans)), -1));
    }
    sweep.push_back(at(to));
    return sweep;
}

StepBody bodyOf(const ExportPart& part, std::vector<StepPiece> section, int spans) {
    StepBody body{{}, {{std::move(section), !part.gear.internal, {}}}, part.turn, part.centre};
    body.walls.front().sweeps = part.gear.herringbone
                                    ? std::vector{sweepBetween(part, 0, 0.5, spans), sweepBetween(part, 0.5, 1, spans)}
                                    : std::vector(1, sweepBetween(part, 0, 1, spans));
    if (std::vector<StepPiece> back = backSection(part); !back.empty()) {
        const StepWall wall{std::move(back), part.gear.internal, {{stationAt(part, 0, {}), stationAt(part, 1, {})}}};
        body.walls.insert(part.gear.internal ? body.walls.begin() : body.walls.end(), wall);
    }
    return body;
}

/// As ISO 10303-21 spells a string, which Open CASCADE 7.6 does not do for what lies beyond ASCII.
std::string stepText(const std::string& text) {
    std::string spelt;
    for (const char32_t letter : boost::locale::conv::utf_to_utf<char32_t>(text)) {
        const auto code = static_cast<unsigned>(letter);
        spelt += letter < ' '                       ? " "
                 : letter > 0xFFFF                  ? fmt::format(R"(\X4\{:08X}\X0\)", code)
                 : letter > '~'                     ? fmt::format(R"(\X2\{:04X}\X0\)", code)
                 : letter == '\'' || letter == '\\' ? std::string(2, static_cast<char>(letter))
                                                    : std::string(1, static_cast<char>(letter));
    }
    return spelt;
}

/// The module is given a stand-in for each name: '@0' and '@1' for the bodies.
std::string withNames(const std::string& file, const std::vector<std::string>& names) {
    std::string named;
    std::size_t from = 0;
    for (std::size_t at = file.find("'@"); at != std::string::npos; at = file.find("'@", from)) {
        named.append(file, from, at + 1 - from);
        named += stepText(names.at(static_cast<std::size_t>(file.at(at + 2) - '0')));
        from = at + 3;
    }
    return named.append(file, from);
}

std::string nameInStep(const TitleBlock& title, const ExportPart& part) {
    const char* kind = isRack(part.gear) ? "rack" : part.gear.internal ? "ring" : "gear";
    return title.part.empty() ? fmt::format("{}_z{}", kind, toothCount(part.gear)) : title.part;
}

} // namespace

Result<OutlineFile> stepFile(const Design& design, const std::vector<ExportPart>& parts, double chordError) {
    StepModel model{"@2", {}, 0};
    std::size_t faces = 0;
    double poles = 0;
    for (const ExportPart& part : parts) {
        if (part.pitches() > mostTeethInStep) {
            return fail(error("too-many-teeth", parts.size() > 1 && &part == &parts.back() ? "mate-teeth" : "teeth",
                              say("A STEP file holds at most {} teeth of one gear, and this has {}. Export a single "
                                  "tooth, and repeat it in your CAD program.",
                                  count(mostTeethInStep), count(part.pitches()))));
        }
        // The rest is for the ends that are drawn together, and for the helix.
        const double tolerance =
            safeError(part.gear, std::clamp(std::min(chordError, 1e-3 * part.gear.normalModule), 1e-5, stepError)) / 4;
        const double gap = std::min(1e-5, tolerance / 10);
        std::vector<StepPiece> section = teethSection(part, tolerance);
        const double spans = spansOfHelix(part, gap);
        const std::size_t helices = part.gear.herringbone ? 2 : 1;
        for (const StepPiece& piece : section) {
            poles += static_cast<double>((piece.poles.size() + 2) * helices) * (2 * spans + 2);
        }
        if (poles > mostStepPoles) {
            return fail(
                error("too-many-points", "face-width",
                      say("These faces need {} control points, and the limit is {}. Export a single tooth, or a "
                          "narrower face.",
                          count(poles), count(mostStepPoles))));
        }
        model.gap = std::max(model.gap, gap);
        StepBody& body = model.bodies.emplace_back(bodyOf(part, std::move(section), static_cast<int>(spans)));
        body.name = fmt::format("@{}", model.bodies.size() - 1);
        faces += 2;
        for (const StepWall& wall : body.walls) {
            faces += wall.loop.size() * wall.sweeps.size();
        }
    }
    std::string text;
    auto* write = reinterpret_cast<StepWriter*>(loadFunction(stepModule, stepWriterName, text));
    if (write == nullptr) {
        return fail(error("no-step-module", "",
                          say("STEP needs Toothform's module for Open CASCADE, which cannot be loaded: {}. Install "
                              "Toothform again, or export STL or DXF.",
                              text)));
    }
    if (!write(model, text)) {
        return fail(error("no-solid", "", say("Open CASCADE could not make the solid: {}. Export STL or DXF.", text)));
    }
    const std::string first = nameInStep(design.title, parts.front());
    const std::string second = nameInStep(design.mate.title, parts.back());
    return {OutlineFile{withNames(text, {first, second + (second == first ? "_2" : ""), "pair"}),
                        say("{} faces", count(faces)), static_cast<std::size_t>(poles)},
            {}};
}

} // namespace toothform
