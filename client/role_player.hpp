#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "circuits/model/role.hpp"
#include "client/client_steps.hpp"
#include "client/host/host_watch.hpp"
#include "client/processes/driver_log.hpp"
#include "client/processes/driver_pool.hpp"
#include "support/process/stall_meter.hpp"

namespace iop {

/// Reads the body of an ASSIGN_ROLE, confines the role to the interface with those addresses and validates it. Throws
/// `input_error`.
role prepare_role(std::string_view body, const std::string& address, const std::string& ipv6_address = "");

/// Plays one role on one driver process: turns requests into driver lines, and what the driver does into replies.
class role_player {
  public:
    struct handler {
        /// Sends `reply`, which holds only what is particular to it, as the answer to `request`.
        std::function<void(const control_message& request, control_message reply)> reply;
        /// The role of an ASSIGN_ROLE. Throws `input_error` when it must not be played.
        std::function<role(const control_message& request)> admit;
    };

    role_player(surroundings& outside, driver_pool& drivers, const stall_meter& host, std::string id, handler owner);
    role_player(const role_player&) = delete;
    role_player& operator=(const role_player&) = delete;

    /// An ASSIGN_ROLE, START, STATUS_REQUEST or END_ROLE with a SEQUENCE above 0.
    void on_request(const control_message& request);
    /// Kills the driver if its time limit has passed. To be called before the `stall_meter` hears of the tick.
    void on_tick(const network_reading& network);

    [[nodiscard]] bool has_driver() const { return driver_.process != nullptr; }
    /// The role is gone, and the coordinator has been told.
    [[nodiscard]] bool is_over() const { return sequence_ > 0 && !has_driver() && !unreported_fault_ && !open_; }

  private:
    struct open_request {
        control_message message;
        std::chrono::milliseconds time_limit;
        surroundings::time_point deadline;
    };

    void assign(const control_message& request);
    void open_link(const role& part, bool records);
    void on_accepted();
    void start(const control_message& request);
    void on_line(std::string_view line);
    void read_answer(std::string_view line);
    [[nodiscard]] control_message report_of(std::string_view line);
    void on_ended(std::string_view line);
    void on_exit(exit_status status);
    void answer(control_message reply);
    void fail(const char* fault, std::string reason);
    void drop_driver();
    void note_stall();
    [[nodiscard]] control_message final_report(bool complete) const;

    surroundings& outside_;
    driver_pool& drivers_;
    const stall_meter& host_;
    std::string id_;
    handler owner_;
    driver_log log_;
    host_watch watch_;

    std::int64_t sequence_ = 0;
    std::optional<open_request> open_;
    control_message last_reply_;
    /// A fault between two requests, which answers the next.
    std::optional<control_message> unreported_fault_;

    std::size_t round_count_ = 0;
    /// The messages that an AMQP role has sent or received.
    std::optional<std::int64_t> message_count_;
    std::optional<driver_link> link_;
    /// Whether the role may not be played without it.
    bool needs_link_ = false;
    std::optional<client_steps> own_steps_;
    /// Why it has none, although one was asked for.
    std::string link_trouble_;
    bool said_hello_ = false;
    bool said_ended_ = false;
    /// Only a process in which all went well may play another role.
    bool may_reuse_driver_ = true;
    duration longest_stall_{};
    driver_pool::driver driver_;
};

}  // namespace iop
