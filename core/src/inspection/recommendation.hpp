// Which method suits a gear.
#pragma once

#include <toothform/inspection.hpp>

namespace toothform {

/// The method as the object of "measure".
const char* phraseFor(Method method, const Gear& gear);

/// Sets `recommended` and `recommendation` from the measurements. If no instrument is valid, that is the arc.
void recommend(Inspection& inspection, const Gear& gear, const Design& design);

} // namespace toothform
