#include "model/automatic.hpp"

namespace toothform {

Value valueInForce(const Evaluation& evaluation, std::string_view key) {
    const Gear& gear = evaluation.gear;
    if (key == "cutter-radius") {
        return gear.cutterTipRadius / gear.normalModule;
    }
    if (key == "tip-diameter") {
        return 2 * gear.tipRadius;
    }
    if (key == "face-width") {
        return gear.faceWidth;
    }
    return {};
}

} // namespace toothform
