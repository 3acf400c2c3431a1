#include "circuits/checks/match_checks.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/checks/sample_checks.hpp"

namespace iop {
namespace {

std::string matches_of(const endpoint& end, std::int64_t count) {
    return counted(count, end.is_writer() ? "reader" : "writer");
}

findings check_kept_apart(const expectation& promise, const test_case& subject, const history& observed) {
    findings found;
    for (const auto& id : {promise.writer, promise.reader}) {
        const auto actual = observed.total(id, event_kind::matched);
        const auto allowed = subject.count_expected(expectation_kind::matched, id);
        if (actual <= allowed) continue;
        found.push_back({id + ".unexpected-match", fmt::format("{} matched {}, but should match {}", id,
                                                               matches_of(subject.endpoint_named(id), actual),
                                                               allowed == 0 ? "none" : std::to_string(allowed))});
    }
    if (const auto taken = history_of(promise.reader, promise.writer, observed); !taken.numbers.empty()) {
        found.push_back({promise.reader + ".unexpected-sample",
                         fmt::format("{} took {} from {}, which it must not match", promise.reader,
                                     counted(std::ssize(taken.numbers), "sample"), promise.writer)});
    }
    return found;
}

bool expects_conflict(const test_case& subject, const std::string& id, policy_id policy) {
    return std::ranges::any_of(subject.expectations, [&](const expectation& each) {
        return (each.writer == id || each.reader == id) && std::ranges::count(each.policies, policy) > 0;
    });
}

}  // namespace

findings check_matched(const expectation& promise, const test_case& subject, const history& observed) {
    findings found;
    for (const auto& id : {promise.writer, promise.reader}) {
        const auto actual = observed.total(id, event_kind::matched);
        const auto expected = subject.count_expected(expectation_kind::matched, id);
        if (actual >= expected) continue;
        auto text = fmt::format("{} matched {} of {}", id, actual, matches_of(subject.endpoint_named(id), expected));
        if (const auto refusals = observed.of(id, event_kind::incompatible); !refusals.empty()) {
            text += fmt::format(" and reported incompatible {}", name_of(refusals.front()->policy));
        }
        found.push_back({id + ".no-match", text});
    }
    return found;
}

findings check_incompatible(const expectation& promise, const test_case& subject, const history& observed) {
    auto found = check_kept_apart(promise, subject, observed);
    for (const auto& id : {promise.writer, promise.reader}) {
        const auto reports = observed.of(id, event_kind::incompatible);
        const auto is_right = [&](const observation* each) {
            return std::ranges::count(promise.policies, each->policy) > 0;
        };
        const auto wrong = std::ranges::find_if(
            reports, [&](const observation* each) { return !expects_conflict(subject, id, each->policy); });
        if (wrong != reports.end()) {
            found.push_back({id + ".wrong-policy",
                             fmt::format("{} blamed {}, which does not conflict", id, name_of((*wrong)->policy))});
        } else if (std::ranges::none_of(reports, is_right)) {
            found.push_back({id + ".no-incompatible", fmt::format("{} reported no incompatible QoS", id)});
        }
    }
    return found;
}

findings check_no_match(const expectation& promise, const test_case& subject, const history& observed) {
    auto found = check_kept_apart(promise, subject, observed);
    if (!found.empty()) return found;
    const auto missing = [&](const std::string& what) {
        return findings{{promise.reader + ".no-evidence", "nothing arrived, but that proves nothing: " + what, true}};
    };
    if (observed.total(promise.reader, event_kind::created) == 0) return missing(promise.reader + " was never created");
    if (observed.total(promise.writer, event_kind::wrote) == 0) return missing(promise.writer + " never wrote");
    if (observed.samples_of(control_reader_id).empty()) return missing("the control circuit did not deliver either");
    return {};
}

}  // namespace iop
