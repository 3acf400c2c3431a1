#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/checks/match_checks.hpp"
#include "circuits/model/settings/policies.hpp"

namespace iop::expected {
namespace {

bool expects_conflict(const test_case& subject, const std::string& id, policy_id policy) {
    return std::ranges::any_of(subject.all<incompatible>(), [&](const incompatible* each) {
        return (each->writer == id || each->reader == id) && std::ranges::count(each->policy, policy) > 0;
    });
}

/// The settings that take part in matching, such as "group coherent" or "automatic 100s".
std::string policy_value(policy_id policy, const qos_settings& qos) {
    std::vector<std::string> words;
    for (const auto& row : qos_table()) {
        if (row.policy != policy_label(policy)) continue;
        if (row.rule == qos_row::rule_kind::none && policy != policy_id::partition) continue;
        const auto text = row.text(qos);
        if (text != "false") words.push_back(text == "true" ? row.name.substr(0, row.name.find('_')) : text);
    }
    return join(words, " ");
}

}  // namespace

/// Both ends report an incompatibility, name only policies that conflict, and neither match nor deliver.
findings incompatible::check(const test_case& subject, const history& observed) const {
    auto found = check_kept_apart(*this, subject, observed);
    for (const auto& id : {writer, reader}) {
        std::vector<policy_id> blamed;
        for (const auto* each : observed.of(id, event_kind::incompatible))
            blamed.push_back(each->as<seen::conflict>().policy);
        if (!blamed.empty() && std::ranges::count(blamed, policy_id::unnamed) == std::ssize(blamed)) continue;
        const auto wrong =
            std::ranges::find_if(blamed, [&](policy_id each) { return !expects_conflict(subject, id, each); });
        if (wrong != blamed.end()) {
            found.push_back(
                {id + ".wrong-policy", fmt::format("{} blamed {}, which does not conflict", id, name_of(*wrong))});
        } else if (std::ranges::find_first_of(blamed, policy) == blamed.end()) {
            found.push_back({id + ".no-incompatible", fmt::format("{} reported no incompatible QoS", id)});
        }
    }
    return found;
}

std::string incompatible::wording(const test_case& subject) const {
    std::vector<std::string> conflicts;
    for (const auto each : policy) {
        const auto offered = policy_value(each, subject.endpoint_named(writer).spec.qos);
        const auto requested = policy_value(each, subject.endpoint_named(reader).spec.qos);
        conflicts.push_back(
            policy_label(each) +
            (offered == requested ? "" : fmt::format(" (offered {}, requested {})", offered, requested)));
    }
    return fmt::format("{} and {} both report incompatible {}", writer, reader, join(conflicts, " or "));
}

}  // namespace iop::expected
