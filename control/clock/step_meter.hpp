#pragma once

#include <chrono>
#include <optional>

namespace iop {

/// Measures how far the system clock is set. A time daemon slews the monotonic clock along with it, so the two part
/// only by a step, or while the machine sleeps.
class step_meter {
  public:
    using span = std::chrono::microseconds;

    /// Takes a reading of the system clock between two of the monotonic one.
    void on_reading(span before, span wall, span after) {
        // A program that was held up between the readings would take that for a step.
        if (after - before > std::chrono::milliseconds(5)) return;
        if (!first_) first_ = wall - before;
        const auto step = wall - before - *first_;
        if (std::chrono::abs(step) > std::chrono::abs(farthest_)) farthest_ = step;
    }

    /// The farthest that it has been from where it was at the first reading. Negative is back.
    [[nodiscard]] span farthest() const { return farthest_; }

  private:
    std::optional<span> first_;
    span farthest_{};
};

}  // namespace iop
