// DXF and SVG are read back, and their arcs are drawn by each format's own definition.
#include "core/export/exported.hpp"
#include "support/kinds.hpp"

#include <toothform/evaluate.hpp>

#include <dxflib/dl_creationadapter.h>
#include <dxflib/dl_dxf.h>
#include <gmock/gmock.h>

#include <sstream>

namespace toothform::test {
namespace {

constexpr int stepsPerArc = 48;

/// Adds the arc's points, without its end.
void traceArc(Points& path, Point from, Point to, double sweep) {
    for (int i = 0; i < stepsPerArc; ++i) {
        // The chord to a point on the arc, which needs no centre and so holds for a flat arc too.
        const double share = static_cast<double>(i) / stepsPerArc;
        const double scale = sweep == 0 ? share : std::sin(share * sweep / 2) / std::sin(sweep / 2);
        path.push_back(from + scale * Turn((share - 1) * sweep / 2)(to - from));
    }
}

struct DxfDrawing : DL_CreationAdapter {
    int units = 0;
    int open = 0;
    std::vector<std::vector<DL_VertexData>> polylines;

    explicit DxfDrawing(const std::string& text) {
        std::istringstream stream(text);
        DL_Dxf().in(stream, this);
    }
    void setVariableInt(const std::string& key, int value, int /*code*/) override {
        units = key == "$INSUNITS" ? value : units;
    }
    void addPolyline(const DL_PolylineData& data) override {
        open += data.flags == DL_CLOSED_PLINE ? 0 : 1;
        polylines.emplace_back();
    }
    void addVertex(const DL_VertexData& data) override { polylines.back().push_back(data); }

