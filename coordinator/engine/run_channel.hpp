#pragma once

#include "coordinator/engine/engine_io.hpp"
#include "support/process/stall_meter.hpp"

namespace iop {

/// A run's line to its clients: it addresses and stamps messages, and keeps the time in which replies are due.
class run_channel {
  public:
    run_channel(engine_io& io, std::string run_id);

    static std::string reply_address(const std::string& run_id);

    void broadcast(control_message message) { send(std::string(broadcast_key), std::move(message)); }
    void send(const std::string& key, control_message message);

    /// Time in which a reply could have come. It stands still while the broker is away or silent, or this process is
    /// stopped, so that none of those counts against a client.
    [[nodiscard]] duration now() const { return now_; }
    void advance_clock();
    void set_connected(bool connected);
    [[nodiscard]] bool is_connected() const { return connected_; }

    /// Takes any message as a sign that the broker works. Returns false for the channel's own echo, which is no reply.
    bool on_message(const control_message& message);
    /// For how long the broker has passed on nothing, not even a message from the coordinator to itself.
    [[nodiscard]] duration broker_silence() const { return echoes_ ? silence_ : duration{}; }

    /// How far its own host is holding the coordinator up.
    [[nodiscard]] duration stall() const { return host_.stall(io_.steady_time()); }
    /// Whether its ticks come late, long before that counts as a stall.
    [[nodiscard]] bool is_lagging() const { return lag_.stall(io_.steady_time()) > tick_period; }
    /// To be called after all else that a tick does.
    void end_tick();

    [[nodiscard]] const std::string& run_id() const { return run_id_; }
    [[nodiscard]] engine_io& io() const { return io_; }

  private:
    engine_io& io_;
    std::string run_id_;
    bool connected_ = false;
    /// An echo has come back, so the broker's permissions allow them.
    bool echoes_ = false;
    /// Since the last message, and since the first echo after it was sent.
    duration quiet_{};
    duration silence_{};
    duration next_echo_{};
    bool awaits_echo_ = false;
    duration now_{};
    duration last_reading_;
    /// Judging a burst of reports takes the coordinator this long on a busy host.
    stall_meter host_{200ms};
    stall_meter lag_{2 * tick_period};
};

/// An unanswered request is repeated this often, because a broker that restarts loses messages.
constexpr duration repeat_interval = 2s;

}  // namespace iop
