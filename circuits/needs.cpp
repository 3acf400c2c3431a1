#include "circuits/needs.hpp"

#include <algorithm>

namespace iop {
namespace {

bool counts_exactly(const expectation& promise) {
    return promise.kind >= expectation_kind::delivered || promise.at_most ||
           (promise.kind == expectation_kind::first && promise.number.value_or(1) != 1);
}

/// Whether the case still tests the same when `writer` writes without pause from its creation to the end.
bool bears_free_running(const test_case& subject, const endpoint& writer) {
    if (std::ranges::any_of(subject.expectations, counts_exactly)) return false;
    std::size_t stage_of_creation = 0;
    std::optional<action_kind> last_write;
    for (std::size_t index = 0; index < subject.script.size(); ++index) {
        for (const auto& each : subject.script[index]) {
            const auto action = each.base.action;
            if (each.base.entity != writer.spec.id) continue;
            if (action == action_kind::create) stage_of_creation = index;
            if (action == action_kind::stop) return false;
            if (action != action_kind::write && action != action_kind::stream) continue;
            if (!last_write && index > stage_of_creation + 1) return false;
            last_write = action;
        }
    }
    return last_write == action_kind::stream || std::ranges::all_of(subject.expectations, &expectation::concerns_match);
}

}  // namespace

case_needs needs_of(const test_case& subject) {
    case_needs needs;
    const auto add = [&](const endpoint& source, std::string need) {
        auto& list = source.on == side::sender ? needs.sender : needs.receiver;
        if (std::ranges::find(list, need) == list.end()) list.push_back(std::move(need));
    };
    for (const auto& each : subject.endpoints) {
        for (auto& need : needs_of(each.spec)) add(each, std::move(need));
        if (each.is_writer() && !each.is_control && !bears_free_running(subject, each)) add(each, scripted_writes_need);
        if (subject.participant_lease > 0s)
            add(each, "participant.lease=" + format_duration(subject.participant_lease));
    }
    for (const auto& steps : subject.script) {
        for (const auto& each : steps) {
            if ((each.base.action <= action_kind::pause && !each.base.backdate) || is_metering(each.base.action))
                continue;
            const auto& performer = subject.endpoint_named(each.base.entity);
            add(performer, name_of(performer.spec.kind) +
                               ".step=" + (each.base.backdate ? "backdate" : name_of(each.base.action)));
        }
    }
    for (const auto& each : subject.expectations) {
        if (each.kind != expectation_kind::reports) continue;
        const auto& observer = subject.endpoint_named(each.entity);
        add(observer, name_of(observer.spec.kind) + ".event=" + name_of(each.event));
    }
    // A client's DDS library has no say in what its AMQP driver can do.
    for (auto* list : {&needs.sender, &needs.receiver}) {
        for (auto& need : *list) need.insert(0, subject.transport == transport_kind::dds ? "" : amqp_need_prefix);
    }
    return needs;
}

}  // namespace iop
