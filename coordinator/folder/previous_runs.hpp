#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <vector>

namespace iop {

/// Moves the run that `folder` holds, if any, to `previous/<number>/`, and points `previous/last` at it. Of the runs
/// before the newest five it deletes the files that are still as we wrote them. Returns a note on each file that moved
/// although it was edited. Throws `std::filesystem::filesystem_error`.
std::vector<std::string> move_run_aside(const std::filesystem::path& folder);

/// The folder of the run before the one in `folder`. It needs no link, which a copy of the folder may have lost.
std::optional<std::filesystem::path> last_run_before(const std::filesystem::path& folder);

}  // namespace iop
