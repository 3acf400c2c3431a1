#pragma once

#include <filesystem>

#include "coordinator/result.hpp"

namespace iop {

/// Writes `file` whole or not at all. Throws `std::system_error`.
void write_whole(const std::filesystem::path& file, const std::string& content);

/// Writes every report of `run` into `folder`. Returns a warning for each that it left out, because a file of the
/// user's has its name. Throws `std::system_error`.
std::vector<std::string> write_reports(const run_summary& run, const std::filesystem::path& folder);

}  // namespace iop
