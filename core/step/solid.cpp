// The faces are made with their edges already shared, so nothing is sewn or cut. A face's own normal, u × v, points to
// the right of its section.
#include "solid.hpp"

#include <toothform/plane.hpp>

#include <BRep_Builder.hxx>
#include <ElCLib.hxx>
#include <Geom_BSplineCurve.hxx>
#include <Geom_BSplineSurface.hxx>
#include <Geom_Circle.hxx>
#include <Geom_CylindricalSurface.hxx>
#include <Geom_Line.hxx>
#include <Geom_Plane.hxx>
#include <TopoDS.hxx>
#include <TopoDS_Edge.hxx>
#include <TopoDS_Face.hxx>
#include <TopoDS_Shell.hxx>
#include <TopoDS_Vertex.hxx>
#include <TopoDS_Wire.hxx>

namespace toothform {
namespace {

using Kind = StepPiece::Kind;

gp_Pnt moved(Point point, const StepStation& by) {
    return {by.c * point.x - by.s * point.y + by.slide, by.s * point.x + by.c * point.y, by.z};
}

/// With the ends clamped, and the inner knots double.
struct Knots {
    Knots(const std::vector<double>& given, int ofDegree)
        : values(1, static_cast<int>(given.size())), repeats(1, values.Upper()), degree(ofDegree) {
        std::ranges::copy(given, values.begin());
        repeats.Init(2);
        repeats.ChangeFirst() = repeats.ChangeLast() = degree + 1;
    }

    TColStd_Array1OfReal values;
    TColStd_Array1OfInteger repeats;
    int degree;
};

Knots knotsOf(const StepSweep& sweep) {
    const std::size_t spans = std::max<std::size_t>(1, sweep.size() / 2 - 1);
    std::vector<double> heights;
    for (std::size_t i = 0; i <= spans; ++i) {
        heights.push_back((sweep.back().z - sweep.front().z) * static_cast<double>(i) / static_cast<double>(spans));
    }
    return {heights, sweep.size() == 2 ? 1 : 3};
}

Handle(Geom_Curve) splineOn(const std::vector<gp_Pnt>& poles, const Knots& knots) {
    const TColgp_Array1OfPnt array(poles.front(), 1, static_cast<int>(poles.size()));
    return new Geom_BSplineCurve(array, knots.values, knots.repeats, knots.degree);
}

std::vector<Point> polesOf(const StepPiece& piece, Point end) {
    std::vector<Point> poles{piece.start};
    poles.insert(poles.end(), piece.poles.begin(), piece.poles.end());
    poles.push_back(end);
    return poles;
}

/// A wall's section at one height.
struct Rim {
    std::vector<TopoDS_Vertex> corners;
    std::vector<TopoDS_Edge> edges;
};

class SolidBuilder {
public:
    explicit SolidBuilder(double gap) : gap_(gap) { builder_.MakeShell(shell_); }

    TopoDS_Solid build(const StepBody& body) {
        const StepWall& outer = body.walls.front();
        TopoDS_Face lower = faceOn(new Geom_Plane({0, 0, outer.sweeps.front().front().z}, gp::DZ()));
        TopoDS_Face upper = faceOn(new Geom_Plane({0, 0, outer.sweeps.back().back().z}, gp::DZ()));
        for (const StepWall& wall : body.walls) {
            Rim rim = rimOf(wall, wall.sweeps.front().front());
            builder_.Add(lower, wireOf(rim.edges, !wall.bodyOnLeft));
            for (const StepSweep& sweep : wall.sweeps) {
                rim = addFaces(wall, sweep, rim);
            }
            builder_.Add(upper, wireOf(rim.edges, !wall.bodyOnLeft));
        }
        builder_.Add(shell_, lower.Reversed());
        builder_.Add(shell_, upper);
        shell_.Closed(true);
        TopoDS_Solid solid;
        builder_.MakeSolid(solid);
        builder_.Add(solid, shell_);
        return solid;
    }

private:
    TopoDS_Face faceOn(const Handle(Geom_Surface) & surface) const {
        TopoDS_Face face;
        builder_.MakeFace(face, surface, gap_);
        return face;
    }

    TopoDS_Wire wireOf(std::vector<TopoDS_Edge> edges, bool backwards) const {
        if (backwards) {
            std::ranges::reverse(edges);
        }
        TopoDS_Wire wire;
        builder_.MakeWire(wire);
        for (const TopoDS_Edge& edge : edges) {
            builder_.Add(wire, backwards ? TopoDS::Edge(edge.Reversed()) : edge);
        }
        wire.Closed(true);
        return wire;
    }

    TopoDS_Edge edgeOn(const Handle(Geom_Curve) & curve, double end, const TopoDS_Vertex& from,
                       const TopoDS_Vertex& to) const {
        TopoDS_Edge edge;
        builder_.MakeEdge(edge, curve, gap_);
        builder_.Add(edge, from.Oriented(TopAbs_FORWARD));
        builder_.Add(edge, to.Oriented(TopAbs_REVERSED));
        builder_.Range(edge, 0, end);
        return edge;
    }

    TopoDS_Edge lineEdge(const gp_Pnt& start, const gp_Pnt& end, const TopoDS_Vertex& from,
                         const TopoDS_Vertex& to) const {
        return edgeOn(new Geom_Line(start, gp_Vec(start, end)), start.Distance(end), from, to);
    }