    Points traced(std::size_t contour) const {
        const auto& corners = polylines.at(contour);
        Points path;
        for (std::size_t i = 0; i < corners.size(); ++i) {
            const DL_VertexData& next = corners[(i + 1) % corners.size()];
            traceArc(path, {corners[i].x, corners[i].y}, {next.x, next.y}, 4 * std::atan(corners[i].bulge));
        }
        return path;
    }
};

/// With y upwards again.
std::vector<Points> svgPaths(const std::string& text) {
    std::vector<Points> paths;
    for (std::size_t at = text.find(" d=\""); at != std::string::npos; at = text.find(" d=\"", at + 1)) {
        std::istringstream data(text.substr(at + 4));
        Points& path = paths.emplace_back();
        Point from;
        for (char command = 0; data >> command && command != 'Z';) {
            double radius = 0;
            int large = 0;
            int clockwise = 0;
            if (command == 'A') {
                data >> radius >> radius >> large >> large >> clockwise;
            }
            Point to;
            data >> to.x >> to.y;
            to.y = -to.y;
            if (command != 'M') {
                const double small = command == 'A' ? 2 * std::asin(norm(to - from) / 2 / radius) : 0;
                traceArc(path, from, to, (large == 1 ? 2 * pi - small : small) * (clockwise == 1 ? -1 : 1));
            }
            from = to;
        }
    }
    return paths;
}

/// How far the first pitch of a whole outline and the exact curve stray from each other.
double strayOfPitch(const Points& outline, const Gear& gear, double fine) {
    const Points exact = pointsOf(toothOutline(gear, fine));
    Points near{outline.end() - stepsPerArc, outline.end()};
    near.insert(near.end(), outline.begin(), outline.begin() + std::ssize(outline) / gear.teeth + 1);
    Points within;
    std::ranges::copy_if(near, std::back_inserter(within), [&](Point p) {
        return bearingOf(p) <= bearingOf(exact.front()) && bearingOf(p) >= bearingOf(exact.back());
    });
    return std::max(farthestFrom(near, exact), farthestFrom(exact, within));
}

TEST(Dxf, HoldsOneClosedPolylineOfFewArcsForEachContour) {
    for (const Design& design : exportSamples()) {
        SCOPED_TRACE(design);
        const Gear gear = gearOf(design);
        const DxfDrawing drawing(exported(design, OutlineFormat::Dxf));
        EXPECT_EQ(drawing.units, 4);
        EXPECT_EQ(drawing.open, 0);
        ASSERT_EQ(drawing.polylines.size(), gear.bore || gear.internal ? 2U : 1U);
        EXPECT_LT(3 * drawing.polylines[0].size(), gearOutline(gear, 0.001).size());
        EXPECT_LT(strayOfPitch(drawing.traced(0), gear, 1e-5), 0.001);
        EXPECT_FALSE(crossesItself(drawing.traced(0)));
        for (const Point point : drawing.polylines.size() > 1 ? drawing.traced(1) : Points()) {
            ASSERT_NEAR(norm(point), gear.internal ? gear.rimRadius : gear.bore.value_or(0) / 2, 1e-9);
        }
    }
}

TEST(Dxf, AKeywayAndAFlatAreFourLinesAndFourArcsAsInTheSvg) {
    const DxfDrawing drawing(exported(keyedGear(), OutlineFormat::Dxf));
    EXPECT_EQ(drawing.polylines.at(1).size(), 8U);
    for (const Points& bore : {drawing.traced(1), svgPaths(exported(keyedGear(), OutlineFormat::Svg)).at(1)}) {
        EXPECT_NEAR(std::abs(areaOf(bore)), areaOfKeyedBore, 0.1);
        EXPECT_NEAR(std::ranges::max(bore, {}, &Point::y).y, 12.8, 1e-6);
        EXPECT_NEAR(std::ranges::min(bore, {}, &Point::y).y, -8, 1e-6);
    }
}

TEST(Dxf, StaysWithinTheChordErrorOfAnyGear) {
    EXPECT_TRUE(rc::check([] {
        const Design design = *soundOnly(anyKindOfDesign());
        const Result<Evaluation> evaluation = evaluate(design);
        RC_PRE(evaluation && design.gear.teeth <= 300);
        const double allowed = design.normalModule * *rc::gen::element(1e-2, 1e-3, 2e-4);
        const DxfDrawing drawing(exported(design, OutlineFormat::Dxf, {.chordError = allowed}));
        RC_ASSERT(strayOfPitch(drawing.traced(0), evaluation->gear, allowed / 50) < allowed);
    }));
}

TEST(Dxf, TangentArcsKeepTheErrorAndKinkOnlyAtTrueCorners) {
    for (const Design& design : exportSamples()) {
        SCOPED_TRACE(design);
        const Gear gear = gearOf(design);
        const DxfDrawing drawing(exported(design, OutlineFormat::Dxf, {.tangentArcs = true}));
        EXPECT_LT(strayOfPitch(drawing.traced(0), gear, 1e-5), 0.001);
        EXPECT_FALSE(crossesItself(drawing.traced(0)));
        const auto& arcs = drawing.polylines[0];
        int kinks = 0;
        for (std::size_t i = 0; i < arcs.size(); ++i) {
            const DL_VertexData& start = arcs[i];
            const DL_VertexData& joint = arcs[(i + 1) % arcs.size()];
            const DL_VertexData& end = arcs[(i + 2) % arcs.size()];
            const Point arriving = Turn(2 * std::atan(start.bulge))(unit({joint.x - start.x, joint.y - start.y}));
            const Point leaving = Turn(-2 * std::atan(joint.bulge))(unit({end.x - joint.x, end.y - joint.y}));
            kinks += norm(arriving - leaving) > 1e-6 ? 1 : 0;
        }
        // On each side: the tip's corner, and one each for a hollow, a grinding notch and a chamfer.
        int corners = 0;
        for (const Gear& side : {gear, reversed(gear)}) {
            corners += (inputsOf(side).tipBreak.round ? 0 : 1) + (side.hollow ? 1 : 0) + (side.notched ? 1 : 0) +
                       (inputsOf(side).tipBreak.chamfer ? 1 : 0);
        }
        EXPECT_LE(kinks, corners * gear.teeth);
    }
    EXPECT_TRUE(rc::check([] {
        const Design design = *soundOnly(anyKindOfDesign());
        const Result<Evaluation> evaluation = evaluate(design);
        RC_PRE(evaluation && design.gear.teeth <= 300);
        const double allowed = design.normalModule * *rc::gen::element(1e-2, 1e-3, 2e-4);
        const DxfDrawing drawing(exported(design, OutlineFormat::Dxf, {.chordError = allowed, .tangentArcs = true}));
        RC_ASSERT(strayOfPitch(drawing.traced(0), evaluation->gear, allowed / 50) < allowed);
    }));
}

TEST(Drawings, AgreeWithThePolygonsForAToothAndAPair) {
    const Design external = designOf({{"module", "1"}, {"teeth", "9"}, {"mate-teeth", "12"}, {"bore", "3"}});
    const Design internal = designOf({{"module", "0.5"}, {"teeth", "40"}, {"internal", "true"}, {"mate-teeth", "18"}});
    for (const Design& design : {external, internal, spur(1, 8)}) {
        for (const Scope scope : {Scope::Tooth, Scope::Pair}) {
            const OutlineOptions options{.scope = scope, .chordError = 0.005};
            const std::vector<Contour> polygons = granted(contoursOf(granted(evaluate(design)), options));
            const DxfDrawing dxf(exported(design, OutlineFormat::Dxf, options));
            const std::vector<Points> svg = svgPaths(exported(design, OutlineFormat::Svg, options));
            ASSERT_EQ(dxf.polylines.size(), polygons.size());
            ASSERT_EQ(svg.size(), polygons.size());
            for (std::size_t i = 0; i < polygons.size(); ++i) {
                const Points arcs = dxf.traced(i);
                EXPECT_LT(farthestFrom(closedPath(arcs), polygons[i]), options.chordError);
                EXPECT_LT(farthestFrom(closedPath(polygons[i]), arcs), 2 * options.chordError);
                EXPECT_TRUE(std::ranges::equal(svg[i], arcs, [](Point a, Point b) { return norm(a - b) < 1e-7; }));
            }
        }
    }
}

TEST(Svg, IsAtTrueSizeAndShowsEverything) {
    const std::string text = exported(designOf({{"mate-teeth", "31"}}), OutlineFormat::Svg, {.scope = Scope::Pair});
    const auto attribute = [&](const std::string& name) {
        const std::size_t from = text.find(' ' + name + "=\"") + name.size() + 3;
        return text.substr(from, text.find('"', from) - from);
    };
    Point corner;
    std::string width;
    std::string height;
    std::istringstream(attribute("viewBox")) >> corner.x >> corner.y >> width >> height;
    EXPECT_EQ(attribute("width"), width + "mm");
    EXPECT_EQ(attribute("height"), height + "mm");
    for (const Points& path : svgPaths(text)) {
        for (const Point p : path) {
            ASSERT_TRUE(p.x > corner.x && p.x < corner.x + std::stod(width));
            ASSERT_TRUE(-p.y > corner.y && -p.y < corner.y + std::stod(height));
        }
    }
}

} // namespace
} // namespace toothform::test
