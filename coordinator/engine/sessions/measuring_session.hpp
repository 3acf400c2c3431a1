#pragma once

#include "coordinator/engine/sessions/circuit_session.hpp"

namespace iop {

/// Repeats the rounds of a measured case until its time is up, and folds the roles' readings into one for each report
/// interval, so that the history grows only with time.
class measuring_session : public circuit_session {
  public:
    measuring_session(run_channel& channel, session_setup setup, measurement plan)
        : circuit_session(channel, std::move(setup)), plan_(std::move(plan)) {}

    bool wind_down() override { return is_winding_down_ = true; }

  private:
    void assign(player& target, control_message assignment) override;
    void take_evidence(player& source, role_report report) override;
    std::size_t choose_round(std::size_t due) override;

    void add_to_lap(const reading& measured);
    void keep_raw_timings(const std::string& bytes);
    void report_interval(const reading& finished);
    std::optional<std::chrono::nanoseconds> clock_error();
    std::string pair_name(std::string_view separator);

    measurement plan_;
    duration started_{};
    duration lap_started_{};
    duration lap_span_{};
    std::int64_t lap_jumps_ = 0;
    reading pending_;
    std::optional<std::chrono::nanoseconds> worst_clock_error_;
    std::size_t raw_bytes_ = 0;
    bool has_more_raw_ = false;
    bool is_winding_down_ = false;
};

}  // namespace iop
