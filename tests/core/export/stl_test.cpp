#include "core/export/exported.hpp"
#include "support/kinds.hpp"

#include <toothform/evaluate.hpp>

#include <gmock/gmock.h>

#include <array>
#include <cstring>

namespace toothform::test {
namespace {

using Corner = std::array<float, 3>;

struct Facet {
    Corner normal;
    std::array<Corner, 3> corners;
};

std::vector<Facet> facetsOf(const std::string& bytes) {
    std::uint32_t stated = 0;
    std::memcpy(&stated, &bytes.at(80), sizeof stated);
    EXPECT_EQ(bytes.size(), 84 + 50 * std::size_t{stated});
    std::vector<Facet> facets((bytes.size() - 84) / 50);
    for (std::size_t i = 0; i < facets.size(); ++i) {
        std::memcpy(&facets[i], &bytes[84 + 50 * i], sizeof(Facet));
    }
    return facets;
}

Point planOf(const Corner& corner) {
    return {corner[0], corner[1]};
}

/// Every edge is run once in each direction.
bool isWatertight(const std::vector<Facet>& facets) {
    std::vector<std::pair<Corner, Corner>> forwards;
    std::vector<std::pair<Corner, Corner>> backwards;
    for (const Facet& facet : facets) {
        for (std::size_t i = 0; i < 3; ++i) {
            forwards.emplace_back(facet.corners[i], facet.corners[(i + 1) % 3]);
            backwards.emplace_back(facet.corners[(i + 1) % 3], facet.corners[i]);
        }
    }
    std::ranges::sort(forwards);
    std::ranges::sort(backwards);
    return forwards == backwards && std::ranges::adjacent_find(forwards) == forwards.end();
}

/// By the divergence theorem: positive if the facets face outwards.
double volumeOf(const std::vector<Facet>& facets) {
    double volume = 0;
    for (const Facet& facet : facets) {
        const auto& [a, b, c] = facet.corners;
        volume += cross(planOf(b) - planOf(a), planOf(c) - planOf(a)) * (double{a[2]} + b[2] + c[2]) / 6;
    }
    return volume;
}

TEST(Stl, IsWatertightAndHoldsTheSectionTimesTheFaceWidth) {
    for (const Design& design : exportSamples()) {
        for (const Scope scope : {Scope::Tooth, Scope::Gear}) {
            SCOPED_TRACE(design);
            const Gear gear = gearOf(design);
            constexpr double allowed = 0.004;
            const auto facets = facetsOf(exported(design, OutlineFormat::Stl, {.scope = scope, .chordError = allowed}));
            EXPECT_TRUE(isWatertight(facets));

            const double back = gear.internal ? gear.rimRadius : gear.bore.value_or(0) / 2;
            const double area = std::abs(areaOf(pointsOf(gearOutline(gear, 1e-5))) - pi * square(back));
            const double width = gear.faceWidth / (scope == Scope::Tooth ? gear.teeth : 1);
            EXPECT_NEAR(volumeOf(facets), area * width, allowed * 2 * pi * (gear.tipRadius + back) * width);

            for (const auto& [normal, corners] : facets) {
                ASSERT_NEAR(std::hypot(normal[0], normal[1], normal[2]), 1, 1e-6);
                if (corners[0][2] == corners[1][2] && corners[0][2] == corners[2][2]) {
                    ASSERT_EQ(normal[2], corners[0][2] == 0 ? -1 : 1);
                }
            }
        }
    }
}

TEST(Stl, KeepsAKeywayStraightThroughAnyTeeth) {
    for (const auto& [helix, herringbone] : {std::pair(0, false), {25, false}, {25, true}}) {
        Design design = helical(keyedGear(), helix);
        design.herringbone = herringbone;
        const Gear gear = gearOf(design);
        const auto facets = facetsOf(exported(design, OutlineFormat::Stl, {.chordError = 0.004}));
        EXPECT_TRUE(isWatertight(facets));
        const double area = std::abs(areaOf(pointsOf(gearOutline(gear, 1e-5)))) - areaOfKeyedBore;
        EXPECT_NEAR(volumeOf(facets) / gear.faceWidth, area, 1);
        for (const Facet& facet : facets) {
            const Point at = planOf(facet.corners[0]);
            ASSERT_TRUE(norm(at) < 10.001 || norm(at) > 14 || std::abs(std::abs(at.x) - 3) < 1e-5);
        }
    }
}

TEST(Stl, IsWatertightForAnyGear) {
    EXPECT_TRUE(rc::check([] {
        Design design = *soundOnly(anyKindOfDesign());
        design.gear.faceWidth = std::max(design.normalModule, 0.1);
        design.herringbone = *rc::gen::arbitrary<bool>();
        RC_PRE(bool(evaluate(design)));
        const OutlineOptions options{.scope = design.gear.teeth > 40 ? Scope::Tooth : Scope::Gear,
                                     .chordError = 0.02 * design.normalModule};
        const auto facets = facetsOf(exported(design, OutlineFormat::Stl, options));
        RC_ASSERT(isWatertight(facets));
        RC_ASSERT(volumeOf(facets) > 0);
    }));
}

TEST(Stl, FollowsTheHelixOfEitherHandWithinTheChordError) {
    for (const auto& [hand, herringbone] : {std::pair(Hand::Right, false), {Hand::Left, false}, {Hand::Left, true}}) {
        Design design = helical(spur(1, 9), 30);
        design.herringbone = herringbone;
        design.hand = hand;
        design.gear.faceWidth = 3;
        const Gear gear = gearOf(design);
        const Points exact = closedPath(pointsOf(gearOutline(gear, 1e-4)));
        const double lead = (hand == Hand::Right ? 1 : -1) * pi * 9 / std::sin(30 * degree); // π z mn / sin β
        Points unwound;
        for (const auto& [normal, corners] : facetsOf(exported(design, OutlineFormat::Stl, {.chordError = 0.01}))) {
            for (std::size_t i = 0; i < 3; ++i) {
                const Corner& a = corners[i];
                const Corner& b = corners[(i + 1) % 3];
                if (a[2] < b[2]) {
                    const double z = herringbone ? 1.5 - std::abs((a[2] + b[2]) / 2 - 1.5) : (a[2] + b[2]) / 2;
                    unwound.push_back(Turn(-2 * pi * z / lead)(0.5 * (planOf(a) + planOf(b))));
                }
            }
        }
        ASSERT_FALSE(unwound.empty());
        EXPECT_LT(farthestFrom(exact, unwound), 0.01);
    }
}

TEST(Stl, KeepsAHelicalPairInMeshAcrossTheFace) {
    for (const char* internal : {"false", "true"}) {
        const Design design = designOf({{"module", "1"},
                                        {"teeth", "45"},
                                        {"mate-teeth", "18"},
                                        {"helix-angle", "20"},
                                        {"internal", internal},
                                        {"face-width", "4"},
                                        {"fit", "cd25"}});
        OutlineOptions options{.state = State::Upper, .chordError = 0.005};
        const std::size_t ofGear = facetsOf(exported(design, OutlineFormat::Stl, options)).size();
        options.scope = Scope::Pair;
        const auto facets = facetsOf(exported(design, OutlineFormat::Stl, options));
        EXPECT_TRUE(isWatertight(facets));

        std::array<std::vector<std::pair<Point, Point>>, 2> topEdges;
        for (std::size_t i = 0; i < facets.size(); ++i) {
            const auto& corners = facets[i].corners;
            for (std::size_t k = 0; k < 3; ++k) {
                if (corners[k][2] == 4 && corners[(k + 1) % 3][2] == 4 && corners[(k + 2) % 3][2] < 4) {
                    topEdges.at(i < ofGear ? 0 : 1).emplace_back(planOf(corners[k]), planOf(corners[(k + 1) % 3]));
                }
            }
        }
        double gap = 1;
        for (const auto& [a, b] : topEdges[0]) {
            for (const auto& [c, d] : topEdges[1]) {
                gap = std::min(gap, meet(a, b, c, d) ? 0 : distanceToEdge(a, c, d));
            }
        }
        EXPECT_GT(gap, 0.02);
        EXPECT_LT(gap, 0.1);
    }
}

} // namespace
} // namespace toothform::test
