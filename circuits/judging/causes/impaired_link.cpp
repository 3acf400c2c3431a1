#include "circuits/judging/causes/impaired_link.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/model/settings/impairment.hpp"

namespace iop {
namespace {

std::string assumption_about_time(const test_case& subject) {
    if (!subject.all<expected::in_time>().empty()) return "it bounds a time";
    if (const auto& wanted = subject.measures; wanted && (wanted->min_rate > 0 || !wanted->max_latency.empty()))
        return "it bounds a rate or a latency";
    for (const auto& each : subject.endpoints) {
        const auto& qos = each.spec.qos;
        for (const auto& [name, is_set] : {std::pair("deadline", qos.deadline != infinite),
                                           {"lease", qos.lease != infinite},
                                           {"lifespan", qos.lifespan != infinite},
                                           {"time_based_filter", qos.time_based_filter > 0s},
                                           {"participant's lease", subject.participant_of(each).lease > 0s}}) {
            if (is_set) return fmt::format("the {} of {} is a time", name, each.spec.id);
        }
        if (qos.max_samples + qos.max_samples_per_instance > 0 && each.is_writer())
            return each.spec.id + " has room only for what is soon acknowledged";
    }
    for (const auto& steps : subject.script) {
        for (const auto& each : steps) {
            const bool is_timed = each.base.is<action::pause>() || (each.within && each.base.optional);
            if (is_timed && !each.is_implicit) return "it waits for a fixed time";
        }
    }
    return "";
}

std::string assumption_about_delivery(const test_case& subject, const impairment& link) {
    const bool counts_samples = std::ranges::any_of(subject.promises(), [](const expectation* each) {
        return each->facts().counts_exactly || each->facts().counts_from_start ||
               each->is<expected::lossless, expected::whole_sets>();
    });
    const bool writes_few = !subject.steps<action::write>().empty() || subject.measures;
    const bool mislays = link.loses() || link.reorder > 0;
    for (const auto& each : subject.endpoints) {
        const auto& qos = each.spec.qos;
        if (each.is_witness) continue;
        const bool may_be_best_effort = qos.reliability == reliability_kind::best_effort || qos.leaves("RELIABILITY");
        if (mislays && may_be_best_effort && (counts_samples || writes_few))
            return each.spec.id + " is best-effort, so nothing that is lost is sent again";
        if (mislays && each.is_writer() && qos.history == history_kind::keep_last && (counts_samples || writes_few))
            return each.spec.id + " keeps only its last samples, so older ones cannot be sent again";
        if (!each.is_writer() && qos.history == history_kind::keep_last && counts_samples)
            return each.spec.id + " keeps only its last samples, which then come in a rush";
    }
    const bool is_exclusive = std::ranges::any_of(
        subject.endpoints, [](const endpoint& each) { return each.spec.qos.ownership == ownership_kind::exclusive; });
    return is_exclusive ? "it rests on the order in which the samples of several writers arrive" : "";
}

}  // namespace

std::optional<std::string> find_bypass(const test_case& subject, const history& observed) {
    const bool is_impaired = !subject.network.empty() || !subject.steps<action::link_call>().empty();
    if (!subject.uses_link() || (!is_impaired && !subject.all<expected::travels>().empty())) return std::nullopt;
    for (const auto& each : subject.endpoints) {
        const auto link = observed.links.find(each.role);
        if (observed.total(each.spec.id, event_kind::created) == 0) continue;
        if (link == observed.links.end() || link->second.datagrams == 0)
            return fmt::format(
                "the link saw no packet of the {}. It needs a program that sends RTPS over UDP through the C library, "
                "and links that dynamically",
                each.role);
    }
    const bool has_delivered = std::ranges::any_of(observed.observations, [](const observation& each) {
        return each.event == event_kind::sample || each.event == event_kind::totals;
    });
    // The link cannot tell which of a secure case's datagrams have samples.
    if (!has_delivered || subject.security || observed.all_links().with_samples > 0) return std::nullopt;
    return "the samples went around the link, as they do through shared memory or TCP";
}

findings check_link_had_effect(const test_case& subject, const history& observed) {
    const auto done = observed.all_links();
    for (const auto* each : subject.steps<action::link_call>()) {
        const auto* impair = each->as<action::impair>();
        const auto wanted = impair != nullptr ? parse_impairment(impair->network) : impairment{};
        for (const auto& [what, is_idle] :
             {std::pair("<cut>", each->is<action::cut>() && done.cut == 0),
              {"<drop>", each->is<action::drop>() && done.aimed == 0},
              {"<tamper>", each->is<action::tamper>() && done.tampered == 0},
              {"loss", wanted.loss > 0 && done.lost == 0},
              {"reordering", wanted.reorder > 0 && done.reordered == 0},
              {"duplication", wanted.duplicate > 0 && done.duplicated == 0},
              {"delay", (wanted.delay + wanted.jitter > 0s || wanted.rate > 0) && done.delayed == 0}}) {
            if (is_idle)
                return no_evidence(each->entity,
                                   fmt::format("the case's {} touched none of {}, so it shows nothing about that", what,
                                               counted(done.datagrams, "datagram")));
        }
    }
    return {};
}

std::string clean_link_assumption(const test_case& subject) {
    if (subject.network.empty()) return "";
    auto assumption = assumption_about_time(subject);
    return assumption.empty() ? assumption_about_delivery(subject, parse_impairment(subject.network)) : assumption;
}

std::optional<std::string> find_hopeless_loss(const history& observed) {
    const auto done = observed.all_links();
    if (done.lost_with_samples * 4 <= done.with_samples * 3 || done.lost_frames * 2 > done.frames) return std::nullopt;
    return fmt::format(
        "the link lost {} of {} datagrams with samples, with only {} of {} frames, because a datagram needs all its "
        "frames. "
        "Set the library's largest message to the MTU: maxMessageSize in Fast DDS, MaxMessageSize in Cyclone",
        done.lost_with_samples, done.with_samples, done.lost_frames, done.frames);
}

std::string describe_link(const history& observed) {
    if (observed.links.empty()) return "";
    const auto done = observed.all_links();
    std::vector<std::string> parts{
        fmt::format("{} in {}", counted(done.datagrams, "datagram"), counted(done.frames, "frame"))};
    if (done.lost > 0) parts.push_back(fmt::format("lost {} with {}", done.lost, counted(done.lost_frames, "frame")));
    for (const auto& [verb, count] : {std::pair("cut off", done.cut),
                                      {"dropped on purpose", done.aimed},
                                      {"changed a byte in", done.tampered},
                                      {"had no room for", done.overflowed},
                                      {"delayed", done.delayed},
                                      {"reordered", done.reordered},
                                      {"duplicated", done.duplicated}}) {
        if (count > 0) parts.push_back(fmt::format("{} {}", verb, count));
    }
    return join(parts, "; ");
}

}  // namespace iop
