#pragma once

#include <algorithm>
#include <chrono>
#include <optional>

namespace iop {

/// The programs check their time limits this often.
constexpr std::chrono::milliseconds tick_period{50};

/// Measures how far a host holds a program up, by how late its ticks come. One long stop and many short delays add up
/// alike, and the sum runs down again while the ticks are punctual.
class stall_meter {
  public:
    using span = std::chrono::microseconds;

    /// A tick may be `usual_delay` late, on average, without adding to the sum.
    explicit stall_meter(span usual_delay) : usual_delay_(usual_delay) {}

    /// Both take the reading of a monotonic clock. The next tick is due after so many `periods`.
    void on_tick(span now, int periods = 1) {
        stall_ = stall(now);
        allowed_gap_ = (tick_period + usual_delay_) * periods;
        last_tick_ = now;
    }

    [[nodiscard]] span stall(span now) const {
        return last_tick_ ? std::max(span{}, stall_ + (now - *last_tick_ - allowed_gap_)) : span{};
    }

  private:
    span usual_delay_;
    std::optional<span> last_tick_;
    span stall_{};
    span allowed_gap_{};
};

}  // namespace iop
