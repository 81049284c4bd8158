// What the subcommands that mesh the tooth share.
#pragma once

#include "app/command.hpp"

namespace toothform::cli {

/// `options`, then --mesh and --element-size.
std::vector<Option> withMeshOptions(std::vector<Option> options);

MeshOptions meshOptionsOf(const Request& request);

/// The note that goes with every stress.
Diagnostic nominalStressNote();

} // namespace toothform::cli
