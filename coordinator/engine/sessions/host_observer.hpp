#pragma once

#include "control/clock/step_meter.hpp"
#include "coordinator/engine/run_channel.hpp"

namespace iop {

/// Gathers what the hosts and the broker do to one circuit, from its replies and from the coordinator's own clocks.
class host_observer {
  public:
    explicit host_observer(const run_channel& channel);

    /// `asked` is the system clock when the request was first sent. Throws `input_error` for a malformed report.
    void on_reply(const std::string& client, const control_message& reply, duration asked);
    /// `taken` is the time from the first sending of a START to its reply.
    void on_round(const std::string& client, const control_message& reply, duration taken);
    void on_tick();
    /// To be called at each reply and tick.
    void look();

    [[nodiscard]] const stall_map& stalls() const { return stalls_; }
    [[nodiscard]] const host_evidence& evidence() const { return evidence_; }

  private:
    void note_stall(const std::string& host, duration length);
    void note_clock(const std::string& client, duration asked, duration told);

    const run_channel& channel_;
    step_meter clock_;
    stall_map stalls_;
    host_evidence evidence_;
};

}  // namespace iop
