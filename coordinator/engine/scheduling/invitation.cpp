#include "coordinator/engine/scheduling/invitation.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace iop {

invitation::invitation(run_channel& channel, roster& clients, control_message invite,
                       const std::vector<const member*>& invited, bool broadcast, duration patience)
    : channel_(channel),
      roster_(clients),
      invite_(std::move(invite)),
      patience_(patience),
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
    const auto found = silent_.find(name);
    if (found == silent_.end()) return;
    // After the deadline, such an answer may be one to the probe.
    if (is_unlabelled(answer, channel_.run_id()) && channel_.now() > deadline_) return;
    silent_.erase(found);
    if (answer.type == control_type::enlist) return;
    const auto reason = answer.text(header::reason);
    declined_[name] = reason.empty() ? fmt::format("the client '{}' declined", name) : reason;
}

void invitation::on_tick() {
    if (channel_.now() > deadline_) probe_plain_clients();
    if (channel_.now() < next_repeat_) return;
    next_repeat_ = channel_.now() + repeat_interval;
    for (const auto& [name, each] : silent_) {
        if (each->lost.empty() && (!each->is_plain() || channel_.now() < deadline_)) channel_.send(each->key, invite_);
    }
}

/// A plain client has no heartbeat, but must answer a compulsory invite.
void invitation::probe_plain_clients() {
    const bool is_first = !std::exchange(has_probed_, true);
    for (const auto& [name, each] : silent_) {
        if (!each->is_plain() || !each->lost.empty() || each->last_heard > deadline_) continue;
        if (is_first) {
            channel_.broadcast({.type = control_type::invite, .correlation_id = enlistment_id});
        } else if (channel_.now() > deadline_ + patience_) {
            roster_.give_up(
                name, fmt::format("the client '{}' answers no invite: it died, is frozen or is cut off from the broker",
                                  name));
        }
    }
}

bool invitation::is_settled() const {
    // A client must have been heard after the deadline. Otherwise it may be dead, which is no failure.
    return std::ranges::all_of(silent_, [&](const auto& entry) {
        const member& each = *entry.second;
        return !each.lost.empty() || each.last_heard > deadline_;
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
