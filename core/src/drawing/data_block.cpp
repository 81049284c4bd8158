// The data block of a gear, for its drawing.
#include <toothform/drawing.hpp>
#include <toothform/evaluate.hpp>
#include <toothform/hub.hpp>
#include <toothform/inputs.hpp>
#include <toothform/measuring.hpp>
#include <toothform/meshing.hpp>
#include <toothform/methods.hpp>
#include <toothform/text.hpp>

namespace toothform {
namespace {

class BlockWriter {
public:
    BlockWriter(const Evaluation& evaluation, Units units) : evaluation_(evaluation), units_(units) {}

    std::vector<std::pair<std::string, std::string>> lines() {
        add("Part name", design_.title.part);
        add("Drawing number", design_.title.drawingNumber);
        add("Spline, DIN 5480", design_.spline);
        addTeeth();
        if (isRack(gear_)) {
            addInput("Pitch height", "pitch-height");
            add("Addendum", gear_.tipRadius - gear_.referenceRadius);
        } else {
            add("Reference diameter", 2 * gear_.referenceRadius);
            add("Base diameter", 2 * gear_.baseRadius);
            add("Tip diameter", 2 * gear_.tipRadius);
            add("Root diameter", 2 * gear_.rootRadius);
        }
        add("Whole depth", std::abs(gear_.tipRadius - gear_.rootRadius));
        if (design_.gear.faceWidth) {
            add("Face width", gear_.faceWidth);
        }
        addBore();
        for (const char* key :
             {"tip-chamfer", "tip-chamfer-angle", "tip-round", "stock", "protuberance", "tip-relief", "crowning"}) {
            addInput(parameter(key).label, key);
        }
        if (const Value start = valueInForce(evaluation_, "tip-relief-start");
            design_.gear.modification.tipRelief > 0 && start != Value()) {
            add(isRack(gear_) ? "Tip relief, from height" : "Tip relief, from diameter", std::get<double>(start));
        }
        addThickness();
        addAccuracy();
        if (hasMate(design_)) {
            const Pair& pair = *evaluation_.pair;
            add("Mating gear, teeth", isRack(pair.mate) ? "" : std::to_string(pair.mate.teeth));
            add(isRack(pair.mate) ? "Mating rack, reference line from axis"
                : hasRack(pair)   ? "Mounting distance"
                                  : "Centre distance",
                mountingDistance(pair, pair.centreDistance));
        }
        return lines_;
    }

private:
    void add(const std::string& label, const std::string& text) {
        if (!text.empty()) {
            lines_.emplace_back(label, text);
        }
    }

    void add(const std::string& label, double mm) {
        add(label, withUnit(formatFixed(length(mm), units_), Quantity::Length, units_));
    }

    void addInput(const std::string& label, const char* key) {
        const Parameter& input = parameter(key);
        if (const std::string text = input.format(input.binding.get(design_), units_);
            input.stated(design_) && !text.empty()) {
            add(label, input.quantity == Quantity::DiametralPitch ? text : withUnit(text, input.quantity, units_));
        }
    }

    void addBore() {
        if (gear_.bore && hasShapedBore(gear_)) {
            add("Bore", *gear_.bore);
        }
        if (const auto flat = boreFlatOf(gear_)) {
            add("Bore, across the flat", *flat);
        }
        if (const auto keyway = keywayOf(gear_)) {
            add("Keyway width", keyway->width);
            add("Keyway depth", keyway->depth);
        }
    }

