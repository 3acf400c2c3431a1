#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "circuits/language/flaws/flaws.hpp"
#include "circuits/model/settings/impairment.hpp"

namespace iop {
namespace {

/// What a driver gives as the key of an instance that its library ends without ever having shown it.
constexpr auto unknown_instance = "an unknown instance";

bool is_one_of(event_kind event, std::initializer_list<event_kind> events) {
    return std::ranges::count(events, event) > 0;
}

/// The steps without one of which an entity never observes `event`.
std::vector<std::string_view> steps_behind(event_kind event) {
    using namespace action;
    switch (event) {
        case event_kind::acknowledged:
        case event_kind::unacknowledged: return {wait_for_acks::name};
        case event_kind::marked: return {mark::name};
        case event_kind::deleted: return {delete_::name, delete_participant::name};
        case event_kind::killed: return {action::kill::name};
        case event_kind::changed:
        case event_kind::change_refused: return {set::name, set_filter::name};
        case event_kind::impaired: return {impair::name, drop::name, tamper::name};
        case event_kind::cut: return {cut::name};
        case event_kind::mended: return {mend::name, "timed cut"};
        case event_kind::frozen: return {freeze::name};
        case event_kind::thawed: return {thaw::name, "timed freeze"};
        case event_kind::respawned: return {respawn::name};
        default: return {};
    }
}

/// Looks at each step and expectation by itself.
class promise_inspector {
  public:
    explicit promise_inspector(test_case& target) : target_(target) {
        for (const auto& steps : target.script) {
            for (const auto& each : steps) note(each);
        }
        for (const auto* each : target.all<expected::refused>()) refused_.insert(each->entity);
    }

    void inspect(const scripted_step& subject) {
        const auto& order = subject.base;
        const auto flaw = [&](const std::string& cause) { target_.add_flaw(subject.place, cause); };
        const auto* writing = order.as<action::writing>();
        const auto* wait = order.as<action::await>();
        if (target_.transport == transport_kind::amqp &&
            (order.is<action::writer_call, action::set, action::set_filter, action::participant_call>() ||
             (writing != nullptr && !order.features().empty())))
            flaw(fmt::format("'{}' has no effect over AMQP", order.features().front()));
        if (target_.transport == transport_kind::amqp && order.is_for_client())
            flaw(fmt::format("<{}> is for cases over DDS", order.name()));
        if (const auto reason = why_useless(order); !reason.empty()) flaw(reason);
        if (!order.is<action::create, action::pause>() && !order.is_for_client())
            require_existence(order.entity, subject.place);
        if (subject.primes) return;
        if ((writing != nullptr && writing->number == primer_number) ||
            (wait != nullptr && wait->number == primer_number))
            flaw("the number -1 is that of primers, which do not count");
        if (wait == nullptr) return;
        if (subject.within && subject.expected_after > 0s) flaw("'expected_after' has no effect beside 'within'");
        if (subject.is_implicit) return;
        if (is_from_outside(wait->event))
            return flaw(
                fmt::format("'{}' cannot be awaited: it has happened when its step ends", name_of(wait->event)));
        inspect_event({.entity = order.entity, .event = wait->event, .key = wait->key, .number = wait->number},
                      subject.place);
    }

    void inspect(const expectation& promise) {
        const auto flaw = [&](const std::string& cause) { target_.add_flaw(promise.place, cause); };
        if (promise.is<expected::refused>()) return;
        const auto ids = promise.subjects();
        for (const auto& id : ids) require_existence(id, promise.place);
        if (const auto* event = promise.as<expected::reports>()) {
            if (event->event == event_kind::decided) flaw("'decided' can be awaited, but is never reported");
            if (event->when == mark_side::before_mark && !is_reset_by_mark(event->event)) {
                flaw(fmt::format("a mark does not divide the reports of '{}'", name_of(event->event)));
            } else if (event->when == mark_side::before_mark && !does(event->entity, action::mark::name)) {
                flaw(fmt::format("nothing comes before the mark of '{}', as it has none", event->entity));
            }
            return inspect_event(*event, promise.place);
        }
        if (const auto* timed = promise.as<expected::in_time>()) {
            if (timed->event == event_kind::decided) flaw("'decided' can be awaited, but is never reported");
            if (!may_occur(timed->after, timed->of))
                flaw(fmt::format("nothing brings about '{}', from which the time counts", name_of(timed->after)));
            return inspect_event(
                {.entity = timed->entity, .event = timed->event, .key = timed->key, .number = timed->number},
                promise.place);
        }
        if (promise.is<expected::sent, expected::repaired, expected::withheld, expected::marker, expected::travels>() &&
            !writers_.contains(ids.front()))
            flaw(fmt::format("'{}' never writes", ids.front()));
        if (const auto* some = promise.as<expected::received>();
            some != nullptr && some->count > some->among_first.value_or(some->count))
            flaw(fmt::format("{} samples cannot be among the first {}", some->count, *some->among_first));
        if (ids.size() == 2)
            inspect_pair(promise, target_.endpoint_named(ids.front()), target_.endpoint_named(ids.back()));
        if (!promise.is<expected::of_samples>()) return;
        if (const auto reason = why_no_samples(target_.endpoint_named(ids.back())); !reason.empty())
            flaw(fmt::format("'{}' can take no sample: {}", ids.back(), reason));
        if (const auto* exact = promise.as<expected::took>()) inspect_key(exact->key, promise.place);
    }

  private:
    void note(const scripted_step& each) {
        const auto& order = each.base;
        actions_.emplace(order.entity, order.name());
        if (order.is_for_client() && order.length() > 0s) actions_.emplace(order.entity, "timed " + order.name());
        if (order.is<action::writing>() && !target_.endpoint_named(order.entity).is_witness)
            writers_.insert(order.entity);
        if (!order.is<action::await>()) keys_.insert(order.key());
        if (const auto* writes = order.as<action::writing>())
            std::ranges::move(writes->keys(), std::inserter(keys_, keys_.end()));
    }

