#pragma once

#include <deque>
#include <map>
#include <memory>
#include <optional>
#include <string>

#include "circuits/model/client_info.hpp"
#include "circuits/security/own_identity.hpp"
#include "client/role_player.hpp"
#include "client/surroundings.hpp"

namespace iop {

struct client_limits {
    /// How long the run that holds the client, or else the broker, may stay away.
    duration silence_timeout = 60s;
    /// How long to try for the first connection.
    duration connect_timeout = 10s;
    /// Roles in play at once. Each is a process.
    std::size_t max_roles = 512;
    /// How many ended roles are remembered, so that a repeated request cannot start one again.
    std::size_t max_ended_roles = 16384;
    /// Whether a role may bring types, which the driver then compiles and loads.
    bool accepts_types = false;
    /// Set if the user has given it some.
    std::optional<own_credentials> credentials;
};

/// The client's side of `docs/protocol.md`. It does no I/O.
class client_engine {
  public:
    /// `self` lacks only the address. `client_id` is random for each process; `broker` is for messages.
    client_engine(surroundings& outside, client_info self, std::string client_id, std::string broker,
                  client_limits limits);

    /// `local_address` is that of the interface that reaches the broker.
    void on_link_up(const std::string& local_address, const std::string& ipv6_address = "");
    void on_link_down(const std::string& cause);
    /// They depend on the broker, which may be another after an outage.
    void set_amqp_lacks(string_map lacks);
    void on_message(const control_message& message);
    /// To be called every `tick_interval`. It enforces every time limit.
    void on_tick();
    /// Longer while it has no role, so that a host can have a thousand clients. A message or a tick may change it.
    [[nodiscard]] duration tick_interval() const { return tick_period * periods_per_tick(); }
    /// Kills every driver and finishes. All later events are ignored.
    void stop(int status, const std::string& reason);

  private:
    struct hold {
        std::string run_id;
        surroundings::time_point last_heard;
    };

    struct outage {
        surroundings::time_point since;
        std::string cause;
    };

    void dispatch(const control_message& message);
    void on_compulsory_invite(const control_message& invite);
    void on_named_invite(const control_message& invite);
    void on_role_request(const control_message& request);
    void tell_time(const control_message& request);
    void release();
    [[nodiscard]] int periods_per_tick() const { return idle_ticks_ < ticks_before_rest ? 1 : 10; }
    role_player& player_of(const std::string& role_id);
    [[nodiscard]] role admit(const control_message& request) const;
    void retire_ended_roles();
    void drop_roles();
    void enlist(const control_message& invite, std::string body);
    void decline(const control_message& invite, const std::string& reason, bool busy = false);
    void reply(const control_message& request, control_message answer);

    surroundings& outside_;
    client_info self_;
    std::string client_id_;
    std::string broker_;
    client_limits limits_;

    bool was_connected_ = false;
    bool stopped_ = false;
    std::optional<outage> outage_;
    std::optional<hold> hold_;
    std::deque<std::string> released_runs_;

    driver_pool drivers_{outside_};
    /// A client does little, so a host that is merely busy delays it by less than this.
    stall_meter host_{25ms};
    static constexpr int ticks_before_rest = 4;
    int idle_ticks_ = 0;

    using players = std::map<std::string, std::unique_ptr<role_player>>;
    players roles_;
    /// Kept apart so that a tick costs nothing for them.
    players ended_roles_;
    std::deque<std::string> ended_order_;
};

}  // namespace iop
