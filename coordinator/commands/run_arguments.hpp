#pragma once

#include "coordinator/live/run_options.hpp"

#include <boost/program_options/options_description.hpp>

namespace iop {

/// The arguments of `iop run`. Prints the help and returns nothing when they ask for it. Throws `input_error`.
std::optional<run_options> parse_run_options(const std::vector<std::string>& arguments);

struct command_syntax {
    std::string_view usage;
    std::string_view examples;
    std::function<void(boost::program_options::options_description&)> add_own_options;
};

/// The same for a command that makes its own cases, and so has only the options about the lab and the results.
std::optional<run_options> parse_search_options(const std::vector<std::string>& arguments,
                                                const command_syntax& syntax);

/// Hands the engine's `parameters` on to the selection and the timeout. Throws `input_error`.
void apply_run_parameters(run_options& options);

/// The start of a command that runs a case again under the same conditions. It holds no password.
std::string rerun_command(const run_options& options);

}  // namespace iop
