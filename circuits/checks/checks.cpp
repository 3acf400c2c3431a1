#include "circuits/checks/checks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>

#include "circuits/checks/delivery_checks.hpp"
#include "circuits/checks/event_checks.hpp"
#include "circuits/checks/figure_checks.hpp"
#include "circuits/checks/match_checks.hpp"
#include "circuits/checks/sample_checks.hpp"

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

/// The report that was still missing when `wait` ran out. Whether a late one gets into the history is a matter of
/// milliseconds, and the finding must not depend on that.
findings check_overdue_reports(const observation& wait, const test_case& subject, const history& observed) {
    const history in_time{.observations = {observed.observations.data(), &wait}};
    for (const auto& promise : subject.expectations) {
        if (promise.kind != expectation_kind::reports || promise.choice != 0 || promise.entity != wait.entity ||
            name_of(promise.event) != wait.text)
            continue;
        if (auto found = check_reports(promise, in_time); !found.empty()) {
            found.front().text += " in time";
            return found;
        }
    }
    return {};
}

/// A wait that ran out cut the script short, so the checks may hold only because less was tried.
findings check_waits(const test_case& subject, const history& observed) {
    for (const auto& each : observed.observations) {
        const bool is_about_acks = each.event == event_kind::unacknowledged;
        if (each.event != event_kind::timed_out && !is_about_acks) continue;
        const auto allows_it = [&](const scripted_step& wait) {
            return wait.base.optional && wait.base.entity == each.entity &&
                   (is_about_acks ? wait.base.action == action_kind::wait_for_acks
                                  : name_of(wait.base.event) == each.text && wait.base.count == each.last);
        };
        if (std::ranges::any_of(subject.script,
                                [&](const stage& steps) { return std::ranges::any_of(steps, allows_it); })) {
            continue;
        }
        if (is_about_acks)
            return {{each.entity + ".unacknowledged", each.entity + " waited in vain for acknowledgements"}};
        if (auto overdue = check_overdue_reports(each, subject, observed); !overdue.empty()) return overdue;
        return {{each.entity + ".timed-out", fmt::format("{} waited in vain for '{}' ({} of {} came)", each.entity,
                                                         each.text, each.number, each.last)}};
    }
    return {};
}

}  // namespace

findings check_case(const test_case& subject, const history& observed) {
    auto found = check_setup(observed);
    if (!found.empty()) return found;
    if (subject.measures) return check_figures(subject, *subject.measures, observed);
    for (const auto& promise : subject.expectations) {
        add(found,
            promise.choice == 0 ? check(promise, subject, observed) : check_choice(promise.choice, subject, observed));
    }
    if (!reports_only_a_count(name_of(side::sender), observed)) add(found, check_nothing_invented(subject, observed));
    add(found, check_payloads(observed));
    add(found, check_operations(subject, observed));
    return found.empty() ? check_waits(subject, observed) : found;
}

}  // namespace iop
