#include <algorithm>
#include <set>

#include "circuits/judging/checks/sample_checks.hpp"
#include "circuits/model/settings/policies.hpp"
#include "tests/circuits/kept_promises.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using observations = std::vector<observation>;

constexpr std::int64_t numbers_in_a_complete_run = 6;

/// Only the first branch of an `<either>` is kept.
std::vector<expectation> promises_of(const test_case& subject) {
    std::vector<expectation> promises;
    for (const auto& each : subject.expectations) {
        const auto* choice = each.as<expected::either>();
        std::ranges::copy(choice == nullptr ? std::vector{each} : choice->branches.front(),
                          std::back_inserter(promises));
    }
    return promises;
}

/// What the promises about one reader ask of its samples.
struct demand {
    std::vector<std::string> writers;
    std::vector<expected::took> exact;
    std::optional<expected::only> only;
    std::optional<std::int64_t> last;
    std::int64_t count = 0;
    std::int64_t first = 1;
    std::int64_t stride = 1;
};

demand demand_on(const std::string& reader, const test_case& subject) {
    using namespace expected;
    demand asked;
    for (const auto& each : promises_of(subject)) {
        const auto ends = each.subjects();
        if (!each.is<matched, of_samples>() || ends.back() != reader) continue;
        if (each.is<matched, expected::delivered, values>() && std::ranges::count(asked.writers, ends.front()) == 0)
            asked.writers.push_back(ends.front());
        if (each.is<of_samples>()) asked.count = std::max(asked.count, each.count());
        std::visit(
            overloaded{[&](const only& one) { asked.only = one; },
                       [&](const expected::took& one) { asked.exact.push_back(one); },
                       [&](const last& one) { asked.last = one.number; },
                       [&](const first& one) { asked.first = one.number.value_or(one.above.value_or(0) + 1); },
                       [&](const thinned& one) { asked.stride = one.gap + 1; },
                       [&](const complete&) { asked.count = std::max(asked.count, numbers_in_a_complete_run); },
                       [&](const received& one) { asked.count = std::max(asked.count, one.among_first.value_or(0)); },
                       [](const auto&) {}},
            each.that);
    }
    if (asked.writers.empty()) asked.writers = {std::ranges::find_if(subject.endpoints, &endpoint::is_writer)->spec.id};
    return asked;
}

/// A sample with just this key and number, and the write that accounts for it.
void add_exact_sample(const endpoint& writer, const std::string& reader, const std::string& key, std::int64_t number,
                      observations& target) {
    auto& taken = sample_in(target.emplace_back(sample_from(writer, reader, number)));
    taken.number = number;
    if (!key.empty()) taken.key = key;
    target.push_back(wrote(writer.spec.id, std::string(taken.key), number, number));
}

/// The writers that the reader matches take turns, or after one sample from each the one that it must hear alone.
void add_samples(const test_case& subject, const std::string& reader, observations& target) {
    auto asked = demand_on(reader, subject);
    const auto add = [&](const std::string& writer, std::int64_t number) {
        target.push_back(sample_from(subject.endpoint_named(writer), reader, number));
    };
    for (const auto& each : asked.exact) {
        const auto& writer = subject.endpoint_named(each.from.empty() ? asked.writers.front() : each.from);
        for (const auto number : each.numbers) add_exact_sample(writer, reader, each.key, number, target);
    }
    if (!asked.exact.empty()) {
        for (const auto& promise : promises_of(subject)) {
            const auto* each = promise.as<expected::received>();
            if (each == nullptr || each->reader != reader || each->from.empty()) continue;
            if (std::ranges::count(asked.exact, each->from, &expected::took::from) == 0) add(each->from, 1);
        }
        return;
    }
    if (asked.only) {
        for (const auto& each : asked.writers) {
            if (asked.only->once_seen && each != asked.only->from) add(each, asked.first);
        }
        asked.writers = {asked.only->from};
    }
    for (std::int64_t turn = 0; turn < asked.count; ++turn) {
        for (const auto& each : asked.writers) {
            for (const auto& key : instances_of({reader, each}, subject)) {
                add(each, asked.first + turn * asked.stride);
                if (!key.empty()) sample_in(target.back()).key = key;
            }
        }
    }
    if (asked.last) add_exact_sample(subject.endpoint_named(asked.writers.front()), reader, "", *asked.last, target);
}

