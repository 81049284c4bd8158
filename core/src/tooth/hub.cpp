#include <toothform/hub.hpp>

#include "base/curve.hpp"

#include <toothform/text.hpp>
#include <toothform/tooth.hpp>

#include <array>
#include <span>

namespace toothform {
namespace {

struct KeyRow {
    double mostBore;
    double width;
    double size; ///< by DIN, the hub's depth t2; by ANSI, the key's height
};

constexpr auto dinKeys = std::to_array<KeyRow>(
    {{8, 2, 1.0},     {10, 3, 1.4},    {12, 4, 1.8},    {17, 5, 2.3},    {22, 6, 2.8},    {30, 8, 3.3},
     {38, 10, 3.3},   {44, 12, 3.3},   {50, 14, 3.8},   {58, 16, 4.3},   {65, 18, 4.4},   {75, 20, 4.9},
     {85, 22, 5.4},   {95, 25, 5.4},   {110, 28, 6.4},  {130, 32, 7.4},  {150, 36, 8.4},  {170, 40, 9.4},
     {200, 45, 10.4}, {230, 50, 11.4}, {260, 56, 12.4}, {290, 63, 12.4}, {330, 70, 14.4}, {380, 80, 15.4},
     {440, 90, 17.4}, {500, 100, 19.5}});

/// In inches. The standard prefers square keys up to 6½, and flat ones above.
constexpr auto ansiKeys = std::to_array<KeyRow>({{0.4375, 0.09375, 0.09375},
                                                 {0.5625, 0.125, 0.125},
                                                 {0.875, 0.1875, 0.1875},
                                                 {1.25, 0.25, 0.25},
                                                 {1.375, 0.3125, 0.3125},
                                                 {1.75, 0.375, 0.375},
                                                 {2.25, 0.5, 0.5},
                                                 {2.75, 0.625, 0.625},
                                                 {3.25, 0.75, 0.75},
                                                 {3.75, 0.875, 0.875},
                                                 {4.5, 1, 1},
                                                 {5.5, 1.25, 1.25},
                                                 {6.5, 1.5, 1.5},
                                                 {7.5, 1.75, 1.5},
                                                 {9, 2, 1.5},
                                                 {11, 2.5, 1.75}});

constexpr double ansiKeyClearance = 0.005 * inch;

std::pair<double, double> boresOf(KeywayStandard standard) {
    return standard == KeywayStandard::Ansi ? std::pair(0.3125 * inch, ansiKeys.back().mostBore * inch)
                                            : std::pair(6.0, dinKeys.back().mostBore);
}

/// Where a line at this distance from the axis meets the bore's circle, measured along the line.
double halfChordAt(double bore, double distance) {
    return std::sqrt(square(bore / 2) - square(distance));
}

Remedy withoutKeyway() {
    return {say("Remove the keyway"), {{"keyway", "none"}, {"keyway-width", {}}, {"keyway-depth", {}}}};
}

Diagnostic missingKeyway(const HubInputs& hub, double bore) {
    if (hub.keyway == KeywayStandard::None) {
        return error("keyway-incomplete", hub.keywayWidth ? "keyway-width" : "keyway-depth",
                     say("A keyway needs both its width and its depth. Give the other, or choose a standard."),
                     withoutKeyway());
    }
    const auto [least, most] = boresOf(hub.keyway);
    return error("keyway-incomplete", "keyway",
                 say("{} has keyways for bores from {} to {}, and this one is {}. Give the keyway's width and depth.",
                     hub.keyway == KeywayStandard::Ansi ? "ANSI B17.1" : "DIN 6885", length(least), length(most),
                     length(bore)),
                 withoutKeyway());
}

} // namespace

std::optional<Keyway> standardKeyway(KeywayStandard standard, double bore) {
    constexpr double slack = 1e-9;
    const auto [least, most] = boresOf(standard);
    if (standard == KeywayStandard::None || !(bore >= least - slack && bore <= most + slack / 2)) {
        return std::nullopt;
    }
    if (standard == KeywayStandard::Din6885) {
        const KeyRow& row = *std::ranges::lower_bound(dinKeys, bore - slack, {}, &KeyRow::mostBore);
        return Keyway{row.width, row.size};
    }
    // Half of the key's height lies in the hub, counted from where its sides meet the shaft.
    const KeyRow& row = *std::ranges::lower_bound(ansiKeys, (bore - slack) / inch, {}, &KeyRow::mostBore);
    return Keyway{row.width * inch,
                  halfChordAt(bore, row.width * inch / 2) + row.size * inch / 2 + ansiKeyClearance - bore / 2};
}

std::optional<Keyway> keywayOf(const Gear& gear) {
    const HubInputs& hub = inputsOf(gear).hub;
    const auto standard = gear.bore ? standardKeyway(hub.keyway, *gear.bore) : std::nullopt;
    if (!gear.bore || (!standard && !(hub.keywayWidth && hub.keywayDepth))) {
        return std::nullopt;
    }
    return Keyway{hub.keywayWidth.value_or(standard.value_or(Keyway()).width),
                  hub.keywayDepth.value_or(standard.value_or(Keyway()).depth)};
}

std::optional<double> boreFlatOf(const Gear& gear) {
    return gear.bore ? inputsOf(gear).hub.flat : std::nullopt;
}

double boreReach(const Gear& gear) {
    const Keyway keyway = keywayOf(gear).value_or(Keyway());
    return std::hypot(gear.bore.value_or(0) / 2 + keyway.depth, keyway.width / 2);
}

std::vector<BoreEdge> boreEdges(const Gear& gear) {
    if (!gear.bore) {
        return {};
    }
    const double radius = *gear.bore / 2;
    if (!hasShapedBore(gear)) {
        return {{{radius, 0}, pi}, {{-radius, 0}, pi}};
    }
    std::vector<BoreEdge> edges;
    std::vector<std::size_t> arcs;
    if (const auto keyway = keywayOf(gear)) {
        const Point foot{keyway->width / 2, halfChordAt(*gear.bore, keyway->width / 2)};
        const Point corner{foot.x, radius + keyway->depth};
        edges = {{foot}, {corner}, {mirrored(corner)}, {mirrored(foot)}};
        arcs.push_back(edges.size() - 1);
    }
    if (const auto flat = boreFlatOf(gear)) {
        const Point end{halfChordAt(*gear.bore, *flat - radius), radius - *flat};
        edges.insert(edges.end(), {{mirrored(end)}, {end}});
        arcs.push_back(edges.size() - 1);
    }
    for (const std::size_t arc : arcs) {
        const double turn = bearingOf(edges[arc].start) - bearingOf(edges[(arc + 1) % edges.size()].start);
        edges[arc].sweep = turn > 0 ? turn : turn + 2 * pi;
    }
    return edges;
}

std::vector<Point> boreOutline(const Gear& gear, double chordError) {
    std::vector<Point> points;
    for (const auto& [start, sweep] : boreEdges(gear)) {
        const double step = std::min(pi / 4, std::sqrt(8 * chordError / norm(start)));
        const int steps = std::max(1, static_cast<int>(std::ceil(sweep / step)));
        for (int i = 0; i < steps; ++i) {
            points.push_back(Turn(sweep * i / steps)(start));
        }
    }
    return points;
}

std::optional<Diagnostic> checkHub(const Gear& gear) {
    const HubInputs& hub = inputsOf(gear).hub;
    if (!gear.bore || hub == HubInputs()) {
        return std::nullopt;
    }
    const double bore = *gear.bore;
    if (hub.flat && !(*hub.flat > bore / 2 && *hub.flat < bore * (1 - 1e-6))) {
        return error("bad-flat", "bore-flat",
                     say("The size across the flat is {}, but must lie between half of the bore, {}, and the bore, {}.",
                         length(*hub.flat), length(bore / 2), length(bore)),
                     change(say("Remove the flat"), "bore-flat", {}));
    }
    const auto keyway = keywayOf(gear);
    if (!keyway) {
        const bool wanted = hub.keyway != KeywayStandard::None || hub.keywayWidth || hub.keywayDepth;
        return wanted ? std::optional(missingKeyway(hub, bore)) : std::nullopt;
    }
    if (keyway->width >= bore) {
        return error(
            "keyway-too-wide", "keyway-width",
            say("The keyway is {} wide, but must be narrower than the bore, {}.", length(keyway->width), length(bore)),
            withoutKeyway());
    }
    if (boreReach(gear) >= gear.rootRadius - 0.01 * gear.normalModule) {
        return error("bore-too-large", "keyway",
                     say("The keyway's corners lie on a diameter of {}, and break into the root, at {}. Use a smaller "
                         "bore or a shallower keyway.",
                         length(2 * boreReach(gear)), length(2 * gear.rootRadius)),
                     withoutKeyway());
    }
    return std::nullopt;
}

Diagnostics aboutRoundBore(const Gear& gear) {
    if (!hasShapedBore(gear)) {
        return {};
    }
    return {
        note("bore-taken-as-round", keywayOf(gear) ? "keyway" : "bore-flat",
             say("The bore is taken as round: a keyway or a flat does not count here, and the hub is not checked."))};
}

} // namespace toothform
