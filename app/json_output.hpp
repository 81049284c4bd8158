// An answer as JSON, for scripts.
#pragma once

#include "app/command.hpp"

namespace toothform::cli {

/// One object: the sections, if there is an answer, and always `diagnostics`.
std::string asJson(const Result<Answer>& answer);

} // namespace toothform::cli
