// The descriptions of an inspection's results.
#include "report/results.hpp"

#include <toothform/inputs.hpp>
#include <toothform/measuring.hpp>
#include <toothform/methods.hpp>
#include <toothform/text.hpp>
#include <toothform/tooth.hpp>

namespace toothform {
namespace {

Record describe(const FlankTolerances& tolerances) {
    using enum Quantity;
    return {
        {"single_pitch", "Single pitch", "f_{pT}", Deviation, maybe(tolerances.singlePitch)},
        {"total_pitch", "Total pitch", "F_{pT}", Deviation, maybe(tolerances.totalPitch)},
        {"total_profile", "Total profile", "F_{αT}", Deviation, maybe(tolerances.totalProfile)},
        {"total_helix", "Total helix", "F_{βT}", Deviation, maybe(tolerances.totalHelix)},
        {"runout", "Run-out", "F_{rT}", Deviation, maybe(tolerances.runout)},
        {"total_composite", "Total composite", "F_{i}″", Deviation, maybe(tolerances.totalComposite)},
        {"tooth_to_tooth_composite", "Tooth to tooth", "f_{i}″", Deviation, maybe(tolerances.toothToToothComposite)}};
}

void addMeasurement(Record& record, const Evaluation& evaluation, const MethodName& name) {
    using enum Quantity;
    const Gear& gear = evaluation.gear;
    const Inspection& inspection = evaluation.inspection;
    const Measurement& measurement = inspection.of(name.method);
    const auto add = [&](const char* key, const std::string& label, const char* symbol, Quantity quantity,
                         Value value) {
        const bool repeatsPins = methodOn(gear, name.method) != name.method;
        record.push_back({std::string(name.key) + "." + key,
                          repeatsPins ? "" : labelOf(name.method, gear) + ", " + label, symbol, quantity,
                          std::move(value)});
    };
    const auto limit = [&](double Limits::* which) {
        return measurement.limits ? Value((*measurement.limits).*which) : Value();
    };
    add("nominal", "nominal", name.symbol, Length, limit(&Limits::nominal));
    add("upper", "upper", "", Length, limit(&Limits::upper));
    add("lower", "lower", "", Length, limit(&Limits::lower));
    if (name.method == Method::Chord || name.method == Method::ConstantChord) {
        add("height", "height", name.method == Method::Chord ? "h_{c}" : "h_{x}", Length, maybe(measurement.height));
    }
    if (name.method == Method::Span) {
        add("teeth", "teeth", "k", Count, !hasSpan(gear) ? Value() : Value(static_cast<double>(inspection.spanTeeth)));
        if (isHelical(gear)) {
            add("min_face_width", "least face width", "b_{min}", Length, maybe(leastFaceWidth(evaluation)));
        }
    }
    if (name.method == Method::Pins) {
        add("diameter", std::string(pinWord(gear)) + " diameter", "d_{p}", Length, inspection.pinDiameter);
        add("ideal_diameter", std::string("ideal ") + pinWord(gear), "", Length, maybe(inspection.idealPinDiameter));
        if (isHelical(gear)) {
            const auto& rollers = inspection.rollers.limits;
            record.push_back({"pins.over_rollers", "", "", Length,
                              rollers && rollersDiffer(gear) ? Value(rollers->nominal) : Value()});
        }
    }
    if (name.method == Method::Span || name.method == Method::Pins) {
        add("contact_diameter", "contact diameter", "", Length,
            measurement.contactRadius ? diameterOf(gear, *measurement.contactRadius) : Value());
        if (isRack(gear) && measurement.contactRadius) {
            add("contact_height", "contact height", "", Length, heightOf(gear, *measurement.contactRadius));
        }
    }
    if (const auto convention = conventionOf(gear, name.method)) {
        add("convention", "convention", "", Number, convention->message.text());
    }
    add("valid", "valid", "", Number, !measurement.problem);
    add("problem", "problem", "", Number, measurement.problem ? Value(measurement.problem->message.text()) : Value());
}

std::string nearestGrades(const Inspection& inspection) {
    std::vector<std::string> names;
    names.reserve(inspection.nearestGrades.size());
    for (const auto& [standard, number] : inspection.nearestGrades) {
        names.push_back(gradeName(standard, number) + " by " + nameOf(standard).label);
    }
    return joined(names, ", ");
}

} // namespace

Record describeAccuracy(const Inspection& inspection) {
    const auto& grade = inspection.grade;
    Record record{{"standard", "", "", Quantity::Number, grade ? Value(nameOf(grade->standard).word) : Value()},
                  {"grade", grade ? std::string("Grade, ") + nameOf(grade->standard).label : "Grade", "",
                   Quantity::Number, grade ? Value(gradeName(grade->standard, grade->number)) : Value()}};
    const Record unconfirmed = describe(inspection.toBeConfirmed);
    std::vector<std::string> marked;
    for (Entry& item : describe(inspection.flankTolerances)) {
        if (entry(unconfirmed, item.key).value != Value()) {
            item.label += " †";
            marked.push_back(item.key);
        }
        record.push_back(std::move(item));
    }
    record.push_back(
        {"to_be_confirmed", "", "", Quantity::Number, marked.empty() ? Value() : Value(joined(marked, ", "))});
    return record;
}

Record describeInspection(const Evaluation& evaluation) {
    using enum Quantity;
    const Inspection& inspection = evaluation.inspection;
    Record record{{"upper_allowance", "Upper allowance", "A_{sne}", Deviation, inspection.allowances.upper},
                  {"lower_allowance", "Lower allowance", "A_{sni}", Deviation, inspection.allowances.lower}};
    for (const MethodName& name : methodNames) {
        addMeasurement(record, evaluation, name);
    }
    record.push_back(
        {"rollers.two_loose", "Over two loose rollers, nominal", "", Length, maybe(overLooseRollers(evaluation))});
    for (const auto& [key, limit] :
         {std::pair("nominal", &Limits::nominal), {"upper", &Limits::upper}, {"lower", &Limits::lower}}) {
        record.push_back({std::string("radial.") + key,
                          std::string("One ") + pinWord(evaluation.gear) + " from the axis, " + key, "", Length,
                          inspection.radial ? Value((*inspection.radial).*limit) : Value()});
    }
    record.push_back({"allowances_to_be_confirmed",
                      inspection.allowancesToBeConfirmed ? "Allowances to be confirmed" : "", "", Number,
                      inspection.allowancesToBeConfirmed});
    for (Entry& item : describeAccuracy(inspection)) {
        item.key = "accuracy." + item.key;
        record.push_back(std::move(item));
    }
    record.push_back({"accuracy.nearest_grades", "Nearest grades, as a guide", "", Number,
                      inspection.grade ? Value(nearestGrades(inspection)) : Value()});
    const bool iso2013 = !inspection.grade || inspection.grade->standard == AccuracyStandard::Iso2013;
    for (const Entry& item : describe(iso2013 ? inspection.flankTolerances : FlankTolerances())) {
        if (!item.key.ends_with("composite")) {
            record.push_back({"iso1328." + item.key, "", item.symbol, item.quantity, item.value});
        }
    }
    record.push_back({"recommended", "Recommended method", "", Number, nameOf(inspection.recommended).word});
    return record;
}

} // namespace toothform
