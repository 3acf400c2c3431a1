#pragma once

#include <set>

#include "client/drivers/runtime/observation_log.hpp"
#include "client/drivers/runtime/role_performer.hpp"

namespace iop {

/// Goes through a role's rounds step by step. It performs the steps that need no library: `await`, `mark` and `pause`.
class round_player : public role_performer {
  public:
    role_report play_round(std::size_t round) final;

  protected:
    /// Throws `input_error` for a role that is not valid. A request on `stop` makes every wait throw.
    round_player(role plan, const std::stop_token& stop);

    /// Returns whether the round goes on. A wait's time counts from `wait_start`, the end of the last other step.
    virtual bool perform(const step& order, steady_time wait_start);
    virtual role_report report(bool complete) { return {.complete = complete, .observations = log_.drain()}; }

    [[nodiscard]] const role& plan() const { return plan_; }
    observation_log& log() { return log_; }

  private:
    const role plan_;
    std::set<const step*> priming_awaits_;
    observation_log log_;
    std::stop_callback<std::function<void()>> on_stop_;
};

}  // namespace iop
