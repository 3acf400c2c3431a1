#include "circuits/planning/batch.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

namespace iop {
namespace {

/// A case alone streams at 1 ms. So many streams at that pace would only keep the host busy.
constexpr duration shared_stream_period = 100ms;

/// No role's name starts with a digit.
std::string prefixed(std::size_t member, const std::string& name) { return fmt::format("{}_{}", member, name); }

bool is_wait(const scripted_step& each) { return each.base.is<action::await, action::wait_for_acks>(); }

scripted_step shared(scripted_step own, std::size_t member) {
    own.base.entity = prefixed(member, own.base.entity);
    own.base.optional = true;
    if (auto* stream = own.base.as<action::stream>()) stream->period = stream->period.value_or(shared_stream_period);
    return own;
}

/// All members act before any waits, so that their waits overlap.
stage merge_stage(const std::vector<test_case>& members, std::size_t index) {
    stage actions;
    stage waits;
    for (std::size_t member = 0; member < members.size(); ++member) {
        if (index >= members[member].script.size()) continue;
        bool has_waited = false;
        for (const auto& each : members[member].script[index]) {
            has_waited = has_waited || is_wait(each);
            (has_waited ? waits : actions).push_back(shared(each, member));
        }
    }
    actions.insert(actions.end(), waits.begin(), waits.end());
    return actions;
}

}  // namespace

test_case merge_batch(const std::vector<test_case>& members) {
    const auto& first = members.at(0);
    test_case merged{.suite = first.suite,
                     .name = fmt::format("{} and {} more", first.name, members.size() - 1),
                     .transport = first.transport,
                     .network = first.network,
                     .security = first.security,
                     .uses_own_credentials = first.uses_own_credentials};
    std::size_t stages = 0;
    for (std::size_t member = 0; member < members.size(); ++member) {
        stages = std::max(stages, members[member].script.size());
        for (auto each : members[member].endpoints) {
            each.spec.id = prefixed(member, each.spec.id);
            each.spec.topic += fmt::format("_{}", member);
            merged.endpoints.push_back(std::move(each));
        }
        for (const auto& each : members[member].topics)
            merged.topics.emplace_back(each).name += fmt::format("_{}", member);
    }
    for (std::size_t index = 0; index < stages; ++index) merged.script.push_back(merge_stage(members, index));
    return merged;
}

std::vector<history> split_batch(const history& observed, std::size_t members) {
    std::vector<history> parts(members, history{.faults = observed.faults, .links = observed.links});
    // Every member would repeat the whole log, so it is kept only where it explains a fault.
    for (auto& part : parts) {
        if (!observed.faults.empty()) part.logs = observed.logs;
    }
    for (const auto& each : observed.observations) {
        const auto& id = each.entity;
        std::size_t member = members;
        const auto* const rest = std::from_chars(id.data(), id.data() + id.size(), member).ptr;
        if (member < members && *rest == '_') {
            parts[member].observations.emplace_back(each).entity = rest + 1;
        } else if (each.event != event_kind::peer_joined) {
            for (auto& part : parts) part.observations.push_back(each);
        }
    }
    return parts;
}

}  // namespace iop
