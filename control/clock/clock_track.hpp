#pragma once

#include <vector>

#include "control/clock/clock_estimate.hpp"

namespace iop {

/// Once measured, the rate at which two clocks run apart is taken to change by no more than this. It is the tolerance
/// that NTP assumes.
constexpr double max_clock_wander = 15e-6;

/// A client's clock over a run. Adding a run's recorded estimates to an empty track gives the track that the run had.
class clock_track {
  public:
    enum class change {
        /// The track already knew better, as when the estimate was made under load, and has left it out.
        none,
        refined,
        /// Drift cannot explain the estimate: one of the clocks was set.
        jumped
    };

    change add(const clock_estimate& measured);

    /// The offset and its bound at any time of the coordinator's clock. The track must not be empty.
    [[nodiscard]] clock_estimate at(clock_time time) const;

    /// Oldest first.
    [[nodiscard]] const std::vector<clock_estimate>& estimates() const { return estimates_; }

  private:
    [[nodiscard]] clock_estimate predicted(clock_time time) const;

    std::vector<clock_estimate> estimates_;
};

}  // namespace iop
