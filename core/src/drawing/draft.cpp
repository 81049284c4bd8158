#include "drawing/draft.hpp"

#include "advice/gear_advice.hpp"
#include "inspection/gauge.hpp"

#include <toothform/evaluate.hpp>
#include <toothform/inputs.hpp>
#include <toothform/methods.hpp>
#include <toothform/record.hpp>
#include <toothform/text.hpp>

#include <cmath>

namespace toothform {
namespace {

/// The measures of thickness, the most direct first.
constexpr auto measures = std::to_array<std::pair<const char*, Method>>({{"span", Method::Span},
                                                                         {"pins", Method::Pins},
                                                                         {"rollers", Method::Rollers},
                                                                         {"thickness", Method::Arc},
                                                                         {"space-width", Method::Arc},
                                                                         {"chord", Method::Chord}});

/// The nearest multiple of `step`, if the figure from which it was worked out allows that.
double preferablyRound(double value, double step, double uncertainty) {
    const double round = std::round(value / step) * step;
    return std::abs(round - value) <= uncertainty ? round : value;
}

class Drafter {
public:
    Drafter(const DrawnValues& values, LimitsFrom preferred) : values_(values), preferred_(preferred) {}

    Result<Draft> draft() {
        for (const char* key : {"spline", "internal", "rack", "pitch-height", "hand", "herringbone", "fit", "grade",
                                "grade-standard", "coast-pressure-angle", "part", "drawing-number", "material"}) {
            take(key);
        }
        for (const char* key :
             {"span-teeth", "pin", "face-width", "runout", "total-composite", "tooth-to-tooth-composite"}) {
            take(key);
        }
        if (auto missing = design_.spline.empty() ? setTeeth() : std::nullopt) {
            return fail(*missing);
        }
        setBlank();
        if (isSpline(design_) && design_.accuracy.grade) {
            set("grade", {});
            notes_.push_back(note("figure-unused", "grade",
                                  say("The tolerance class of a spline is no grade of a gear, and is left out. The "
                                      "limits of the drawing hold.")));
        }
        if (Diagnostics problems = setThickness(); !problems.empty()) {
            return fail(std::move(problems));
        }
        return {Draft{design_, used_}, notes_};
    }

private:
    /// A figure that is used from here on.
    const DrawnFigure* use(const std::string& key) {
        const DrawnFigure* figure = values_.find(key);
        if (figure != nullptr) {
            used_.insert(key);
        }
        return figure;
    }

    /// A length loses the noise of its conversion, which would show in the saved file.
    void set(const std::string& key, const Value& value) {
        const Parameter& input = parameter(key);
        const auto* mm = input.quantity == Quantity::Length ? std::get_if<double>(&value) : nullptr;
        input.binding.set(design_, mm != nullptr ? Value(std::round(*mm * 1e9) / 1e9) : value);
    }

    bool take(const std::string& key) {
        const auto word = values_.words.find(key);
        const DrawnFigure* figure = use(key);
        if (figure != nullptr || word != values_.words.end()) {
            set(key, figure != nullptr ? Value(figure->middle()) : word->second);
            return true;
        }
        return false;
    }

    double sense() const { return design_.gear.internal ? -1 : 1; }
    double diameter() const { return design_.normalModule * design_.gear.teeth / std::cos(design_.helixAngle); }

    std::optional<Diagnostic> setTeeth() {
        const bool twisted = take("helix-angle");
        const bool counted = take("teeth") || design_.gear.rack;
        const bool sized = take("module") || take("dp") || take("circular-pitch") || take("transverse-module") ||
                           take("transverse-dp");
        take("system");
        if (!counted || !sized) {
            // A standard tip lies two modules beyond the reference circle.
            const DrawnFigure* reference = counted || sized ? use("reference-diameter") : nullptr;
            const DrawnFigure* tip = (counted || sized) && reference == nullptr && values_.find("shift") == nullptr
                                         ? use("tip-diameter")
                                         : nullptr;
            if (reference == nullptr && tip == nullptr) {
                return counted ? error("figure-missing", "module",
                                       say("Give the size of the teeth: a module, a pitch or the pitch diameter."))
                               : error("figure-missing", "teeth",
                                       say("Give the number of teeth, or a spline's designation."));
            }
            setFromDiameter(reference != nullptr ? *reference : *tip,
                            reference != nullptr ? 0 : 2 * sense() * design_.gear.addendum, counted);
        }
        if (!twisted && values_.helical) {
            if (auto missing = setHelix()) {
                return missing;
            }
        }
        setPressureAngle();
        take("shift");
        return std::nullopt;
    }

    void setFromDiameter(const DrawnFigure& figure, double modules, bool counted) {
        const double size = figure.limits.empty() || modules == 0 ? figure.middle() : figure.high;
        if (!counted) {
            set("teeth", std::clamp(std::round((size / design_.normalModule - modules) * std::cos(design_.helixAngle)),
                                    0.0, 1e6));
            return;
        }
        const double module = size / (design_.gear.teeth / std::cos(design_.helixAngle) + modules);
        const bool inches = values_.units == Units::Inch;
        const double value = inches ? inch / module : module;
        set(inches ? "dp" : "module", preferablyRound(value, inches ? 0.25 : 0.025, value * figure.resolution / size));
    }

