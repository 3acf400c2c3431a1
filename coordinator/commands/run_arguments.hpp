#pragma once

#include "coordinator/live/run_options.hpp"

namespace iop {

/// The arguments of `iop run`. Prints the help and returns nothing when they ask for it. Throws `input_error`.
std::optional<run_options> parse_run_options(const std::vector<std::string>& arguments);

/// Hands the engine's `parameters` on to the selection and the timeout. Throws `input_error`.
void apply_run_parameters(run_options& options);

/// The start of a command that runs a case again under the same conditions. It holds no password.
std::string rerun_command(const run_options& options);

}  // namespace iop
