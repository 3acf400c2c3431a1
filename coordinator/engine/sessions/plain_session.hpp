#pragma once

#include "coordinator/engine/sessions/circuit_session.hpp"

namespace iop {

/// TEST_NAME and the case's parameters under the specification's names, for an invite or a role assignment.
header_map specified_headers(const std::string& test_name, const test_case& subject, const std::string& topic);

/// A circuit with a client that knows only the Qpid specification. Such a sender gets one START, and such a receiver is
/// asked for its count until that is complete or stands still. It need not say what it answers, so only one request to
/// such a client is open at a time, and none is repeated.
class plain_session : public circuit_session {
  public:
    /// `clients` must outlive it.
    plain_session(run_channel& channel, session_setup setup, roster& clients)
        : circuit_session(channel, std::move(setup)), roster_(clients) {}

  private:
    /// What a plain player has told, and what it is still to receive.
    struct progress {
        bool has_reported = false;
        std::optional<std::int64_t> count;
        std::int64_t awaited = 0;
        duration patience{};
        duration last_change{};
    };

    void assign(player& target, control_message assignment) override;
    void start_round(player& target, std::size_t round) override;
    void ask_for_status(player& target) override;
    void end_role(player& target) override;
    void send_request(player& target) override;
    void watch_request(player& target) override;
    [[nodiscard]] bool answers(const control_message& reply, const player& asked) const override;
    void take_report(player& source, const control_message& reply) override;
    void advance() override;

    roster& roster_;
    std::map<const player*, progress> progress_;
};

}  // namespace iop