    [[nodiscard]] bool does(const std::string& id, std::string_view action) const {
        return actions_.contains({id, std::string(action)});
    }

    /// At the entity `id`, or without one at any.
    [[nodiscard]] bool may_occur(event_kind event, const std::string& id) const {
        const auto needed = steps_behind(event);
        return std::ranges::any_of(target_.endpoints, [&](const endpoint& each) {
            const auto is_done = [&](std::string_view name) { return does(each.spec.id, name); };
            return (id.empty() || id == each.spec.id) && why_never_observed(each, event, target_.transport).empty() &&
                   (needed.empty() || std::ranges::any_of(needed, is_done));
        });
    }

    [[nodiscard]] std::string why_useless(const step& order) const {
        if (const auto* change = order.as<action::set_filter>()) {
            const auto& spec = target_.endpoint_named(order.entity).spec;
            if (spec.filter_parameters.empty() || change->parameters.size() != spec.filter_parameters.size())
                return fmt::format("the filter of '{}' has {}", spec.id,
                                   counted(std::ssize(spec.filter_parameters), "parameter"));
        }
        if (order.is<action::drop, action::tamper>() &&
            target_.steps<action::drop>().size() + target_.steps<action::tamper>().size() > max_drops_per_role)
            return fmt::format("a case has at most {} <drop> and <tamper> steps", max_drops_per_role);
        const auto* impair = order.as<action::impair>();
        if (impair == nullptr) return "";
        auto wanted = parse_impairment(impair->network);
        if (wanted.loss == 0 && wanted.burst > 1) return "'burst' has no effect without 'loss'";
        return wanted == impairment{.mtu = wanted.mtu, .seed = wanted.seed} ? "this network impairs nothing" : "";
    }

    void require_existence(const std::string& id, const source_place& place) {
        if (refused_.contains(id))
            target_.add_flaw(place, fmt::format("'{}' is to be refused, so it can do nothing", id));
    }

    [[nodiscard]] std::string why_no_samples(const endpoint& reader) const {
        const auto& id = reader.spec.id;
        if (writers_.empty()) return "nothing is written";
        if (reader.spec.read_period == infinite && !does(id, action::take::name) && !does(id, action::resume::name))
            return "its read_period is infinite, and it has no <take>";
        return "";
    }

    void inspect_pair(const expectation& promise, const endpoint& writer, const endpoint& reader) {
        const auto flaw = [&](const std::string& cause) {
            target_.add_flaw(promise.place, fmt::format("'{}' and '{}' {}", writer.spec.id, reader.spec.id, cause));
        };
        if (promise.is<expected::of_match>() && writer.role == reader.role)
            flaw("are in one process, where data would not cross the network");
        if (!promise.is<expected::no_match>() && !writer.can_meet(reader)) {
            const auto* what = writer.spec.topic != reader.spec.topic     ? "topics"
                               : writer.spec.domain != reader.spec.domain ? "domains"
                                                                          : "routes";
            flaw(fmt::format("are on different {}, so no library could keep this promise", what));
        }
        if (!promise.is<expected::matched, expected::incompatible>() && !writers_.contains(writer.spec.id))
            target_.add_flaw(promise.place, fmt::format("'{}' never writes", writer.spec.id));
    }

    void inspect_event(const expected::reports& promise, const source_place& place) {
        using enum event_kind;
        const auto event = promise.event;
        const auto& subject = target_.endpoint_named(promise.entity);
        auto reason = why_never_observed(subject, event, target_.transport);
        if (reason.empty() && !may_occur(event, promise.entity))
            reason = fmt::format("it has no <{}> step", steps_behind(event).front());
        if (reason.empty() && is_one_of(event, {sample, corrupt})) reason = why_no_samples(subject);
        if (reason.empty() && is_one_of(event, {wrote, write_failed}) && !writers_.contains(promise.entity))
            reason = "it never writes";
        if (!reason.empty()) {
            return target_.add_flaw(
                place, fmt::format("'{}' can never report {}: {}", promise.entity, name_of(event), reason));
        }
        const auto require_member = [&](const char* member, bool is_asked_for, std::initializer_list<event_kind> with) {
            if (is_asked_for && !is_one_of(event, with))
                target_.add_flaw(place, fmt::format("a report of {} has no {}", name_of(event), member));
        };
        require_member("key", !promise.key.empty(),
                       {wrote, write_failed, sample, corrupt, disposed, no_writers, operation_failed});
        require_member("number", promise.number.has_value(), {wrote, write_failed, sample, corrupt, timed_out});
        require_member("text", !promise.text.empty(),
                       {refused, workaround, write_failed, sample, corrupt, unacknowledged, operation_failed, timed_out,
                        change_refused});
        inspect_key(promise.key, place);
    }

    void inspect_key(const std::string& key, const source_place& place) {
        if (key.empty() || key == unknown_instance || keys_.contains(key)) return;
        target_.add_flaw(place, fmt::format("no writer uses the key '{:.128}'", key));
    }

    test_case& target_;
    std::set<std::pair<std::string, std::string>> actions_;
    std::set<std::string> refused_;
    /// Those that write.
    std::set<std::string> writers_;
    std::set<std::string> keys_;
};

}  // namespace

void find_promise_flaws(test_case& target) {
    promise_inspector inspector(target);
    for (const auto* each : target.promises()) inspector.inspect(*each);
    for (const auto& steps : target.script) {
        for (const auto& each : steps) inspector.inspect(each);
    }
}

}  // namespace iop
