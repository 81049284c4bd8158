#include "inspection/measuring.hpp"

#include "geometry/involute.hpp"
#include "geometry/plane.hpp"
#include "inspection/chords.hpp"
#include "inspection/pins.hpp"
#include "model/messages.hpp"
#include "model/units.hpp"

namespace toothform {
namespace {

Setup overPins(const Gear& gear, double pinDiameter, double reading, double contactRadius) {
    const double halfPitch = pi / gear.teeth;
    const Point centre{0, pinCentreRadius(gear, pinDiameter, reading)};
    const Point contact = polar(contactRadius, halfPitch - involuteHalfAngle(gear, contactRadius));
    const Turn across(gear.teeth % 2 == 0 ? pi : pi - halfPitch);
    return {
        halfPitch, {contact, mirrored(contact), across(mirrored(contact)), across(contact)}, {centre, across(centre)}};
}

} // namespace

std::optional<double> readingAt(const Evaluation& evaluation, Method method, double allowance) {
    const auto touch = touchOf(evaluation.gear, gaugeOf(evaluation.inspection), method, allowance);
    return touch && evaluation.inspection.of(method).limits ? std::optional(touch->reading) : std::nullopt;
}

std::optional<double> allowanceFor(const Evaluation& evaluation, Method method, double reading) {
    return evaluation.inspection.of(method).limits
               ? allowanceOf(evaluation.gear, gaugeOf(evaluation.inspection), method, reading)
               : std::nullopt;
}

std::optional<Setup> setupOf(const Evaluation& evaluation, Method method) {
    const Gear& gear = evaluation.gear;
    const Inspection& inspection = evaluation.inspection;
    const Measurement& measurement = inspection.of(method);
    if (!measurement.limits || !measurement.contactRadius) {
        return std::nullopt;
    }
    const double radius = *measurement.contactRadius;
    if (method == Method::Pins) {
        return overPins(gear, inspection.pinDiameter, measurement.limits->nominal, radius);
    }
    if (method == Method::Span) {
        const Point contact{rollLengthAt(gear, radius), gear.baseRadius};
        return Setup{inspection.spanTeeth % 2 == 0 ? pi / gear.teeth : 0, {contact, mirrored(contact)}, {}};
    }
    if (method == Method::Arc && (radius < gear.formRadius || radius > gear.tipRadius)) {
        return std::nullopt;
    }
    const Point contact = chordContact(gear, method == Method::Arc ? Method::Chord : method);
    return Setup{0, {contact, mirrored(contact)}, {}};
}

Message settingOf(const Evaluation& evaluation, Method method) {
    const Inspection& inspection = evaluation.inspection;
    switch (method) {
    case Method::Arc:
        return say("on ⌀ {}", length(2 * evaluation.gear.referenceRadius));
    case Method::Span:
        return say(inspection.spanTeeth == 1 ? "k = {} tooth" : "k = {} teeth", count(inspection.spanTeeth));
    case Method::Pins:
        return say("⌀ {}", length(inspection.pinDiameter));
    case Method::Chord:
    case Method::ConstantChord:
        break;
    }
    const auto& height = inspection.of(method).height;
    return height ? say("depth {}", length(*height)) : say("off the tooth");
}

} // namespace toothform
