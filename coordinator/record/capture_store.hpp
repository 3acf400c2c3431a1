#pragma once

#include "circuits/judging/trial.hpp"
#include "coordinator/folder/results_folder.hpp"

namespace iop {

/// A run keeps this much of packet captures.
constexpr std::size_t max_kept_capture_bytes = 256U << 20U;

/// Whether `name` has the form of those that `capture_store` gives.
bool is_capture_name(const std::string& name);

/// Keeps the packet captures in `captures/`.
class capture_store {
  public:
    /// `folder` must outlive it.
    explicit capture_store(results_folder& folder) : folder_(folder) {}

    /// Writes the packets of a trial of the case `name`, and returns the files' paths inside the results folder. Throws
    /// `std::runtime_error`, once, when the run has kept all it may or a file cannot be written.
    std::vector<std::string> keep(const std::string& name, const trial& finished);

  private:
    results_folder& folder_;
    std::size_t kept_bytes_ = 0;
    std::size_t kept_files_ = 0;
    bool has_given_up_ = false;
};

}  // namespace iop
