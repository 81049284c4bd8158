#include "ui/learn/lesson.hpp"

#include <toothform/text.hpp>
#include <toothform/units.hpp>

namespace toothform::ui {

QString Lesson::figure(double value, int decimals) {
    const QString text = QString::number(std::abs(QString::number(value, 'f', decimals).toDouble()), 'g', 12);
    return value < 0 && text != "0" ? "(−" + text + ")" : text;
}

QString Lesson::mm(double length) const {
    const Unit unit = unitOf(Quantity::Length, units);
    return figure(length / unit.size, unit.decimals);
}

QString Lesson::degrees(double radians) {
    return figure(radians / degree, 3) + "°";
}

Result<Lesson> lessonOn(const Evaluation& evaluation, Units units) {
    const Design& whole = evaluation.design;
    if (whole.gear.internal || whole.gear.rack) {
        return fail(warning(
            "no-lesson", whole.gear.internal ? "internal" : "rack",
            say("The lesson derives the thickness of an external gear, so its formulas do not apply to this one."),
            Remedy{say("Make it an external gear"), {{"internal", false}, {"rack", false}}}));
    }
    if (!hasEqualPressureAngles(evaluation.gear)) {
        return fail(
            warning("no-lesson", "coast-pressure-angle",
                    say("The lesson doubles one half of a tooth, so its formulas do not apply to an asymmetric one."),
                    change(say("Make it symmetric"), "coast-pressure-angle", {})));
    }
    Design design;
    design.normalModule = whole.normalModule;
    design.normalPressureAngle = whole.normalPressureAngle;
    design.gear.teeth = whole.gear.teeth;
    const GearInputs& inputs = inputsOf(evaluation.gear);
    design.gear.shift = inputs.shift;
    design.gear.addendum = inputs.addendum;
    design.gear.clearance = std::max(0.0, inputs.clearance);
    design.system = whole.system;
    design.gear.cutterRadius = whole.gear.cutterRadius;
    const Result<Gear> gear = makeGear(design);
    if (!gear) {
        return fail(error("no-lesson", "",
                          say("The lesson needs a gear that a rack can cut.") + gear.diagnostics.front().message));
    }
    Diagnostics remarks;
    if (isHelical(evaluation.gear)) {
        remarks.push_back(
            note("plain-lesson", "helix-angle",
                 say("Steps 1 to 8 show the spur gear that the same plain rack cuts. Step 9 adds the helix.")));
    } else if (evaluation.gear.fillet != FilletKind::Trochoid || !isSymmetric(evaluation.gear) ||
               evaluation.gear.tipFormRadius != gear->tipRadius || evaluation.gear.formRadius != gear->formRadius ||
               evaluation.gear.rootRadius != gear->rootRadius) {
        remarks.push_back(note("plain-lesson", "",
                               say("The lesson shows this gear as a plain rack cuts it, with the standard tip.")));
    }
    return {Lesson{design,
                   *gear,
                   remarks,
                   units,
                   gear->referenceRadius,
                   {whole.helixAngle, whole.hand, helixWidth(evaluation.gear)}},
            remarks};
}

Step stepOf(const Lesson& lesson, int index, const Theme& theme) {
    constexpr std::array drawn{namesStep, stringStep, baseStep, pointStep, rootStep, undercutStep};
    return index < std::ssize(drawn)    ? drawn.at(static_cast<std::size_t>(index))(lesson)
           : index == std::ssize(drawn) ? toothCountStep(lesson, theme)
           : index + 1 < lessonSteps    ? whineStep(lesson, theme)
                                        : helixStep(lesson);
}

} // namespace toothform::ui
