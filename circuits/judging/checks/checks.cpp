#include "circuits/judging/checks/checks.hpp"

#include <algorithm>

#include "circuits/judging/causes/impaired_link.hpp"
#include "circuits/judging/checks/figure_checks.hpp"
#include "circuits/judging/checks/sample_checks.hpp"
#include "circuits/judging/checks/standing_checks.hpp"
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

findings check(const expectation& promise, const test_case& subject, const history& observed) {
    if (const auto* taken = promise.as<expected::of_samples>()) {
        if (auto doubt = check_traceable(*taken, subject, observed); !doubt.empty()) return doubt;
    }
    if (promise.is<expected::of_packets>() && !promise.is<expected::travels>() && !observed.wire)
        return no_evidence(promise.subjects().front(), "the case's packets were not recorded");
    return std::visit([&](const auto& held) { return held.check(subject, observed); }, promise.that);
}

}  // namespace

findings check_all(const std::vector<expectation>& promises, const test_case& subject, const history& observed) {
    findings found;
    for (const auto& each : promises) add(found, check(each, subject, observed));
    return found;
}

findings check_case(const test_case& subject, const history& recorded) {
    findings found;
    add(found, check_setup(subject, recorded));
    // Every other check would fail after that, and say nothing new.
    if (!found.empty()) return found;
    if (subject.measures) return check_figures(subject, *subject.measures, recorded);
    const auto observed = traced(subject, recorded);
    const auto wait = find_failed_wait(subject, recorded);
    const bool spares_readers = wait && wait->spares_readers;
    for (const auto& each : subject.expectations) {
        if (!spares_readers || each.is<expected::of_match>()) add(found, check(each, subject, observed));
    }
    const bool has_cause = std::ranges::count(found, false, &finding::inconclusive) > 0;
    if (!reports_only_a_count(name_of(side::sender), observed)) add(found, check_nothing_invented(subject, observed));
    add(found, check_payloads(subject, observed));
    add(found, check_operations(subject, observed));
    // A wait that ran out cut the script short, so the checks may hold only because less was tried.
    const bool looks_at_packets = !subject.all<expected::of_packets>().empty();
    if (wait && (found.empty() || ((spares_readers || looks_at_packets) && !has_cause)))
        add(found, explain(*wait, subject, recorded));
    if (found.empty()) add(found, check_link_had_effect(subject, recorded));
    return found;
}

}  // namespace iop
