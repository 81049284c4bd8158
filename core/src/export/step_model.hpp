// Solids as the STEP module takes them. It is loaded only when it is needed, and sees nothing else of the core.
#pragma once

#include <toothform/gear.hpp>

#include <string>
#include <vector>

namespace toothform {

/// A piece of a closed section. It ends where the next one starts.
struct StepPiece {
    enum class Kind { Line, Arc, Spline };

    Kind kind = Kind::Line;
    Point start;
    Point centre{};              ///< of an arc
    bool clockwise = false;      ///< likewise
    std::vector<Point> poles{};  ///< of a cubic spline, without the first and the last
    std::vector<double> knots{}; ///< each inner one is double
};

/// A pole of the motion that sweeps a section. It takes (x, y) to (c x − s y + slide, s x + c y, z).
struct StepStation {
    double c = 1;
    double s = 0;
    double slide = 0;
    double z = 0;
};

/// Two poles for a straight motion. With more, a cubic spline whose inner knots are even and double.
using StepSweep = std::vector<StepStation>;

/// An arc must sweep a cylinder, and a line a plane.
struct StepWall {
    std::vector<StepPiece> loop;
    bool bodyOnLeft = true;
    std::vector<StepSweep> sweeps; ///< from the lower face to the upper, end to end
};

struct StepBody {
    std::string name;
    std::vector<StepWall> walls; ///< the outer one first
    double turn = 0;
    Point centre;
};

struct StepModel {
    std::string name; ///< of the assembly, if there is more than one body
    std::vector<StepBody> bodies;
    double gap = 0; ///< the most by which an edge may lie off its faces
};

/// The module's one function. It leaves the file in `text`, or else the reason why there is none.
using StepWriter = bool(const StepModel& model, std::string& text);
inline constexpr const char* stepModule = "toothform-step";
inline constexpr const char* stepWriterName = "toothformWriteStep";

} // namespace toothform