    TopoDS_Edge pieceEdge(const StepPiece& piece, Point end, const StepStation& at, const TopoDS_Vertex& from,
                          const TopoDS_Vertex& to) const {
        const gp_Pnt start = moved(piece.start, at);
        if (piece.kind == Kind::Line) {
            return lineEdge(start, moved(end, at), from, to);
        }
        if (piece.kind == Kind::Arc) {
            const gp_Pnt centre = moved(piece.centre, at);
            const gp_Circ circle({centre, piece.clockwise ? -gp::DZ() : gp::DZ(), gp_Vec(centre, start)},
                                 norm(piece.start - piece.centre));
            return edgeOn(new Geom_Circle(circle), ElCLib::Parameter(circle, moved(end, at)), from, to);
        }
        std::vector<gp_Pnt> poles;
        for (const Point pole : polesOf(piece, end)) {
            poles.push_back(moved(pole, at));
        }
        return edgeOn(splineOn(poles, {piece.knots, 3}), piece.knots.back(), from, to);
    }

    TopoDS_Edge railEdge(Point corner, const StepSweep& sweep, const TopoDS_Vertex& from,
                         const TopoDS_Vertex& to) const {
        std::vector<gp_Pnt> poles;
        for (const StepStation& station : sweep) {
            poles.push_back(moved(corner, station));
        }
        const Knots knots = knotsOf(sweep);
        return poles.size() == 2 ? lineEdge(poles.front(), poles.back(), from, to)
                                 : edgeOn(splineOn(poles, knots), knots.values.Last(), from, to);
    }

    Rim rimOf(const StepWall& wall, const StepStation& at) const {
        Rim rim;
        for (const StepPiece& piece : wall.loop) {
            builder_.MakeVertex(rim.corners.emplace_back(), moved(piece.start, at), gap_);
        }
        for (std::size_t i = 0; i < wall.loop.size(); ++i) {
            const std::size_t next = (i + 1) % wall.loop.size();
            rim.edges.push_back(pieceEdge(wall.loop[i], wall.loop[next].start, at, rim.corners[i], rim.corners[next]));
        }
        return rim;
    }

    static Handle(Geom_Surface) surfaceOf(const StepPiece& piece, Point end, const StepSweep& sweep) {
        const gp_Pnt start = moved(piece.start, sweep.front());
        if (piece.kind == Kind::Line) {
            const gp_Vec along(start, moved(end, sweep.front()));
            return new Geom_Plane(start, along.Crossed({start, moved(piece.start, sweep.back())}));
        }
        if (piece.kind == Kind::Arc) {
            // The cylinder's seam lies opposite the middle of the face.
            const Point outwards = (piece.clockwise ? 1 : -1) * perpendicular(end - piece.start);
            const StepStation& middle = sweep[sweep.size() / 2];
            const gp_Vec seam(moved(outwards, middle), moved({}, middle));
            return new Geom_CylindricalSurface(gp_Ax3(moved(piece.centre, sweep.front()), gp::DZ(), seam),
                                               norm(piece.start - piece.centre));
        }
        const std::vector<Point> section = polesOf(piece, end);
        TColgp_Array2OfPnt poles(1, static_cast<int>(section.size()), 1, static_cast<int>(sweep.size()));
        for (std::size_t u = 0; u < section.size(); ++u) {
            for (std::size_t v = 0; v < sweep.size(); ++v) {
                poles(static_cast<int>(u + 1), static_cast<int>(v + 1)) = moved(section[u], sweep[v]);
            }
        }
        const Knots across(piece.knots, 3);
        const Knots up = knotsOf(sweep);
        return new Geom_BSplineSurface(poles, across.values, up.values, across.repeats, up.repeats, 3, up.degree);
    }

    /// Gives the rim at the top of them.
    Rim addFaces(const StepWall& wall, const StepSweep& sweep, const Rim& below) {
        Rim above = rimOf(wall, sweep.back());
        std::vector<TopoDS_Edge> rails;
        rails.reserve(wall.loop.size());
        for (std::size_t i = 0; i < wall.loop.size(); ++i) {
            rails.push_back(railEdge(wall.loop[i].start, sweep, below.corners[i], above.corners[i]));
        }
        for (std::size_t i = 0; i < wall.loop.size(); ++i) {
            const std::size_t next = (i + 1) % wall.loop.size();
            const StepPiece& piece = wall.loop[i];
            const bool facesLeft = piece.kind == Kind::Arc && piece.clockwise;
            TopoDS_Face face = faceOn(surfaceOf(piece, wall.loop[next].start, sweep));
            builder_.Add(face, wireOf({below.edges[i], rails[next], TopoDS::Edge(above.edges[i].Reversed()),
                                       TopoDS::Edge(rails[i].Reversed())},
                                      facesLeft));
            builder_.Add(shell_, facesLeft == wall.bodyOnLeft ? TopoDS::Face(face.Reversed()) : face);
        }
        return above;
    }

    BRep_Builder builder_;
    TopoDS_Shell shell_;
    double gap_;
};

} // namespace

TopoDS_Solid sweptSolid(const StepBody& body, double gap) {
    return SolidBuilder(gap).build(body);
}

} // namespace toothform
