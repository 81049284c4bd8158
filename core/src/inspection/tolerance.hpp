// From a drawing's tolerance to allowances, and the gear as it is cut at them.
#pragma once

#include <toothform/inspection.hpp>

namespace toothform {

/// `gear` is at nominal thickness. `instruments` matter if the tolerance is given as a span or over pins.
Result<Allowances> allowancesOf(const Gear& gear, const Tolerance& tolerance, const Instruments& instruments = {});

/// The same gear, with the same tip, cut to this deviation of its arc thickness.
Result<Gear> withAllowance(const Gear& gear, double allowance);

enum class State { Nominal, Upper, Mean, Lower };

double allowanceAt(const Allowances& allowances, State state);

} // namespace toothform
