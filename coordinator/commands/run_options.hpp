#pragma once

#include "control/control_link.hpp"
#include "coordinator/catalogue.hpp"
#include "coordinator/engine/engine_settings.hpp"

namespace iop {

struct run_options {
    broker_settings broker;
    selection wanted;
    engine_settings engine;
    std::filesystem::path results = "results";
    std::vector<std::string> known_issue_files;
    /// The results folder of the run whose failures alone are to run.
    std::optional<std::filesystem::path> rerun_failed;
    std::optional<duration> max_time;
    /// How long the broker may be away once it has been reached.
    duration broker_timeout = 60s;
    bool local = false;
    /// For the clients of `--local`. Empty: loopback.
    std::string interface;
    bool strict = false;
};

/// The arguments of `iop run`. Prints the help and returns nothing when they ask for it. Throws `input_error`.
std::optional<run_options> parse_run_options(const std::vector<std::string>& arguments);

/// Hands the engine's `parameters` on to the selection and the timeout. Throws `input_error`.
void apply_run_parameters(run_options& options);

/// The start of a command that runs a case again under the same conditions. It holds no password.
std::string rerun_command(const run_options& options);

}  // namespace iop
