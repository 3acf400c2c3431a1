#pragma once

#include <filesystem>

#include "coordinator/result.hpp"

namespace iop {

/// Writes every report of `run` into `folder`, each whole or not at all. Throws `std::system_error`.
void write_reports(const run_summary& run, const std::filesystem::path& folder);

}  // namespace iop
