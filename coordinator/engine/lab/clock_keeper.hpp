#pragma once

#include <map>
#include <string>

#include "control/clock/clock_synchroniser.hpp"
#include "control/clock/clock_track.hpp"
#include "coordinator/engine/lab/roster.hpp"

namespace iop {

/// Follows the clocks of all extended clients side by side, and keeps their offsets in the roster up to date.
class clock_keeper {
  public:
    /// `channel` and `clients` must outlive it.
    clock_keeper(run_channel& channel, roster& clients, clock_settings settings);

    /// Begins to measure the clients that have enlisted since the last call, as far as there is room.
    void admit_members();
    void on_tick();
    /// `arrived` is the coordinator's system clock.
    void on_answer(const control_message& message, clock_time arrived);
    void on_datagram(std::string_view bytes, clock_time arrived);

    /// Whether each client has an estimate, or has had its time to give one.
    [[nodiscard]] bool is_settled() const;
    /// Reports the estimates so far, warns of each client that has none, and reports later ones as they come.
    void begin_reporting();

    /// Null when the client has no estimate.
    [[nodiscard]] const clock_track* track_of(const std::string& name) const;

  private:
    struct client_clock final : clock_line {
        client_clock(run_channel& line, const member& subject, const clock_settings& settings);

        clock_time read_clock() override { return channel.io().precise_wall_time(); }
        void ask(clock_method method, std::int64_t probe) override;
        [[nodiscard]] bool knows_udp_port() const override { return port.has_value(); }

        run_channel& channel;
        const member& client;
        bool wants_udp;
        std::optional<time_port> port;
        clock_synchroniser synchroniser;
        clock_track track;
    };

    void take(client_clock& clock, const std::optional<clock_estimate>& measured);
    [[nodiscard]] std::ptrdiff_t count_unsettled() const;
    void follow(const client_clock& clock);

    run_channel& channel_;
    roster& roster_;
    clock_settings settings_;
    std::map<std::string, client_clock> clocks_;
    std::map<std::string, client_clock*> by_token_;
    /// How many the roster had when none was left waiting for its first measurement.
    std::size_t members_admitted_ = 0;
    duration next_following_{};
    bool is_reporting_ = false;
};

}  // namespace iop
