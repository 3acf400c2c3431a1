#pragma once

#include <string>

#include "coordinator/record/result.hpp"

namespace iop {

/// What `page/run.js` reads.
struct run_json {
    /// The run, a short row for each result, and the shared values. The page parses it when it opens.
    std::string index;
    /// A line for each result, parsed only when that result is shown.
    std::string details;
};

run_json json_of(const run_summary& run);

}  // namespace iop
