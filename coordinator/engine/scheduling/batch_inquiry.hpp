#pragma once

#include <optional>
#include <string>

#include "circuits/judging/trial.hpp"

namespace iop {

/// Finds the cases behind a fault that struck a whole batch, by running them again in smaller batches.
class batch_inquiry {
  public:
    /// The fault of a batch that one of its cases may have caused: a crash, a hang or a refusal of the role.
    static std::optional<fault> fault_to_trace(const trial& batch);

    /// `batch` names its cases and its pair.
    batch_inquiry(fault struck, std::string batch, std::size_t cases);

    /// A hang costs a whole timeout at each step, so there are few steps.
    [[nodiscard]] std::size_t part_size() const { return (cases_ + parts - 1) / parts; }

    /// Notes how one case has fared. After the last, returns an error if the fault has shown in none: it was real, so
    /// their passing must not hide it.
    std::optional<std::string> settle(const std::vector<fault>& faults);

  private:
    static constexpr std::size_t parts = 8;

    fault struck_;
    std::string batch_;
    std::size_t cases_;
    std::size_t settled_ = 0;
    bool has_recurred_ = false;
};

}  // namespace iop
