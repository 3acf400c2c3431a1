#pragma once

#include "circuits/planning/plan.hpp"
#include "control/protocol/message.hpp"

namespace iop {

using header_map = decltype(control_message::headers);

/// TEST_NAME and the case's parameters under the specification's names, for an invite or a role assignment.
header_map specified_headers(const std::string& test_name, const test_case& subject, const std::string& topic);

/// What a role's rounds come to for a client that knows only the Qpid specification: a sender gets one START, and a
/// receiver is asked for its count until that is complete or stands still.
class plain_dialogue {
  public:
    explicit plain_dialogue(const placed_role& part) : part_(part) {}

    /// The request that stands for the round, if any.
    std::optional<control_type> begin_round(std::size_t round, duration now);
    [[nodiscard]] bool is_asked_for_status() const { return part_.on == side::receiver; }

    /// Takes a REPORT, and returns whether to ask again.
    bool take_report(const control_message& report, duration now);

    /// All that the client has told, as observations of its role.
    [[nodiscard]] std::vector<observation> observations() const;

  private:
    placed_role part_;
    bool has_reported_ = false;
    std::optional<std::int64_t> count_;
    std::int64_t awaited_ = 0;
    duration patience_{};
    duration last_progress_{};
};

}  // namespace iop
