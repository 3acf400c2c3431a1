#pragma once

#include "coordinator/commands/run_arguments.hpp"
#include "coordinator/record/record_reader.hpp"

namespace iop {

/// Narrows `options` to the cases and pairs that failed `earlier`, with its suites and parameters where `options` names
/// none, and requires their clients. Returns those cases, or nothing when nothing failed. Throws `input_error` when
/// something failed but no case is left to run.
std::optional<catalogue> select_failures(const recorded_run& earlier, run_options& options);

}  // namespace iop
