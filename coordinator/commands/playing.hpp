#pragma once

#include "coordinator/engine/case_source.hpp"
#include "coordinator/live/run_options.hpp"

/// What the commands that play cases share.
namespace iop {

/// Throws `input_error` for a bad known-issue file.
run_header header_of(const run_options& options, string_map suite_arguments);

/// Settles the interface of a local lab, which may be in a private network that this process then enters. It has to
/// come before any thread starts. Throws `input_error`.
void choose_network(run_options& options);

/// Returns how long it took. Whatever ends it, but for a mistake in the arguments, there are reports to write.
duration play(run_options options, case_source& cases, run_output& output);

}  // namespace iop
