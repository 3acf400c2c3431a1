#include <algorithm>
#include <set>

#include "circuits/judging/checks/event_checks.hpp"
#include "tests/circuits/kept_promises.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using observations = std::vector<observation>;

constexpr std::int64_t numbers_in_a_complete_run = 6;

/// Only the first branch of an `<either>` is kept.
std::vector<expectation> promises_of(const test_case& subject) {
    auto promises = subject.expectations;
    std::erase_if(promises, [](const expectation& each) { return each.branch > 1; });
    return promises;
}

/// What the promises about one reader ask of its samples.
struct demand {
    std::vector<std::string> writers;
    std::vector<expectation> exact;
    std::optional<expectation> only;
    std::optional<std::int64_t> last;
    std::int64_t count = 0;
    std::int64_t first = 1;
};

demand demand_on(const std::string& reader, const test_case& subject) {
    using enum expectation_kind;
    demand asked;
    for (const auto& each : promises_of(subject)) {
        if (each.reader != reader || each.kind == incompatible || each.kind == no_match) continue;
        const bool names_a_writer = each.kind == matched || each.kind == delivered || each.kind == values;
        if (names_a_writer && std::ranges::count(asked.writers, each.writer) == 0) asked.writers.push_back(each.writer);
        if (each.kind == only) asked.only = each;
        if (each.kind == took) asked.exact.push_back(each);
        if (each.kind == last) asked.last = each.number;
        if (each.kind == first) asked.first = each.number.value_or(each.above.value_or(0) + 1);
        if (each.kind == complete) asked.count = std::max(asked.count, numbers_in_a_complete_run);
        if (each.kind != matched) asked.count = std::max(asked.count, each.among_first.value_or(each.count));
    }
    if (asked.writers.empty()) asked.writers = {std::ranges::find_if(subject.endpoints, &endpoint::is_writer)->spec.id};
    return asked;
}

/// The writers that the reader matches take turns, or after one sample from each the one that it must hear alone.
void add_samples(const test_case& subject, const std::string& reader, observations& target) {
    auto asked = demand_on(reader, subject);
    const auto add = [&](const std::string& writer, std::int64_t number) -> observation& {
        return target.emplace_back(sample_from(subject.endpoint_named(writer), reader, number));
    };
    for (const auto& each : asked.exact) {
        const auto writer = each.writer.empty() ? asked.writers.front() : each.writer;
        for (const auto number : each.numbers) {
            auto& taken = add(writer, number);
            taken.number = number;
            if (!each.key.empty()) taken.key = each.key;
            target.push_back(wrote(writer, std::string(taken.key), number, number));
        }
    }
    if (!asked.exact.empty()) {
        for (const auto& each : promises_of(subject)) {
            const bool is_about_another = std::ranges::count(asked.exact, each.writer, &expectation::writer) == 0;
            if (each.kind == expectation_kind::received && each.reader == reader && !each.writer.empty() &&
                is_about_another)
                add(each.writer, 1);
        }
        return;
    }
    if (asked.only) {
        for (const auto& each : asked.writers) {
            if (asked.only->once_seen && each != asked.only->writer) add(each, asked.first);
        }
        asked.writers = {asked.only->writer};
    }
    for (auto number = asked.first; number < asked.first + asked.count; ++number) {
        for (const auto& each : asked.writers) add(each, number);
    }
    if (asked.last) {
        const auto key = add(asked.writers.front(), *asked.last).key;
        target.back().number = *asked.last;
        target.push_back(wrote(asked.writers.front(), key, *asked.last, *asked.last));
    }
}

void add_events(const test_case& subject, mark_side when, observations& target) {
    for (const auto& each : promises_of(subject)) {
        if (each.kind != expectation_kind::reports || each.when != when) continue;
        const history so_far{target};
        std::int64_t present = 0;
        for (const auto* seen : so_far.around_mark(each.entity, each.event, mark_side::after_mark))
            present += is_counted_by(each, *seen) ? seen->count : 0;
        for (; present < each.count; ++present) add_promised_event(each, subject, target);
    }
}

}  // namespace

observation sample_from(const endpoint& writer, const std::string& reader, std::int64_t number) {
    auto taken = sample(reader, writer.key, writer.number.value_or(number));
    taken.bytes = writer.spec.bytes;
    return taken;
}

void add_promised_event(const expectation& promise, const test_case& subject, observations& target) {
    observation seen{.entity = promise.entity, .event = promise.event, .key = promise.key, .text = promise.text};
    if (promise.event != event_kind::sample) return target.push_back(seen);
    const auto& writer = subject.endpoint_named(demand_on(promise.entity, subject).writers.front());
    seen = sample_from(writer, promise.entity, 1);
    if (!promise.key.empty()) seen.key = promise.key;
    seen.number = promise.number.value_or(seen.number);
    target.push_back(wrote(writer.spec.id, seen.key, seen.number, seen.number));
    target.push_back(seen);
}

history history_that_keeps(const test_case& subject) {
    observations all;
    std::set<std::string> marked;
    for (const auto& each : subject.endpoints) all.push_back(saw(each.spec.id, event_kind::created));
    for (const auto& each : subject.expectations) {
        if (each.when == mark_side::before_mark) marked.insert(each.entity);
        for (const auto* role : names_of(side{})) {
            if (each.kind == expectation_kind::answered) all.push_back(saw(role, event_kind::answered));
        }
        for (const auto& end : {each.writer, each.reader}) {
            if (each.kind == expectation_kind::matched) all.push_back(saw(end, event_kind::matched));
            if (each.kind == expectation_kind::incompatible) all.push_back(blamed(end, each.policies.front()));
        }
    }
    for (const auto& steps : subject.script) {
        for (const auto& each : steps) {
            if (each.base.action == action_kind::mark) marked.insert(each.base.entity);
        }
    }
    add_events(subject, mark_side::before_mark, all);
    for (const auto& each : marked) all.push_back(saw(each, event_kind::marked));
    for (const auto& each : subject.endpoints) {
        const auto& id = each.spec.id;
        if (each.is_writer()) {
            const auto bounds_its_writes = [&](const expectation& promise) {
                return promise.entity == id && promise.event == event_kind::wrote && promise.at_most > 0;
            };
            if (std::ranges::any_of(subject.expectations, bounds_its_writes)) continue;
            const auto written =
                subject.count_expected(expectation_kind::complete, id) > 0 ? numbers_in_a_complete_run : 2000;
            all.push_back(wrote(id, each.key, each.number.value_or(1), each.number.value_or(written)));
        } else if (each.is_witness) {
            all.push_back(sample_from(subject.endpoint_named(witness_writer_id), id, 1));
        } else {
            add_samples(subject, id, all);
        }
    }
    add_events(subject, mark_side::after_mark, all);
    for (const auto& promise : subject.expectations) {
        for (auto& each : all) {
            const bool is_its_sample = each.entity == promise.reader && each.event == event_kind::sample;
            if (promise.kind != expectation_kind::values || !is_its_sample) continue;
            if (promise.writer.empty() || subject.endpoint_named(promise.writer).key == each.key)
                each.text = promise.values;
        }
    }
    return {all};
}

}  // namespace iop
