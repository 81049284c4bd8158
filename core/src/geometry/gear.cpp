// From a design to its gear.
#include "geometry/generate.hpp"
#include "model/messages.hpp"
#include "model/parameter.hpp"

namespace toothform {

Result<Gear> makeGear(const Design& design) {
    if (auto outside = checkLimits(design); !outside.empty()) {
        return fail(std::move(outside));
    }
    return generateWithAdvice({design.normalModule, design.normalPressureAngle, design.gear});
}

} // namespace toothform