    std::optional<Diagnostic> setHelix() {
        const double teeth = design_.normalModule * design_.gear.teeth;
        const bool transverse = design_.notation.transverse;
        const DrawnFigure* lead = use("lead");
        const DrawnFigure* reference = lead == nullptr && !transverse ? use("reference-diameter") : nullptr;
        const double angle = lead != nullptr        ? (transverse ? std::atan(pi * teeth / lead->middle())
                                                                  : std::asin(pi * teeth / lead->middle()))
                             : reference != nullptr ? std::acos(teeth / reference->middle())
                                                    : -1;
        if (!(angle >= 0)) {
            return error("figure-missing", "helix-angle",
                         say("Give the helix angle: the other figures do not fix it."));
        }
        set("helix-angle", preferablyRound(angle, degree / 60, 2e-5));
        return std::nullopt;
    }

    void setPressureAngle() {
        if (take("pressure-angle") || take("transverse-pressure-angle") || !design_.system.empty()) {
            return;
        }
        if (const DrawnFigure* base = values_.find("base-diameter"); base != nullptr && base->middle() < diameter()) {
            use("base-diameter");
            const double angle =
                std::atan(std::tan(std::acos(base->middle() / diameter())) * std::cos(design_.helixAngle));
            set("pressure-angle",
                preferablyRound(angle, degree / 2, base->resolution / (diameter() * std::sin(angle))));
        } else {
            notes_.push_back(
                note("figure-assumed", "pressure-angle", say("No pressure angle is given, so 20° is assumed.")));
        }
    }

    void setBlank() {
        if (design_.system.empty() && std::abs(design_.normalPressureAngle - 30 * degree) < 1e-9 &&
            values_.find("space-width") != nullptr) {
            set("system", "ansi-flat-root"); // only a spline is given by its space width
        }
        if (design_.gear.rack) {
            setRackDepths();
            return;
        }
        // The metal at its most, which is what a mate or a caliper can meet.
        if (const DrawnFigure* tip = use("tip-diameter")) {
            set("tip-diameter", design_.gear.internal ? tip->low : tip->high);
        } else if (const DrawnFigure* addendum = use("tooth-addendum")) {
            set("tip-diameter", diameter() + 2 * sense() * addendum->middle());
        }
        if (!take("root-diameter") && !take("whole-depth")) {
            if (const DrawnFigure* dedendum = use("tooth-dedendum")) {
                set("root-diameter", diameter() - 2 * sense() * dedendum->middle());
            }
        }
    }

    void setRackDepths() {
        const double m = design_.normalModule;
        const auto modules = [&](const DrawnFigure& figure) {
            return preferablyRound(figure.middle() / m, 0.005, figure.resolution / m);
        };
        if (const DrawnFigure* addendum = use("tooth-addendum")) {
            set("addendum", modules(*addendum) - design_.gear.shift);
        }
        if (const DrawnFigure* dedendum = take("whole-depth") ? nullptr : use("tooth-dedendum")) {
            set("dedendum", modules(*dedendum) + design_.gear.shift);
        }
    }

    /// From the tooth of the shift. The instruments need only its involutes.
    std::optional<double> allowanceAt(const Gear& gear, const std::string& key, Method method, double reading) const {
        const Gauge gauge{design_.instruments.spanTeeth.value_or(0), design_.instruments.pin.diameter};
        return allowanceOf(gear, gauge, method, key == "space-width" ? pi * gear.normalModule - reading : reading);
    }

    Diagnostics setThickness() {
        const Design bare = changed(design_, {{"tip-diameter", {}}, {"root-diameter", {}}, {"whole-depth", {}}});
        Result<Gear> gear = nominalGear(design_);
        gear = gear ? gear : nominalGear(changed(bare, {{"addendum", 0.4}, {"clearance", 0.1}}));
        if (!gear) {
            return gear.diagnostics;
        }
        if (const DrawnFigure* span = values_.find("span");
            span != nullptr && !design_.instruments.spanTeeth && hasSpan(*gear)) {
            const double pitch = pi * gear->normalModule * std::cos(gear->normalPressureAngle);
            const double overOne = touchOf(*gear, {1, 0}, Method::Span, 0).value_or(Touch()).reading;
            set("span-teeth", std::clamp(1 + std::round((span->middle() - overOne) / pitch), 1.0, gear->teeth - 1.0));
        }
        if ((values_.find("pins") != nullptr || values_.find("rollers") != nullptr) &&
            design_.instruments.pin.kind != PinSize::Kind::Given) {
            return {error("figure-missing", "pin", say("Give the diameter of the pins that the measurement is for."))};
        }
        const std::optional<double> upper = setLimits(*gear);
        if (values_.find("shift") == nullptr && design_.spline.empty()) {
            setNominal(*gear, upper);
        }
        return {};
    }

