#include "circuits/judging/describe.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/checks/sample_checks.hpp"
#include "circuits/judging/checks/tracing.hpp"
#include "support/text/field_text.hpp"

namespace iop {
namespace {

/// Policies are written in capitals, as in the standard.
std::string policy_name(policy_id policy) {
    auto name = name_of(policy);
    std::ranges::transform(name, name.begin(), [](char c) { return c == '_' ? c : static_cast<char>(c - 'a' + 'A'); });
    return name;
}

std::string policy_value(policy_id policy, const qos_settings& qos) {
    switch (policy) {
        case policy_id::reliability: return text_of(qos.reliability);
        case policy_id::durability: return text_of(qos.durability);
        case policy_id::presentation:
            return text_of(qos.access_scope) + (qos.coherent_access ? " coherent" : "") +
                   (qos.ordered_access ? " ordered" : "");
        case policy_id::deadline: return text_of(qos.deadline);
        case policy_id::latency_budget: return text_of(qos.latency_budget);
        case policy_id::ownership: return text_of(qos.ownership);
        case policy_id::liveliness: return text_of(qos.liveliness) + " " + text_of(qos.lease);
        case policy_id::destination_order: return text_of(qos.destination_order);
        case policy_id::partition: return text_of(qos.partition);
        case policy_id::data_representation: return text_of(qos.representation);
        default: return "";
    }
}

std::string describe_conflicts(const expectation& promise, const test_case& subject) {
    std::vector<std::string> conflicts;
    for (const auto policy : promise.policies) {
        const auto offered = policy_value(policy, subject.endpoint_named(promise.writer).spec.qos);
        const auto requested = policy_value(policy, subject.endpoint_named(promise.reader).spec.qos);
        conflicts.push_back(
            policy_name(policy) +
            (offered == requested ? "" : fmt::format(" (offered {}, requested {})", offered, requested)));
    }
    return join(conflicts, " or ");
}

std::string describe_event(const observation& first, const std::string& peer, const history& observed) {
    const auto total = observed.total(first.entity, first.event);
    switch (first.event) {
        case event_kind::created:
        case event_kind::workaround:
        case event_kind::marked: return "";
        case event_kind::discovered: return "discovered " + counted(total, peer);
        case event_kind::matched: return "matched " + counted(total, peer);
        case event_kind::incompatible: return "incompatible " + policy_name(first.policy);
        case event_kind::wrote: return "wrote " + counted(total, "sample") + ", the first";
        case event_kind::sample:
            return fmt::format("took {}, first {} number {}", counted(total, "sample"), first.key, first.number);
        case event_kind::timed_out:
            return fmt::format("gave up on '{}' at {} of {}", first.text, first.number, first.last);
        default:
            return name_of(first.event) + (first.text.empty() ? "" : " (" + first.text + ")") +
                   (total > 1 ? fmt::format(" {} times, first", total) : "");
    }
}

std::string describe_reports(const expectation& promise) {
    auto text = fmt::format("{} {} {}", promise.entity, promise.at_most == 0 ? "never reports" : "reports",
                            name_of(promise.event));
    if (promise.number) text += " " + text_of(promise.number);
    if (!promise.key.empty()) text += " for " + promise.key;
    if (!promise.text.empty()) text += " (" + promise.text + ")";
    if (promise.at_most > 0) {
        text += fmt::format(" {} to {} times", promise.count, *promise.at_most);
    } else if (promise.count > 1) {
        text += " " + counted(promise.count, "time");
    }
    return text + (promise.when == mark_side::before_mark ? " before its mark" : "");
}

std::string describe_alone(const expectation& promise, const test_case& subject) {
    using enum expectation_kind;
    const auto pair = promise.writer + " and " + promise.reader;
    const auto samples = counted(promise.count, "sample") + (promise.writer.empty() ? "" : " from " + promise.writer);
    const auto takes = promise.reader + " takes " + samples;
    switch (promise.kind) {
        case matched: return pair + " match";
        case incompatible: return pair + " both report incompatible " + describe_conflicts(promise, subject);
        case no_match: return pair + " do not match, while a witness circuit delivers";
        case received:
            return takes +
                   (promise.among_first ? fmt::format(" among its first {}", *promise.among_first) : " or more");
        case increasing: return takes + " in order, none repeated";
        case lossless: return takes + " in order, none lost or repeated";
        case only: return takes + (promise.once_seen ? " and, from the first on, no other's" : " and no other's");
        case first:
            return fmt::format(
                "the first sample that {} takes has {}", promise.reader,
                promise.number ? "number " + text_of(promise.number) : "a number above " + text_of(promise.above));
        case delivered: return takes + ", from the first on, each once, in order and unchanged";
        case answered: return "both clients report";
        case took:
            return fmt::format("{} takes just {}{}", promise.reader, describe_numbers(promise.numbers),
                               promise.key.empty() ? "" : " of " + promise.key);
        case last:
            return fmt::format("the last sample that {} takes has number {}", promise.reader, text_of(promise.number));
        case complete:
            return fmt::format("{} takes all that {} could write, each once and in order", promise.reader,
                               promise.writer);
        case values:
            return fmt::format("each sample that {} takes from {} holds {:.200}", promise.reader, promise.writer,
                               promise.values);
        case reports: return describe_reports(promise);
    }
    return "";
}

}  // namespace

std::string describe(const expectation& promise, const test_case& subject) {
    const auto* choice = promise.branch == 0 ? "" : promise.branch == 1 ? "either: " : "or: ";
    return choice + describe_alone(promise, subject);
}

std::string describe_observations(const std::string& id, const test_case& subject, const history& observed) {
    const bool is_writer = std::ranges::any_of(
        subject.endpoints, [&](const endpoint& each) { return each.spec.id == id && each.is_writer(); });
    history own;
    std::ranges::copy_if(observed.observations, std::back_inserter(own.observations),
                         [&](const observation& each) { return each.entity == id && !is_primer(each); });
    std::vector<event_kind> told;
    std::vector<std::string> parts;
    for (const auto& each : own.observations) {
        if (std::ranges::count(told, each.event) > 0) continue;
        told.push_back(each.event);
        const auto text = describe_event(each, is_writer ? "reader" : "writer", own);
        if (!text.empty()) parts.push_back(fmt::format("{} after {} ms", text, each.at / 1ms));
    }
    if (parts.empty()) return told.empty() ? "was not created" : "saw nothing";
    return join(parts, "; ");
}

}  // namespace iop
