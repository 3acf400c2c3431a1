#include "circuits/judging/describe.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/checks/tracing.hpp"
#include "circuits/model/settings/policies.hpp"
#include "support/text/field_text.hpp"

namespace iop {
namespace {

std::string describe_event(const observation& first, const std::string& peer, const history& observed) {
    const auto total = observed.total(first.entity, first.event);
    switch (first.event) {
        case event_kind::created:
        case event_kind::workaround:
        case event_kind::marked: return "";
        case event_kind::called:
            return "called " + first.text() + (total > 1 ? fmt::format(", the first of {} calls,", total) : "");
        case event_kind::discovered: return "discovered " + counted(total, peer);
        case event_kind::matched: return "matched " + counted(total, peer);
        case event_kind::incompatible: return "incompatible " + policy_label(first.as<seen::conflict>().policy);
        case event_kind::wrote: return "wrote " + counted(total, "sample") + ", the first";
        case event_kind::sample:
            return fmt::format("took {}, first {} number {}", counted(total, "sample"), first.key(), first.number());
        case event_kind::timed_out:
            return fmt::format("gave up on '{}' at {} of {}", first.text(), first.number(),
                               first.as<seen::shortfall>().last);
        default:
            return name_of(first.event) + (first.text().empty() ? "" : " (" + first.text() + ")") +
                   (total > 1 ? fmt::format(" {} times, first", total) : "");
    }
}

}  // namespace

std::string describe(const expectation& promise, const test_case& subject) {
    return std::visit([&](const auto& held) { return held.wording(subject); }, promise.that);
}

std::string describe_security(const test_case& subject) {
    if (subject.uses_own_credentials) return "the clients' own credentials";
    const auto settings = changed_fields(subject.security.value());
    return settings.empty() ? "authentication and access control alone" : join(settings, " ");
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
