#pragma once

#include <filesystem>

namespace iop {

/// Whether anything has this name, even a link that leads nowhere.
bool is_present(const std::filesystem::path& path);
/// A regular file, and not a link to one. We write no other kind.
bool is_plain_file(const std::filesystem::path& path);

/// Also to another file system, where the user may have linked a subfolder, and into a folder that is not there yet.
/// Throws `std::filesystem::filesystem_error`.
void move_file(const std::filesystem::path& from, const std::filesystem::path& to);

}  // namespace iop
