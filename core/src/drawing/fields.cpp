#include <toothform/drawing.hpp>
#include <toothform/inputs.hpp>

namespace toothform {

const std::vector<DrawingField>& drawingFields() {
    static const std::vector<DrawingField> all = [] {
        std::vector<DrawingField> fields;
        std::string group;
        const auto inputs = [&](std::initializer_list<const char*> keys) {
            for (const char* key : keys) {
                const Parameter& input = parameter(key);
                fields.push_back({key, group, input.label, input.symbol, input.quantity, false});
            }
        };
        const auto figure = [&](const char* key, const char* label, const char* symbol) {
            fields.push_back({key, group, label, symbol});
        };
        group = "Teeth";
        inputs({"teeth", "internal", "rack", "module", "dp", "circular-pitch", "pressure-angle", "shift", "system",
                "helix-angle", "hand", "herringbone"});

        inputs({"transverse-module", "transverse-dp", "transverse-pressure-angle", "coast-pressure-angle"});
        group = "Sizes";
        inputs({"spline"});
        figure("reference-diameter", "Pitch diameter", "d");
        figure("base-diameter", "Base diameter", "d_{b}");
        figure("tip-diameter", "Tip diameter", "d_{a}");
        figure("root-diameter", "Root diameter", "d_{f}");
        figure("tooth-addendum", "Addendum", "h_{a}");
        figure("tooth-dedendum", "Dedendum", "h_{f}");
        figure("whole-depth", "Whole depth", "h");
        figure("face-width", "Face width", "b");
        figure("lead", "Lead", "p_{z}");
        inputs({"pitch-height", "mate-teeth"});
        figure("center-distance", "Centre distance", "a");
        inputs({"part", "drawing-number", "material"});
        group = "Thickness and accuracy";
        figure("thickness", "Arc thickness", "s");
        figure("space-width", "Space width", "e");
        figure("chord", "Chord", "s_{c}");
        figure("chordal-height", "Chordal height", "h_{c}");
        inputs({"span-teeth"});
        figure("span", "Span", "W_{k}");
        inputs({"pin"});
        figure("pins", "Pins or balls", "M");
        figure("rollers", "Over rollers", "M_{R}");
        inputs({"fit", "grade", "grade-standard", "runout", "total-composite", "tooth-to-tooth-composite"});
        return fields;
    }();
    return all;
}

} // namespace toothform
