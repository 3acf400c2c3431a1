#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "circuits/language/flaws/flaws.hpp"

namespace iop {
namespace {

/// What a driver gives as the key of an instance that its library ends without ever having shown it.
constexpr auto unknown_instance = "an unknown instance";

bool is_one_of(event_kind event, std::initializer_list<event_kind> events) {
    return std::ranges::count(events, event) > 0;
}

/// The step without which an entity never observes `event`.
std::optional<action_kind> step_behind(event_kind event) {
    switch (event) {
        case event_kind::acknowledged:
        case event_kind::unacknowledged: return action_kind::wait_for_acks;
        case event_kind::marked: return action_kind::mark;
        case event_kind::deleted: return action_kind::delete_;
        case event_kind::killed: return action_kind::kill;
        default: return std::nullopt;
    }
}

/// Looks at each step and expectation by itself.
class promise_inspector {
  public:
    explicit promise_inspector(test_case& target) : target_(target) {
        for (const auto& steps : target.script) {
            for (const auto& each : steps) note(each);
        }
    }

    void inspect(const scripted_step& subject) {
        const auto& order = subject.base;
        const auto flaw = [&](const std::string& cause) { target_.add_flaw(subject.place, cause); };
        if (target_.transport == transport_kind::amqp && (order.action >= action_kind::wait_for_acks || order.backdate))
            flaw(fmt::format("'{}' has no effect over AMQP", order.backdate ? "backdate" : name_of(order.action)));
        if (subject.primes) return;
        if (order.number == primer_number) flaw("the number -1 is that of primers, which do not count");
        if (order.action != action_kind::await) return;
        if (subject.within && subject.expected_after > 0s) flaw("'expected_after' has no effect beside 'within'");
        if (subject.is_implicit) return;
        inspect_event({.entity = order.entity,
                       .event = order.event,
                       .number = order.number,
                       .key = order.key,
                       .place = subject.place});
    }

    void inspect(const expectation& promise) {
        const auto flaw = [&](const std::string& cause) { target_.add_flaw(promise.place, cause); };
        if (promise.kind == expectation_kind::reports) {
            if (promise.event == event_kind::decided) flaw("'decided' can be awaited, but is never reported");
            if (promise.when == mark_side::before_mark && !is_reset_by_mark(promise.event)) {
                flaw(fmt::format("a mark does not divide the reports of '{}'", name_of(promise.event)));
            } else if (promise.when == mark_side::before_mark && !does(promise.entity, action_kind::mark)) {
                flaw(fmt::format("nothing comes before the mark of '{}', as it has none", promise.entity));
            }
            return inspect_event(promise);
        }
        if (promise.kind == expectation_kind::answered) return;
        if (promise.among_first && promise.count > *promise.among_first)
            flaw(fmt::format("{} samples cannot be among the first {}", promise.count, *promise.among_first));
        const auto& reader = target_.endpoint_named(promise.reader);
        if (!promise.writer.empty()) inspect_pair(promise, target_.endpoint_named(promise.writer), reader);
        if (promise.concerns_match()) return;
        if (const auto reason = why_no_samples(reader); !reason.empty())
            flaw(fmt::format("'{}' can take no sample: {}", promise.reader, reason));
        inspect_key(promise);
    }

  private:
    void note(const scripted_step& each) {
        const auto& order = each.base;
        actions_.emplace(order.entity, order.action);
        const bool writes = order.action == action_kind::write || order.action == action_kind::stream;
        if (writes && !target_.endpoint_named(order.entity).is_witness) writers_.insert(order.entity);
        if (order.action != action_kind::await) keys_.insert(order.key);
    }

    [[nodiscard]] bool does(const std::string& id, action_kind action) const { return actions_.contains({id, action}); }

    [[nodiscard]] std::string why_no_samples(const endpoint& reader) const {
        const auto& id = reader.spec.id;
        if (writers_.empty()) return "nothing is written";
        if (reader.spec.read_period == infinite && !does(id, action_kind::take) && !does(id, action_kind::resume))
            return "its read_period is infinite, and it has no <take>";
        return "";
    }

    void inspect_pair(const expectation& promise, const endpoint& writer, const endpoint& reader) {
        const auto flaw = [&](const std::string& cause) {
            target_.add_flaw(promise.place, fmt::format("'{}' and '{}' {}", promise.writer, promise.reader, cause));
        };
        if (promise.concerns_match() && writer.role == reader.role)
            flaw("are in one process, where data would not cross the network");
        if (promise.kind != expectation_kind::no_match && !writer.can_meet(reader)) {
            const auto* what = writer.spec.topic != reader.spec.topic     ? "topics"
                               : writer.spec.domain != reader.spec.domain ? "domains"
                                                                          : "routes";
            flaw(fmt::format("are on different {}, so no library could keep this promise", what));
        }
        if (promise.kind >= expectation_kind::no_match && !writers_.contains(promise.writer))
            target_.add_flaw(promise.place, fmt::format("'{}' never writes", promise.writer));
    }

    void inspect_event(const expectation& promise) {
        using enum event_kind;
        const auto event = promise.event;
        const auto& subject = target_.endpoint_named(promise.entity);
        auto reason = why_never_observed(subject, event, target_.transport);
        if (const auto needed = step_behind(event); reason.empty() && needed && !does(promise.entity, *needed))
            reason = fmt::format("it has no <{}> step", name_of(*needed));
        if (reason.empty() && is_one_of(event, {sample, corrupt})) reason = why_no_samples(subject);
        if (reason.empty() && is_one_of(event, {wrote, write_failed}) && !writers_.contains(promise.entity))
            reason = "it never writes";
        if (!reason.empty()) {
            return target_.add_flaw(
                promise.place, fmt::format("'{}' can never report {}: {}", promise.entity, name_of(event), reason));
        }
        const auto require_member = [&](const char* member, bool is_asked_for, std::initializer_list<event_kind> with) {
            if (is_asked_for && !is_one_of(event, with))
                target_.add_flaw(promise.place, fmt::format("a report of {} has no {}", name_of(event), member));
        };
        require_member("key", !promise.key.empty(),
                       {wrote, write_failed, sample, corrupt, disposed, no_writers, operation_failed});
        require_member("number", promise.number.has_value(), {wrote, write_failed, sample, corrupt, timed_out});
        require_member(
            "text", !promise.text.empty(),
            {refused, workaround, write_failed, sample, corrupt, unacknowledged, operation_failed, timed_out});
        inspect_key(promise);
    }

    void inspect_key(const expectation& promise) {
        if (promise.key.empty() || promise.key == unknown_instance || keys_.contains(promise.key)) return;
        target_.add_flaw(promise.place, fmt::format("no writer uses the key '{:.128}'", promise.key));
    }

    test_case& target_;
    std::set<std::pair<std::string, action_kind>> actions_;
    /// Those that write.
    std::set<std::string> writers_;
    std::set<std::string> keys_;
};

}  // namespace

void find_promise_flaws(test_case& target) {
    promise_inspector inspector(target);
    for (const auto& each : target.expectations) inspector.inspect(each);
    for (const auto& steps : target.script) {
        for (const auto& each : steps) inspector.inspect(each);
    }
}

}  // namespace iop
