#include "circuits/judging/checks/match_checks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "support/text/text.hpp"

namespace iop {
namespace {

std::string matches_of(const endpoint& end, std::int64_t count) {
    return counted(count, end.is_writer() ? "reader" : "writer");
}

/// What one end has said of its matches, beside what the case expects of it.
struct matches {
    matches(const std::string& id, const test_case& subject, const history& observed) {
        for (const auto* each : observed.of(id, event_kind::matched)) {
            if (each->guid.empty()) {
                unnamed += std::clamp<std::int64_t>(each->count, 0, INT32_MAX);
            } else {
                named.insert(each->guid);
            }
        }
        for (const auto& each : subject.expectations) {
            if (each.kind != expectation_kind::matched || (each.writer != id && each.reader != id)) continue;
            expected.insert(each.writer == id ? each.reader : each.writer);
            missing += named.contains(each.writer == id ? each.reader : each.writer) ? 0 : 1;
        }
    }

    [[nodiscard]] std::int64_t total() const { return std::ssize(named) + unnamed; }

    std::set<std::string> expected;
    std::set<std::string> named;
    std::int64_t unnamed = 0;
    /// How many of the expected are not among the named.
    std::int64_t missing = 0;
};

/// Each end of the promise, with its counterpart.
std::array<std::pair<std::string, std::string>, 2> ends_of(const expectation& promise) {
    return {{{promise.writer, promise.reader}, {promise.reader, promise.writer}}};
}

/// Whether the matches that `id` has not named could all be with others than `counterpart`.
bool may_be_with_others(const std::string& id, const std::string& counterpart, const matches& seen,
                        const test_case& subject) {
    const auto& end = subject.endpoint_named(id);
    const auto others = std::ranges::count_if(subject.endpoints, [&](const endpoint& each) {
        return each.is_writer() != end.is_writer() && each.can_meet(end) && each.spec.id != counterpart &&
               !seen.named.contains(each.spec.id);
    });
    return !seen.named.contains(counterpart) && others >= seen.unnamed;
}

findings check_kept_apart(const expectation& promise, const test_case& subject, const history& observed) {
    findings found;
    for (const auto& [id, counterpart] : ends_of(promise)) {
        const matches seen(id, subject, observed);
        if (seen.named.contains(counterpart)) {
            found.push_back(
                {id + ".unexpected-match", fmt::format("{} matched {}, which it must not", id, counterpart)});
        } else if (seen.unnamed > seen.missing) {
            found.push_back({id + ".unexpected-match",
                             fmt::format("{} matched {}, but should match {}", id,
                                         matches_of(subject.endpoint_named(id), seen.total()),
                                         seen.expected.empty() ? "none" : std::to_string(seen.expected.size()))});
        }
    }
    const auto is_its_sample = [&](const observation* each) { return each->guid == promise.writer; };
    if (const auto taken = std::ranges::count_if(observed.samples_of(promise.reader), is_its_sample); taken > 0) {
        found.push_back({promise.reader + ".unexpected-sample",
                         fmt::format("{} took {} from {}, which it must not match", promise.reader,
                                     counted(taken, "sample"), promise.writer)});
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
    bool is_certain = false;
    for (const auto& [id, counterpart] : ends_of(promise)) {
        const matches seen(id, subject, observed);
        is_certain = is_certain || !may_be_with_others(id, counterpart, seen, subject);
        if (seen.named.contains(counterpart) || seen.unnamed >= seen.missing) continue;
        auto text = seen.named.empty() ? fmt::format("{} matched {} of {}", id, seen.unnamed,
                                                     matches_of(subject.endpoint_named(id), std::ssize(seen.expected)))
                                       : fmt::format("{} matched {:.200} but not {}", id,
                                                     join({seen.named.begin(), seen.named.end()}, ", "), counterpart);
        if (const auto refusals = observed.of(id, event_kind::incompatible); !refusals.empty()) {
            text += fmt::format(" and reported incompatible {}", name_of(refusals.front()->policy));
        }
        found.push_back({id + ".no-match", text});
    }
    if (!found.empty() || is_certain) return found;
    const auto is_its_sample = [&](const observation* each) { return each->guid == promise.writer; };
    if (std::ranges::any_of(observed.of(promise.reader, event_kind::sample), is_its_sample)) return {};
    return {{promise.reader + ".no-evidence",
             fmt::format("neither library says whom {} and {} matched, and no sample shows it", promise.writer,
                         promise.reader),
             true}};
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
    if (observed.samples_of(witness_reader_id).empty()) return missing("the witness circuit did not deliver either");
    return {};
}

}  // namespace iop