    void addTeeth() {
        const std::string normal = isHelical(gear_) ? ", normal" : "";
        add("Number of teeth", std::to_string(toothCount(gear_)) + (gear_.internal  ? " (internal)"
                                                                    : isRack(gear_) ? " (rack)"
                                                                                    : ""));
        addInput("Module" + normal, "module");
        addInput("Diametral pitch" + normal, "dp");
        addInput("Circular pitch" + normal, "circular-pitch");
        addInput("Transverse module", "transverse-module");
        addInput("Transverse diametral pitch", "transverse-dp");
        addInput("Pressure angle" + normal, "pressure-angle");
        addInput("Transverse pressure angle", "transverse-pressure-angle");
        addInput("Coast flank angle" + normal, "coast-pressure-angle");
        addInput("Helix angle", "helix-angle");
        add("Hand", isHelical(gear_) ? handWords().at(static_cast<std::size_t>(gear_.hand)) : "");
        add("Herringbone", gear_.herringbone ? "yes" : "");
        add("Tooth system", keepsToSystem(design_) ? systemOf(design_)->label : "");
        add("Profile shift", design_.gear.thickness ? "" : formatDigits(gear_.shift, 6));
        add("Root fillet", gear_.fillet == FilletKind::Trochoid
                               ? ""
                               : nameOf(gear_.fillet) + (isGenerated(gear_) ? ", by a special hob" : ", as drawn"));
    }

    void addThickness() {
        const Inspection& inspection = evaluation_.inspection;
        const auto& drawn = design_.tolerance.limits;
        add("Arc thickness, nominal", gear_.normalThickness);
        if (const Tolerance& tolerance = design_.tolerance;
            !tolerance.fit.empty() && !tolerance.upper && !tolerance.lower) {
            add("Fit, " + standardOfFit(tolerance.fit),
                tolerance.fit + (inspection.allowancesToBeConfirmed ? " (limits to be confirmed)" : ""));
        }
        for (const MethodName& name : methodsOn(gear_)) {
            const Measurement& one = inspection.of(name.method);
            if ((name.method != Method::Span && !usesPins(name.method)) || !one.limits || one.problem) {
                continue;
            }
            const std::string label =
                name.method == Method::Span
                    ? say("Span over {} teeth", count(inspection.spanTeeth)).text()
                    : say("{} Ø{}", labelOf(name.method, gear_), length(inspection.pinDiameter)).text(units_);
            const auto [low, high] = std::minmax(one.limits->lower, one.limits->upper);
            const auto figures =
                drawn && methodOn(gear_, drawn->method) == name.method ? figuresOf(*drawn).value : std::nullopt;
            if (figures && std::abs(figures->low - low) < 1e-6) {
                add(label, figures->highText + " / " + figures->lowText);
            } else if (low < high) {
                add(label, formatFixed(length(high), units_) + " / " +
                               withUnit(formatFixed(length(low), units_), Quantity::Length, units_));
            } else {
                add(label, high);
            }
        }
    }

    void addAccuracy() {
        if (const auto& grade = evaluation_.inspection.grade) {
            add(std::string("Accuracy grade, ") + nameOf(grade->standard).label,
                gradeName(grade->standard, grade->number));
        }
        for (const char* key : {"single-pitch", "total-pitch", "total-profile", "total-helix", "runout",
                                "total-composite", "tooth-to-tooth-composite"}) {
            addInput(parameter(key).label + " tolerance", key);
        }
    }

    const Evaluation& evaluation_;
    const Design& design_ = evaluation_.design;
    const Gear& gear_ = evaluation_.gear;
    Units units_;
    std::vector<std::pair<std::string, std::string>> lines_;
};

} // namespace

std::vector<std::pair<std::string, std::string>> dataBlockOf(const Evaluation& evaluation, Units units) {
    return BlockWriter(evaluation, units).lines();
}

std::string dataBlockText(const Evaluation& evaluation, Units units) {
    std::string text;
    for (auto [label, value] : dataBlockOf(evaluation, units)) {
        std::ranges::replace_if(value, [](char c) { return static_cast<unsigned char>(c) < ' '; }, ' ');
        const bool formula = std::string_view("=+-@\"").find(trimmed(value).substr(0, 1)) != std::string_view::npos &&
                             label != "Profile shift";
        text.append(label).append(formula ? "\t'" : "\t").append(value).append("\n");
    }
    return text;
}

} // namespace toothform
