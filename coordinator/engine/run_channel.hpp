#pragma once

#include "control/stall_meter.hpp"
#include "coordinator/engine/engine_io.hpp"

namespace iop {

/// A run's line to its clients: it addresses and stamps messages, and keeps the time in which replies are due.
class run_channel {
  public:
    run_channel(engine_io& io, std::string run_id);

    static std::string reply_address(const std::string& run_id);

    void broadcast(control_message message) { send(std::string(broadcast_key), std::move(message)); }
    void send(const std::string& key, control_message message);

    /// Time in which a reply could have come. It stands still while the broker is away or this process is stopped, so
    /// that neither counts against a client.
    [[nodiscard]] duration now() const { return now_; }
    void advance_clock();
    void set_connected(bool connected);
    [[nodiscard]] bool is_connected() const { return connected_; }

    /// How far its own host is holding the coordinator up.
    [[nodiscard]] duration stall() const { return host_.stall(io_.steady_time()); }
    /// To be called after all else that a tick does.
    void end_tick() { host_.on_tick(io_.steady_time()); }

    [[nodiscard]] const std::string& run_id() const { return run_id_; }
    [[nodiscard]] engine_io& io() const { return io_; }

  private:
    engine_io& io_;
    std::string run_id_;
    bool connected_ = false;
    duration now_{};
    duration last_reading_;
    /// Judging a burst of reports takes the coordinator this long on a busy host.
    stall_meter host_{200ms};
};

/// An unanswered request is repeated this often, because a broker that restarts loses messages.
constexpr duration repeat_interval = 2s;

}  // namespace iop
