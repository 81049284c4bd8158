// An answer and its diagnostics as text, for people.
#pragma once

#include "app/command.hpp"

#include <iosfwd>

namespace toothform::cli {

void writeText(std::ostream& out, const Answer& answer, Units units);

/// One line each, with a second for a remedy.
std::string asText(const Diagnostics& diagnostics, Units units);

/// The options that apply a remedy, ready to be added to the command.
std::string asOptions(const Remedy& remedy);

} // namespace toothform::cli
