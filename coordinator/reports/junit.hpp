#pragma once

#include <filesystem>

#include "coordinator/result.hpp"

namespace iop {

/// Writes one `testsuite` for each suite and pair. The bytes do not depend on the order in which results finished, and
/// `file` is never seen half written. Throws `std::system_error`.
void write_junit(const run_summary& run, const std::filesystem::path& file);

}  // namespace iop
