#include "circuits/checks/checks.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/checks/delivery_checks.hpp"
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

findings check_reports(const expectation& promise, const history& observed) {
    const auto total = observed.total(promise.entity, promise.event);
    if (total >= promise.count) return {};
    const auto event = name_of(promise.event);
    return {{fmt::format("{}.no-{}", promise.entity, event),
             total == 0 ? fmt::format("{} never reported {}", promise.entity, event)
                        : fmt::format("{} reported {} {}, not {}", promise.entity, event, counted(total, "time"),
                                      promise.count)}};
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
        case answered: return check_answered(observed);
    }
    throw std::logic_error("an expectation has no check");
}

findings check_writes(const history& observed) {
    findings found;
    for (const auto& each : observed.observations) {
        if (each.event != event_kind::write_failed) continue;
        add(found, {{each.entity + ".write-failed",
                     fmt::format("{} could not write sample {}: {}", each.entity, each.number, each.text)}});
    }
    return found;
}

/// A wait that ran out cut the script short, so the checks may hold only because less was tried.
findings check_waits(const test_case& subject, const history& observed) {
    for (const auto& each : observed.observations) {
        if (each.event != event_kind::timed_out) continue;
        const auto allows_it = [&](const scripted_step& wait) {
            return wait.base.optional && wait.base.entity == each.entity && name_of(wait.base.event) == each.text &&
                   wait.base.count == each.last;
        };
        if (std::ranges::any_of(subject.script,
                                [&](const stage& steps) { return std::ranges::any_of(steps, allows_it); })) {
            continue;
        }
        return {{each.entity + ".timed-out", fmt::format("{} waited in vain for '{}' ({} of {} came)", each.entity,
                                                         each.text, each.number, each.last)}};
    }
    return {};
}

}  // namespace

findings check_case(const test_case& subject, const history& observed) {
    auto found = check_setup(observed);
    if (!found.empty()) return found;
    for (const auto& promise : subject.expectations) add(found, check(promise, subject, observed));
    if (!reports_only_a_count(name_of(side::sender), observed)) add(found, check_nothing_invented(subject, observed));
    add(found, check_payloads(observed));
    add(found, check_writes(observed));
    return found.empty() ? check_waits(subject, observed) : found;
}

}  // namespace iop
