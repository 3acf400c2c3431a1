#include "circuits/judging/defects/hints.hpp"

#include <algorithm>

#include "circuits/model/own_types.hpp"
#include "circuits/planning/needs.hpp"

namespace iop {
namespace {

/// Those that are created after a write.
std::vector<const endpoint*> late_readers(const test_case& subject) {
    std::vector<const endpoint*> late;
    bool has_written = false;
    for (const auto& steps : subject.script) {
        for (const auto& each : steps) {
            has_written = has_written || (each.base.is<action::writing>() && !each.primes);
            if (!has_written || !each.base.is<action::create>()) continue;
            if (const auto& made = subject.endpoint_named(each.base.entity); !made.is_writer() && !made.is_witness)
                late.push_back(&made);
        }
    }
    return late;
}

bool has_two_histories(const qos_settings& qos) {
    return qos.durability != durability_kind::volatile_ &&
           (qos.history != qos.service_history ||
            (qos.history == history_kind::keep_last && qos.depth != qos.service_depth));
}

/// With `writer` or `reader` in place of each entity's id, and `sender` or `receiver` in place of each role.
std::set<std::string> plain_codes(const findings& found, const test_case& subject) {
    std::set<std::string> codes;
    for (const auto& each : found) {
        const auto dot = std::min(each.code.find('.'), each.code.size());
        codes.insert(each.code);
        for (const auto& end : subject.endpoints) {
            if (end.spec.id == each.code.substr(0, dot)) codes.insert(name_of(end.spec.kind) + each.code.substr(dot));
            if (end.role == each.code.substr(0, dot)) codes.insert(name_of(end.on) + each.code.substr(dot));
        }
    }
    return codes;
}

/// Which of these two a case finds depends only on how it asks for samples.
bool was_found(const std::string& code, const std::set<std::string>& codes) {
    return codes.contains(code) || (code.ends_with(".no-samples") && codes.contains(code.substr(0, code.size() - 1)));
}

bool is_same_or_later(library_pattern pattern, const client_info& client) {
    pattern.highest.clear();
    return pattern.matches(client);
}

}  // namespace

std::vector<std::string> traits_of(const test_case& subject) {
    auto [traits, of_receiver] = needs_of(subject);
    std::ranges::move(of_receiver, std::back_inserter(traits));
    for (const auto& each : subject.endpoints) {
        if (!each.is_witness) traits.push_back(feature::of_entity(each.spec.kind, "type", each.spec.type));
        if (!each.is_witness)
            traits.push_back(feature::setting(&qos_settings::history, each.spec.qos.history, each.spec.kind));
        if (each.is_writer() && has_two_histories(each.spec.qos)) traits.emplace_back("writer.histories=differ");
    }
    for (const auto* order : subject.steps<action::set>()) {
        const auto kind = subject.endpoint_named(order->entity).spec.kind;
        for (const auto& [name, value] : order->as<action::set>()->changes)
            traits.insert(traits.end(), {feature::change_of(name, kind), feature::of_entity(kind, name, value)});
    }
    for (const auto* each : late_readers(subject))
        traits.push_back("reader.late=" + name_of(each->spec.qos.durability));
    return traits;
}

bool has_circumstances(const known_failure& known, const test_case& subject, const std::vector<std::string>& traits) {
    if (!known.with.empty()) return known.has_constructs(constructs_of(subject));
    if (known.suite == subject.suite && matches_any(known.cases, subject.name)) return true;
    return !known.when.empty() && std::ranges::all_of(known.when, [&](const std::string& choices) {
        const auto globs = split(choices, '|');
        return std::ranges::any_of(traits, [&](const std::string& each) { return matches_any(globs, each); });
    });
}

bool may_have(const known_failure& known, const client_info& sender, const client_info& receiver) {
    return is_same_or_later(known.sender, sender) && is_same_or_later(known.receiver, receiver);
}

std::vector<const known_failure*> resembling(const std::vector<known_failure>& known, const test_case& subject,
                                             const findings& found, const client_info& sender,
                                             const client_info& receiver) {
    const auto traits = traits_of(subject);
    const auto codes = plain_codes(found, subject);
    std::vector<const known_failure*> alike;
    for (const auto& each : known) {
        if (may_have(each, sender, receiver) &&
            std::ranges::all_of(each.findings, [&](const std::string& code) { return was_found(code, codes); }) &&
            has_circumstances(each, subject, traits) &&
            std::ranges::count(alike, each.issue, &known_failure::issue) == 0)
            alike.push_back(&each);
    }
    // The one that accounts for most comes first.
    std::ranges::stable_sort(alike, std::greater{}, [](const known_failure* each) { return each->findings.size(); });
    return alike;
}

}  // namespace iop
