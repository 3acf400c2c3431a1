#pragma once

#include <string>

#include "support/process/unique_fd.hpp"

namespace iop {

/// A driver's folder, which only this user can enter. It is removed with all that it holds on destruction.
class private_folder {
  public:
    /// In TMPDIR if that is set, else in memory if possible. Throws `std::system_error`.
    private_folder();
    ~private_folder();
    private_folder(const private_folder&) = delete;
    private_folder& operator=(const private_folder&) = delete;

    [[nodiscard]] const std::string& path() const { return path_; }

  private:
    std::string path_;
    /// Shows other processes that the folder is in use. The kernel drops it however this one ends.
    unique_fd lock_;
};

/// Removes the private folders of this user and host whose process was killed.
void remove_abandoned_folders();

}  // namespace iop
