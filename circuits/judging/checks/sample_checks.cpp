#include "circuits/judging/checks/sample_checks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>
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

reader_history history_of(const std::string& reader, const std::string& writer, const history& observed,
                          const std::string& key) {
    reader_history taken{.reader = reader, .writer = writer};
    const auto runs = observed.of(writer, event_kind::wrote);
    for (const auto* sample : observed.samples_of(reader)) {
        if (!key.empty() && sample->key != key) continue;
        if (writer.empty() || was_written(*sample, runs)) taken.numbers.push_back(sample->number);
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

findings check_first(const reader_history& taken, const expectation& promise) {
    if (taken.numbers.empty()) return check_received(taken, 1);
    const auto first = taken.numbers.front();
    if (promise.number ? first == *promise.number : first > promise.above) return {};
    return {{taken.reader + ".wrong-first",
             fmt::format("the first sample that {} took was number {}, but should be {}{}", taken.reader, first,
                         promise.number ? "" : "above ", promise.number.value_or(promise.above.value_or(0)))}};
}

findings check_last(const reader_history& taken, const expectation& promise) {
    if (taken.numbers.empty()) return check_received(taken, 1);
    if (taken.numbers.back() == promise.number) return {};
    return {
        {taken.reader + ".wrong-last", fmt::format("the last sample that {} took was number {}, but should be {}",
                                                   taken.reader, taken.numbers.back(), promise.number.value_or(0))}};
}

std::string describe_numbers(const std::vector<std::int64_t>& numbers) {
    constexpr std::size_t most_ranges = 8;
    std::vector<std::string> ranges;
    for (auto first = numbers.begin(); first != numbers.end();) {
        if (ranges.size() == most_ranges) return join(ranges, ", ") + ", ...";
        auto last = first;
        while (last + 1 != numbers.end() && *last < last[1] && last[1] - 1 == *last) ++last;
        ranges.push_back(first == last ? std::to_string(*first) : fmt::format("{}-{}", *first, *last));
        first = last + 1;
    }
    return join(ranges, ", ");
}

findings check_took(const expectation& promise, const history& observed) {
    const auto taken = history_of(promise.reader, promise.writer, observed, promise.key);
    if (taken.numbers.empty()) return check_received(taken, 1);
    if (taken.numbers == promise.numbers) return {};
    // The code tells a library that keeps too much from one that keeps too little.
    const auto is_among = [](const auto& all) {
        return [set = std::set(all.begin(), all.end())](std::int64_t one) { return set.contains(one); };
    };
    const bool has_all = std::ranges::all_of(promise.numbers, is_among(taken.numbers));
    const bool has_no_other = std::ranges::all_of(taken.numbers, is_among(promise.numbers));
    const auto* kind = has_all == has_no_other ? ".wrong-samples" : has_all ? ".extra-samples" : ".missing-samples";
    return {{promise.reader + kind,
             fmt::format("{} took {}{}, but should take {}", promise.reader, describe_numbers(taken.numbers),
                         promise.key.empty() ? "" : " of " + promise.key, describe_numbers(promise.numbers))}};
}

findings check_complete(const expectation& promise, const history& observed) {
    const auto taken = history_of(promise.reader, promise.writer, observed);
    auto found = check_increasing(taken, 1);
    const std::set<std::int64_t> seen(taken.numbers.begin(), taken.numbers.end());
    for (const auto* run : observed.around_mark(promise.writer, event_kind::wrote, mark_side::after_mark)) {
        auto number = run->number;
        while (number <= run->last && seen.contains(number)) ++number;
        if (number > run->last || seen.empty()) continue;
        found.push_back(
            {promise.reader + ".lost", fmt::format("sample {} never arrived at {}", number, promise.reader)});
    }
    return found;
}

findings check_among_first(const expectation& promise, const history& observed) {
    const auto window = promise.among_first.value_or(0);
    auto found = check_received(history_of(promise.reader, "", observed), window);
    if (!found.empty() || promise.writer.empty()) return found;
    const auto samples = observed.samples_of(promise.reader);
    const auto runs = observed.of(promise.writer, event_kind::wrote);
    const auto count = std::count_if(samples.begin(), samples.begin() + window,
                                     [&](const observation* sample) { return was_written(*sample, runs); });
    if (count >= promise.count) return {};
    return {{promise.reader + ".writer-missing", fmt::format("{} of the first {} samples that {} took came from {}",
                                                             count, window, promise.reader, promise.writer)}};
}

findings check_only(const expectation& promise, const test_case& subject, const history& observed) {
    auto found = check_received(history_of(promise.reader, promise.writer, observed), promise.count);
    const auto runs = observed.of(promise.writer, event_kind::wrote);
    const auto is_wanted = [&](const observation* sample) { return was_written(*sample, runs); };
    const auto samples = observed.samples_of(promise.reader);
    const auto start = promise.once_seen ? std::ranges::find_if(samples, is_wanted) : samples.begin();
    if (const auto stray = std::find_if_not(start, samples.end(), is_wanted); stray != samples.end()) {
        found.push_back({promise.reader + ".unexpected-sample",
                         fmt::format("{} took {} not from {}, first {} number {}", promise.reader,
                                     counted(std::count_if(stray, samples.end(), std::not_fn(is_wanted)), "sample"),
                                     promise.writer, (*stray)->key, (*stray)->number)});
    }
    for (const auto& other : subject.endpoints) {
        if (found.empty() && other.is_writer() && !other.is_witness &&
            observed.total(other.spec.id, event_kind::wrote) == 0) {
            found.push_back(
                {promise.reader + ".no-evidence", other.spec.id + " never wrote, so nothing was kept out", true});
        }
    }
    return found;
}

findings check_traceable(const expectation& promise, const test_case& subject, const history& observed) {
    if (promise.writer.empty() || promise.concerns_match()) return {};
    const possible_writers writers(subject.endpoint_named(promise.reader), subject, observed);
    for (const auto* sample : observed.samples_of(promise.reader)) {
        if (!sample->guid.empty()) continue;
        const auto ids = writers.of(*sample);
        if (std::ranges::count(ids, promise.writer) == 0) continue;
        return {
            {promise.reader + ".no-evidence",
             fmt::format("the library of {} does not say whether {} number {} came from {}; give them different keys",
                         promise.reader, sample->key, sample->number, join(ids, " or ")),
             true}};
    }
    return {};
}

findings check_nothing_invented(const test_case& subject, const history& observed) {
    findings found;
    for (const auto& reader : subject.endpoints) {
        if (reader.is_writer()) continue;
        std::vector<const observation*> runs;
        for (const auto& writer : subject.endpoints) {
            if (writer.spec.topic != reader.spec.topic) continue;
            for (const auto* run : observed.of(writer.spec.id, event_kind::wrote)) runs.push_back(run);
        }
        for (const auto* sample : observed.of(reader.spec.id, event_kind::sample)) {
            if (was_written(*sample, runs)) continue;
            found.push_back({reader.spec.id + ".invented",
                             fmt::format("{} took {} number {}, which {}", reader.spec.id, sample->key, sample->number,
                                         sample->guid.empty() ? "nobody wrote on its topic"
                                                              : "its library ascribes to " + sample->guid +
                                                                    ", which did not write it")});
            break;
        }
    }
    return found;
}

}  // namespace iop
