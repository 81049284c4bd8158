// Calls into each public header, and holds the answers against textbook formulas.
#include <toothform/design_file.hpp>
#include <toothform/gear.hpp>
#include <toothform/inspection.hpp>
#include <toothform/pair.hpp>
#include <toothform/stress.hpp>

#include <cmath>
#include <exception>
#include <iostream>
#include <numbers>

namespace {

bool near(const char* name, double value, double expected, double tolerance) {
    std::cout << name << ": " << value << ", expected " << expected << '\n';
    return std::abs(value - expected) <= tolerance;
}

bool agreesWithFormulas(const toothform::Design& design) {
    toothform::Design doubled = design;
    doubled.load.force = 2 * design.load.force.value_or(0);

    const auto gear = toothform::makeGear(design);
    const auto pair = toothform::makePair(design);
    const auto inspection = toothform::inspect(design);
    const auto stress = toothform::rootStress(design);
    const auto doubledStress = toothform::rootStress(doubled);
    if (!gear || !pair || !inspection || !stress || !doubledStress) {
        return false;
    }

    const double m = design.normalModule;
    const double z = design.gear.teeth;
    const double alpha = design.normalPressureAngle;
    // W = m cos α (π (k − ½) + z inv α)
    const double span =
        m * std::cos(alpha) * (std::numbers::pi * (inspection->spanTeeth - 0.5) + z * (std::tan(alpha) - alpha));
    const toothform::Limits limits = inspection->of(toothform::Method::Span).limits.value_or(toothform::Limits{});

    return near("Tip radius", gear->tipRadius, m * (z + 2) / 2, 1e-9) &&
           near("Centre distance", pair->centreDistance, m * (z + pair->mate.teeth) / 2, 1e-9) &&
           near("Span", limits.nominal, span, 1e-9) &&
           near("Stress ratio at twice the force", doubledStress->maxTensileStress / stress->maxTensileStress, 2, 1e-6);
}

} // namespace

int main() try {
    toothform::Design design;
    design.normalModule = 2;
    design.gear.teeth = 31;
    design.mate.teeth = 47;
    design.load.force = 500;

    const bool saved = !toothform::saveDesign(design, "outsider.gear");
    const auto loaded = toothform::loadDesign("outsider.gear");
    for (const toothform::Diagnostic& diagnostic : loaded.diagnostics) {
        std::cerr << diagnostic.message.text() << '\n';
    }
    return saved && loaded && loaded->gear == design.gear && agreesWithFormulas(*loaded) ? 0 : 1;
} catch (const std::exception& problem) {
    std::cerr << problem.what() << '\n';
    return 1;
}
