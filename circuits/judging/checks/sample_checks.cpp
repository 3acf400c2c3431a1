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
        if (promise.from.empty() || was_written(*sample, runs)) taken.numbers.push_back(sample->number());
    }
    return taken;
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

}  // namespace iop