void add_events(const test_case& subject, mark_side when, observations& target) {
    for (const auto& promise : promises_of(subject)) {
        const auto* each = promise.as<expected::reports>();
        if (each == nullptr || each->when != when) continue;
        const history so_far{target};
        std::int64_t present = 0;
        for (const auto* seen : so_far.around_mark(each->entity, each->event, mark_side::after_mark))
            present += each->counts(*seen) ? seen->count : 0;
        for (; present < each->count; ++present) add_promised_event(*each, subject, target);
    }
}

void add_decisions(const test_case& subject, observations& target) {
    for (const auto& each : subject.endpoints)
        target.push_back(
            saw(each.spec.id, subject.expects_refusal_of(each.spec.id) ? event_kind::refused : event_kind::created));
    for (const auto& each : subject.expectations) {
        for (const auto which : values_of<side>()) {
            if (each.is<expected::answered>()) target.push_back(saw(name_of(which), event_kind::answered));
        }
        for (const auto& end : each.subjects()) {
            if (each.is<expected::matched>()) target.push_back(saw(end, event_kind::matched));
            if (const auto* conflict = each.as<expected::incompatible>())
                target.push_back(blamed(end, conflict->policy.front()));
        }
    }
}

void add_marks(const test_case& subject, observations& target) {
    std::set<std::string> marked;
    for (const auto* each : subject.all<expected::reports>()) {
        if (each->when == mark_side::before_mark) marked.insert(each->entity);
    }
    for (const auto& steps : subject.script) {
        for (const auto& each : steps) {
            if (each.base.is<action::mark>()) marked.insert(each.base.entity);
        }
    }
    for (const auto& each : marked) target.push_back(saw(each, event_kind::marked));
}

void add_writes(const test_case& subject, const endpoint& writer, observations& target) {
    const auto& id = writer.spec.id;
    const auto bounds_its_writes = [&](const expected::reports* promise) {
        return promise->entity == id && promise->event == event_kind::wrote && promise->at_most > 0;
    };
    if (std::ranges::any_of(subject.all<expected::reports>(), bounds_its_writes)) return;
    const bool is_complete = std::ranges::count(subject.all<expected::complete>(), id, &expected::complete::from) > 0;
    for (const auto& key : instances_of({id, id}, subject)) {
        target.push_back(wrote(id, key.empty() ? writer.key : key, writer.number.value_or(1),
                               writer.number.value_or(is_complete ? numbers_in_a_complete_run : 2000)));
    }
}

/// All happens at the time 0. What must not happen after a mark goes before it.
void add_timed_events(const test_case& subject, observations& target) {
    for (const auto* each : subject.all<expected::in_time>()) {
        target.insert(target.begin(), saw(each->of.empty() ? each->entity : each->of, each->after));
        if (each->measure({target})) continue;
        observations added;
        add_promised_event({.entity = each->entity, .event = each->event, .key = each->key, .number = each->number},
                           subject, added);
        const bool is_forbidden_later = std::ranges::any_of(subject.all<expected::reports>(), [&](const auto* never) {
            return never->at_most == 0 && never->when == mark_side::after_mark && never->counts(added.front());
        });
        target.insert(is_forbidden_later ? target.begin() : target.end(), added.begin(), added.end());
    }
}

