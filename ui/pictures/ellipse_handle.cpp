#include "ui/pictures/ellipse_handle.hpp"

#include "ui/draw/plot.hpp"
#include <toothform/meshing.hpp>
#include <toothform/text.hpp>
#include <toothform/tooth.hpp>

namespace toothform::ui {

std::vector<Change> ellipseStartingAt(const Evaluation& evaluation, double radius) {
    const std::optional<Interval> starts = filletClearance(evaluation).startRadii;
    if (!starts) {
        return {};
    }
    const Gear& gear = evaluation.gear;
    const double start = std::clamp(roundUp(radius, roundStep(gear.normalModule / 5000)), starts->least, starts->most);
    return {{"fillet", "elliptical"},
            {"fillet-start", start == starts->most && isSymmetric(gear) ? Value() : Value(start)}};
}

void addEllipseHandle(Figure& figure, const Gear& gear, double turn, std::function<void(double)> moveTo) {
    const Point at = Turn(turn)(flankAt(gear, gear.filletStartRadius).point);
    figure.handles.push_back({at, [moveTo = std::move(moveTo)](Point to) { moveTo(norm(to)); }});
    figure.draw = [at, draw = figure.draw](Sketch& sketch) {
        draw(sketch);
        sketch.circle(at, sketch.pixels(6), stroke(sketch.theme().purple, 2), sketch.theme().paper);
        sketch.dot(at, sketch.theme().purple, 2);
        sketch.label(at, {-1, 0}, "r_{s}", sketch.theme().purple);
    };
}

} // namespace toothform::ui
