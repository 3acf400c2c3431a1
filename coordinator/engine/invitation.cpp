#include "coordinator/engine/invitation.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/json.hpp"

namespace iop {

invitation::invitation(run_channel& channel, const std::string& id, const std::string& case_name,
                       const case_needs& needs, const std::vector<const member*>& invited, bool broadcast,
                       duration patience)
    : channel_(channel),
      invite_{.type = control_type::invite,
              .headers = {{header::test_name, case_name}},
              .correlation_id = id,
              .body = to_json_text(needs)},
      deadline_(channel.now() + patience),
      next_repeat_(channel.now() + std::min(repeat_interval, patience / 3)) {
    for (const auto* each : invited) {
        silent_.emplace(each->info.name, each);
        if (!broadcast && each->lost.empty()) channel_.send(each->key, invite_);
    }
    if (broadcast) channel_.broadcast(invite_);
}

void invitation::on_answer(const control_message& answer) {
    if (answer.type != control_type::enlist && answer.type != control_type::decline) return;
    const auto name = answer.text(header::client_name);
    if (silent_.erase(name) == 0 || answer.type == control_type::enlist) return;
    const auto reason = answer.text(header::reason);
    declined_[name] = reason.empty() ? fmt::format("the client '{}' declined", name) : reason;
}

void invitation::on_tick() {
    if (channel_.now() < next_repeat_) return;
    next_repeat_ = channel_.now() + repeat_interval;
    for (const auto& [name, each] : silent_) {
        if (each->lost.empty()) channel_.send(each->key, invite_);
    }
}

bool invitation::is_settled() const {
    // One that has heartbeats must have been heard after the deadline. Otherwise it may be dead, which is no failure.
    return std::ranges::all_of(silent_, [&](const auto& entry) {
        const member& each = *entry.second;
        return !each.lost.empty() || (each.is_plain() ? channel_.now() : each.last_heard) > deadline_;
    });
}

std::optional<fault> invitation::refusal(const member& client, side its_side) const {
    const auto& name = client.info.name;
    if (const auto reason = declined_.find(name); reason != declined_.end()) {
        return fault{fault_kind::declined, name_of(its_side), reason->second};
    }
    if (!silent_.contains(name)) return std::nullopt;
    return fault{fault_kind::ignored_invite, name_of(its_side),
                 fmt::format("the client '{}' ignored the invite: it neither enlisted nor declined", name)};
}

}  // namespace iop
