#pragma once

#include <string>
#include <vector>

#include "coordinator/record/result.hpp"

namespace iop {

struct baseline_draft {
    /// A known-issue file.
    std::string xml;
    std::size_t failures_covered = 0;
    /// One line for each kind of failure or error that no entry can excuse.
    std::vector<std::string> left_out;
};

/// Drafts entries under which the failures of `run` are known issues, and its other results stay as they are.
baseline_draft draft_baseline(const run_summary& run);

}  // namespace iop
