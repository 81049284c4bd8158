// All that follows from a design at once. The window, the sheets and the command line start from this one value.
#pragma once

#include <toothform/design.hpp>
#include <toothform/gear.hpp>

namespace toothform {

struct Evaluation {
    Design design;
    Gear gear; ///< at nominal thickness
};

Result<Evaluation> evaluate(const Design& design);

} // namespace toothform
