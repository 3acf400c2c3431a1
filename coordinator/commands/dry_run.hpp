#pragma once

#include "coordinator/live/run_options.hpp"

namespace iop {

/// What a run would play, and about how long it would take. It asks no broker and starts nothing.
std::string dry_run_text(const catalogue& selected, const run_options& options);

}  // namespace iop
