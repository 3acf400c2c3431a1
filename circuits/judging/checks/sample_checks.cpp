#include "circuits/judging/checks/sample_checks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "circuits/judging/checks/tracing.hpp"

namespace iop {
namespace {

std::string from(const std::string& writer) { return writer.empty() ? "" : " from " + writer; }

/// "sample 3" or "sample 3 and 2 others".
std::string sample_and_others(std::int64_t first, std::int64_t total) {
    return fmt::format("sample {}{}", first, total > 1 ? " and " + counted(total - 1, "other") : "");
}

findings check_order(const reader_history& taken) {
    std::set<std::int64_t> seen;
    std::vector<std::int64_t> repeated;
    std::vector<std::int64_t> late;
    for (const auto number : taken.numbers) {
        if (!seen.insert(number).second) {
            repeated.push_back(number);
        } else if (number != *seen.rbegin()) {
            late.push_back(number);
        }
    }
    findings found;
    if (!repeated.empty()) {
        found.push_back({taken.reader + ".repeated",
                         fmt::format("{} came more than once to {}",
                                     sample_and_others(repeated[0], std::ssize(repeated)), taken.reader)});
    }
    if (!late.empty()) {
        found.push_back(
            {taken.reader + ".reordered",
             fmt::format("{} came out of order to {}", sample_and_others(late[0], std::ssize(late)), taken.reader)});
    }
    return found;
}

}  // namespace

reader_history history_of(const expected::of_samples& promise, const history& observed, const std::string& key) {
    reader_history taken{.reader = promise.reader, .writer = promise.from};
    const auto runs = observed.of(promise.from, event_kind::wrote);
    for (const auto* sample : observed.samples_of(promise.reader)) {
        if (!key.empty() && sample->key() != key) continue;
        if (!promise.from.empty() && !was_written(*sample, runs)) continue;
        taken.numbers.push_back(sample->number());
        taken.times.push_back(sample->at);
    }
    return taken;
}

std::vector<std::string> instances_of(const expected::of_samples& promise, const test_case& subject) {
    for (const auto* each : subject.steps<action::writing>()) {
        const auto& writes = *each->as<action::writing>();
        if (writes.instances > 1 && (promise.from.empty() || promise.from == each->entity) &&
            subject.endpoint_named(each->entity).spec.topic == subject.endpoint_named(promise.reader).spec.topic)
            return writes.keys();
    }
    return {""};
}

findings check_instances(const expected::of_samples& promise, const test_case& subject, const history& observed,
                         const std::function<findings(const reader_history&)>& check) {
    for (const auto& key : instances_of(promise, subject)) {
        auto found = check(history_of(promise, observed, key));
        for (auto& each : found) each.text += key.empty() ? "" : ", of the instance " + key;
        if (!found.empty()) return found;
    }
    return {};
}

findings check_lengths(const expected::of_samples& promise, const test_case& subject, const history& observed) {
    for (const auto& writer : subject.endpoints) {
        if (!writer.is_writer() || (promise.from.empty() ? writer.spec.bytes == 0 : promise.from != writer.spec.id))
            continue;
        const auto runs = observed.of(writer.spec.id, event_kind::wrote);
        for (const auto* each : observed.samples_of(promise.reader)) {
            const auto& sample = each->as<seen::sample>();
            if (sample.bytes == writer.spec.bytes || sample.bytes == seen::untold_length || !was_written(*each, runs))
                continue;
            return {{promise.reader + ".wrong-length",
                     fmt::format("sample {} came to {} with {}, not {}", sample.number, promise.reader,
                                 counted(sample.bytes, "byte"), writer.spec.bytes)}};
        }
    }
    return {};
}

findings check_received(const reader_history& taken, std::int64_t count) {
    if (std::ssize(taken.numbers) >= count) return {};
    if (taken.numbers.empty()) {
        return {{taken.reader + ".no-samples", fmt::format("{} took no sample{}", taken.reader, from(taken.writer))}};
    }
    return {{taken.reader + ".too-few",
             fmt::format("{} took {} of {} samples{}", taken.reader, taken.numbers.size(), count, from(taken.writer))}};
}

findings check_increasing(const reader_history& taken, std::int64_t count) {
    auto found = check_order(taken);
    for (auto& each : check_received(taken, count)) found.push_back(std::move(each));
    return found;
}

findings check_lossless(const reader_history& taken, std::int64_t count) {
    auto found = check_increasing(taken, count);
    const std::set<std::int64_t> seen(taken.numbers.begin(), taken.numbers.end());
    const auto gap = std::ranges::adjacent_find(seen, [](std::int64_t a, std::int64_t b) { return b != a + 1; });
    if (gap != seen.end()) {
        const auto span = static_cast<std::uint64_t>(*seen.rbegin()) - static_cast<std::uint64_t>(*seen.begin());
        const auto lost = static_cast<std::int64_t>(span + 1 - seen.size());
        found.push_back({taken.reader + ".lost",
                         fmt::format("{} never arrived at {}", sample_and_others(*gap + 1, lost), taken.reader)});
    }
    return found;
}

findings check_traceable(const expected::of_samples& promise, const test_case& subject, const history& observed) {
    if (promise.from.empty()) return {};
    const possible_writers writers(subject.endpoint_named(promise.reader), subject, observed);
    for (const auto* sample : observed.samples_of(promise.reader)) {
        if (!sample->guid().empty()) continue;
        const auto ids = writers.of(*sample);
        if (std::ranges::count(ids, promise.from) == 0) continue;
        return no_evidence(
            promise.reader,
            fmt::format("the library of {} does not say whether {} number {} came from {}; give them different keys",
                        promise.reader, sample->key(), sample->number(), join(ids, " or ")));
    }
    return {};
}

bool reports_only_a_count(const std::string& role, const history& observed) {
    return observed.total(role, event_kind::answered) > 0;
}

std::string takes(const expected::of_samples& promise) {
    return promise.reader + " takes " + counted(promise.count, "sample") + from(promise.from);
}

std::string takes_of_each(const expected::of_samples& promise, const test_case& subject) {
    return takes(promise) + (instances_of(promise, subject).size() > 1 ? " of each instance" : "");
}

}  // namespace iop
