#pragma once

#include <string>

#include "coordinator/record/result.hpp"

namespace iop {

/// One `testsuite` for each suite and pair. The bytes do not depend on the order in which results finished.
/// Beyond `most_bytes` it leaves out details, and then folds results. GitLab takes no file over 30 MB.
std::string junit_xml(const run_summary& run, std::size_t most_bytes = 25'000'000);

}  // namespace iop