/// A link that has done a little of everything, and the packets that the case asks for.
void add_link(const test_case& subject, history& target) {
    if (!subject.uses_link()) return;
    link_counts counts;
    link_counts::members([&](const char*, auto count) { counts.*count = 1; });
    counts.lost_with_samples = 0;
    const auto ways = subject.all<expected::travels>();
    const auto way = ways.empty() ? carrier_kind::udp : ways.front()->over;
    counts.with_samples = way == carrier_kind::udp || way == carrier_kind::udp6 ? 1 : 0;
    counts.with_samples_over_ipv6 = way == carrier_kind::udp6 ? 1 : 0;
    counts.with_samples_over_tcp = way == carrier_kind::tcp ? 1 : 0;
    auto& wire = target.wire.emplace();
    for (const auto& each : subject.endpoints) {
        target.links[each.role] = counts;
        auto& said = wire.announcements.emplace_back(wire_announcement{each.spec.id}).parameters;
        if (const auto* server = subject.discovery_server()) {
            wire.announcements.back().sender = server->role;
            wire.announcements.back().passage.read_by["another"] = 1;
        }
        for (const auto& row : qos_table()) said[row.name] = row.text(each.spec.qos);
        for (const auto* promise : subject.all<expected::announced>()) {
            if (promise->entity == each.spec.id) said[promise->parameter] = promise->is;
        }
    }
    for (const auto* each : subject.all<expected::marker>()) {
        if (each->is == expected::legibility::readable) wire.sightings[each->label()] = 1;
    }
    for (const auto& each : subject.expectations) {
        for (std::int64_t made = 0; each.is<expected::sent, expected::repaired>() && made < each.count(); ++made)
            wire.samples.push_back({.writer = each.subjects().front(), .passage = {.dropped = 1, .repeated_in = 2}});
    }
}

}  // namespace

observation sample_from(const endpoint& writer, const std::string& reader, std::int64_t number) {
    auto taken = sample(reader, writer.key, writer.number.value_or(number));
    sample_in(taken).bytes = writer.spec.bytes;
    return taken;
}

void add_promised_event(const expected::reports& promise, const test_case& subject, observations& target) {
    if (promise.event == event_kind::sample) {
        const auto& writer = subject.endpoint_named(demand_on(promise.entity, subject).writers.front());
        return add_exact_sample(writer, promise.entity, promise.key, promise.number.value_or(writer.number.value_or(1)),
                                target);
    }
    std::visit(
        [&](auto& details) {
            if constexpr (requires { details.key; }) details.key = promise.key;
            if constexpr (requires { details.text; }) details.text = promise.text;
            if constexpr (requires { details.number; }) details.number = promise.number.value_or(0);
        },
        target.emplace_back(saw(promise.entity, promise.event)).details);
}

history history_that_keeps(const test_case& subject) {
    observations all;
    add_decisions(subject, all);
    add_events(subject, mark_side::before_mark, all);
    add_marks(subject, all);
    for (const auto& each : subject.endpoints) {
        if (subject.expects_refusal_of(each.spec.id)) continue;
        if (each.is_writer()) {
            add_writes(subject, each, all);
        } else if (each.is_witness) {
            all.push_back(sample_from(subject.endpoint_named(witness_writer_id), each.spec.id, 1));
        } else {
            add_samples(subject, each.spec.id, all);
        }
    }
    add_events(subject, mark_side::after_mark, all);
    for (const auto* promise : subject.all<expected::values>()) {
        const auto is_named = [&](const observation& each) {
            return each.entity == promise->reader && each.event == event_kind::sample &&
                   each.number() == promise->number;
        };
        if (promise->number && std::ranges::none_of(all, is_named))
            add_exact_sample(subject.endpoint_named(promise->from), promise->reader, "", *promise->number, all);
        for (auto& each : all) {
            const bool is_its_sample = each.entity == promise->reader && each.event == event_kind::sample;
            if (is_its_sample && subject.endpoint_named(promise->from).key == each.key())
                sample_in(each).text = promise->are;
        }
    }
    add_timed_events(subject, all);
    history kept{all};
    add_link(subject, kept);
    return kept;
}

}  // namespace iop
