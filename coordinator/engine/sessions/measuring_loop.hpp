#pragma once

#include <algorithm>
#include <utility>

#include "circuits/model/evidence/history.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

/// Repeats the rounds of a measured case until its time is up, and folds the roles' readings into one for each report
/// interval, so that the history grows only with time.
class measuring_loop {
  public:
    explicit measuring_loop(measurement plan) : plan_(std::move(plan)) {}

    /// The round to play when `next` would be due. `finished` gets an interval that this completes.
    std::size_t before_round(std::size_t next, duration now, std::optional<reading>& finished) {
        const auto first = plan_.loop_begin + 1;
        if (next == first) started_ = lap_started_ = now;
        if (next != plan_.loop_end + 1) return next;
        const auto lap = now - std::exchange(lap_started_, now);
        // A benchmark's reader times itself. A batch lasts until every reader has reported.
        pending_.span += plan_.datatype.empty() ? lap : lap_span_;
        pending_.longest_lap = std::max(pending_.longest_lap, lap);
        pending_.jumps = std::exchange(lap_jumps_, 0);
        ++pending_.laps;
        const bool is_over = is_winding_down_ || now - started_ >= plan_.length;
        if (is_over || pending_.span >= plan_.report_interval) finished = std::exchange(pending_, {});
        return is_over ? next : first;
    }

    /// Takes one role's reading of this lap.
    void add(const reading& measured) {
        constexpr std::int64_t most = std::int64_t{1} << 40;
        const auto bounded = [&](std::int64_t count) { return std::clamp<std::int64_t>(count, 0, most); };
        pending_.samples += bounded(measured.samples);
        pending_.lost += bounded(measured.lost);
        pending_.p90_ns = std::max(pending_.p90_ns, measured.p90_ns);
        lap_jumps_ += bounded(measured.jumps);
        lap_span_ = duration(bounded(measured.span.count()));
    }

    /// The lap under way is the last.
    void wind_down() { is_winding_down_ = true; }
    [[nodiscard]] const measurement& plan() const { return plan_; }

  private:
    measurement plan_;
    duration started_{};
    duration lap_started_{};
    duration lap_span_{};
    std::int64_t lap_jumps_ = 0;
    reading pending_;
    bool is_winding_down_ = false;
};

}  // namespace iop
