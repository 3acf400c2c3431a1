#include "circuits/judging/checks/checks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <set>

#include "circuits/judging/checks/delivery_checks.hpp"
#include "circuits/judging/checks/event_checks.hpp"
#include "circuits/judging/checks/figure_checks.hpp"
#include "circuits/judging/checks/match_checks.hpp"
#include "circuits/judging/checks/sample_checks.hpp"
#include "circuits/judging/checks/tracing.hpp"
#include "circuits/judging/checks/wait_checks.hpp"

namespace iop {
namespace {

/// Adds those of `more` whose code is new: two expectations often trip over the same thing.
void add(findings& all, const findings& more) {
    for (const auto& each : more) {
        if (std::ranges::find(all, each.code, &finding::code) == all.end()) all.push_back(each);
    }
}

/// What kept the circuit from being built. Every check would fail after it, and say nothing new.
findings check_setup(const history& observed) {
    findings found;
    for (const auto& each : observed.observations) {
        if (each.event == event_kind::refused) {
            add(found, {{each.entity + ".refused",
                         fmt::format("the library refused to create {}: {}", each.entity, each.text)}});
        } else if (each.event == event_kind::timed_out && each.text == name_of(event_kind::peer_joined)) {
            add(found, {{each.entity + ".no-peer",
                         fmt::format("the {}'s participant did not discover the other end's", each.entity), true}});
        }
    }
    return found;
}

findings check(const expectation& promise, const test_case& subject, const history& observed) {
    using enum expectation_kind;
    if (auto doubt = check_traceable(promise, subject, observed); !doubt.empty()) return doubt;
    const auto taken = [&] { return history_of(promise.reader, promise.writer, observed); };
    switch (promise.kind) {
        case matched: return check_matched(promise, subject, observed);
        case incompatible: return check_incompatible(promise, subject, observed);
        case no_match: return check_no_match(promise, subject, observed);
        case received:
            if (!promise.among_first) return check_received(taken(), promise.count);
            return check_among_first(promise, observed);
        case increasing: return check_increasing(taken(), promise.count);
        case lossless: return check_lossless(taken(), promise.count);
        case only: return check_only(promise, subject, observed);
        case first: return check_first(taken(), promise);
        case reports: return check_reports(promise, observed);
        case delivered: return check_delivered(promise, subject, observed);
        case took: return check_took(promise, observed);
        case last: return check_last(taken(), promise);
        case complete: return check_complete(promise, observed);
        case values: return check_values(promise, observed);
        case answered: return check_answered(observed);
    }
    throw std::logic_error("an expectation has no check");
}

/// Holds if one branch of an `<either>` does. Otherwise the findings are those of its first.
findings check_choice(int choice, const test_case& subject, const history& observed) {
    std::map<int, findings> branches;
    for (const auto& promise : subject.expectations) {
        if (promise.choice == choice) add(branches[promise.branch], check(promise, subject, observed));
    }
    const bool one_holds = std::ranges::any_of(branches, [](const auto& each) { return each.second.empty(); });
    return one_holds ? findings{} : branches.begin()->second;
}

findings check_promises(const test_case& subject, const history& observed, bool of_matches_alone) {
    findings found;
    std::set<int> choices;
    for (const auto& promise : subject.expectations) {
        if (of_matches_alone && !promise.concerns_match()) continue;
        if (promise.choice == 0) {
            add(found, check(promise, subject, observed));
        } else if (choices.insert(promise.choice).second) {
            add(found, check_choice(promise.choice, subject, observed));
        }
    }
    return found;
}

}  // namespace

findings check_case(const test_case& subject, const history& recorded) {
    auto found = check_setup(recorded);
    if (!found.empty()) return found;
    if (subject.measures) return check_figures(subject, *subject.measures, recorded);
    const auto observed = traced(subject, recorded);
    const auto wait = find_failed_wait(subject, recorded);
    const bool spares_readers = wait && wait->spares_readers;
    found = check_promises(subject, observed, spares_readers);
    const bool has_cause = std::ranges::count(found, false, &finding::inconclusive) > 0;
    if (!reports_only_a_count(name_of(side::sender), observed)) add(found, check_nothing_invented(subject, observed));
    add(found, check_payloads(observed));
    add(found, check_operations(subject, observed));
    // A wait that ran out cut the script short, so the checks may hold only because less was tried.
    if (wait && (found.empty() || (spares_readers && !has_cause))) add(found, explain(*wait, subject, recorded));
    return found;
}

}  // namespace iop