    /// Returns the allowance of the thickest tooth, if a reading has limits.
    std::optional<double> setLimits(const Gear& gear) {
        for (const auto& [key, method] : measures) {
            const DrawnFigure* figure = values_.find(key);
            if (figure == nullptr || figure->limits.empty() ||
                (preferred_ == LimitsFrom::Fit && !design_.tolerance.fit.empty())) {
                continue;
            }
            use(key);
            const auto low = allowanceAt(gear, key, method, figure->low);
            const auto high = allowanceAt(gear, key, method, figure->high);
            const bool inches = figure->limits.ends_with("in");
            const auto text = [&](double mm) {
                return formatDigits(inches ? mm / inch : mm, 7) + (inches ? "in" : "");
            };
            const auto arc = [&](std::optional<double> allowance) {
                return text(gear.normalThickness + allowance.value_or(-gear.normalThickness));
            };
            const std::string setting = method == Method::Span
                                            ? std::to_string(design_.instruments.spanTeeth.value_or(1)) + ":"
                                        : usesPins(method) ? text(design_.instruments.pin.diameter) + ":"
                                                           : "";
            const bool direct = method != Method::Chord && std::string_view(key) != "space-width";
            set(limitsKey(direct ? method : Method::Arc),
                direct ? setting + figure->limits : arc(low) + ":" + arc(high));
            return low && high ? std::optional(std::max(*low, *high)) : std::nullopt;
        }
        return std::nullopt;
    }

    /// Beside limits, a single figure is the nominal only if it leaves a likely backlash.
    void setNominal(const Gear& gear, std::optional<double> upper) {
        const double backlash = 0.1 + 0.05 * gear.normalModule;
        for (const char* wanted : {"thickness", "space-width", "span", "pins", "rollers", "chord"}) {
            const auto& [key, method] = *std::ranges::find(measures, std::string_view(wanted),
                                                           [](const auto& one) { return std::string_view(one.first); });
            const DrawnFigure* figure = values_.find(key);
            const auto allowance = figure != nullptr && figure->limits.empty()
                                       ? allowanceAt(gear, key, method, figure->low)
                                       : std::nullopt;
            if (allowance && (!upper || (*allowance > *upper - figure->resolution && *allowance < *upper + backlash))) {
                use(key);
                const bool arc = std::string_view(key) == "thickness";
                if (std::abs(*allowance) > 0.6 * figure->resolution) {
                    set("thickness", arc ? figure->low : std::round((gear.normalThickness + *allowance) * 1e6) / 1e6);
                }
                return;
            }
        }
        if (upper && (*upper > 0.01 * gear.normalModule || *upper < -2 * backlash)) {
            set("thickness", std::round((gear.normalThickness + *upper) * 1e6) / 1e6);
        }
    }

    const DrawnValues& values_;
    LimitsFrom preferred_;
    Design design_;
    std::set<std::string> used_;
    Diagnostics notes_;
};

} // namespace

Result<Draft> draftOf(const DrawnValues& values, LimitsFrom preferred) {
    return Drafter(values, preferred).draft();
}

std::optional<Expectation> expectationOf(const Evaluation& evaluation, const std::string& key) {
    const Gear& gear = evaluation.gear;
    for (const auto& [name, method] : measures) {
        if (const auto& limits = evaluation.inspection.of(method).limits; key == name) {
            const auto read = [&](double value) {
                return key == "space-width" ? pi * gear.normalModule - value : value;
            };
            return !limits ? std::nullopt
                           : std::optional(Expectation{read(limits->nominal),
                                                       Interval{std::min(read(limits->lower), read(limits->upper)),
                                                                std::max(read(limits->lower), read(limits->upper))}});
        }
    }
    const std::map<std::string_view, Value> own{
        {"reference-diameter", diameterOf(gear, gear.referenceRadius)},
        {"base-diameter", diameterOf(gear, gear.baseRadius)},
        {"tooth-addendum", senseOf(gear) * (gear.tipRadius - gear.referenceRadius)},
        {"tooth-dedendum", senseOf(gear) * (gear.referenceRadius - gear.rootRadius)},
        {"lead",
         isHelical(gear) && !isRack(gear) ? Value(2 * pi * gear.referenceRadius / std::tan(gear.helixAngle)) : Value()},
        {"chordal-height", maybe(evaluation.inspection.of(Method::Chord).height)},
        {"shift", gear.shift},
        {"mate-teeth", {}},
        {"center-distance", {}}};
    const auto found = own.find(key);
    const Value value = found != own.end() ? found->second : valueInForce(evaluation, key);
    const auto* figure = std::get_if<double>(&value);
    return figure != nullptr ? std::optional(Expectation{*figure}) : std::nullopt;
}

} // namespace toothform
