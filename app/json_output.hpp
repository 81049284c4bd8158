// An answer as JSON, for scripts.
#pragma once

#include "app/command.hpp"

#include <iosfwd>

namespace toothform::cli {

/// One object: the sections, if there is an answer, and always `diagnostics`.
void writeJson(std::ostream& out, const Result<Answer>& answer);

} // namespace toothform::cli
