#include "circuits/language/stock.hpp"

#include <algorithm>
#include <set>

#include "circuits/model/settings/policies.hpp"

namespace iop {
namespace {

using policy_names = std::set<std::string>;

/// A reader is best-effort by default, and may then miss samples without breaking any rule.
bool holds_with_best_effort(const test_case& subject) {
    const auto is_undemanding = [](const expectation* each) {
        return each->is<expected::of_match, expected::received, expected::increasing>();
    };
    return !subject.has_own_steps && std::ranges::all_of(subject.promises(), is_undemanding);
}

policy_names policies_in_promises(const test_case& subject) {
    policy_names names;
    if (!holds_with_best_effort(subject)) names.insert("RELIABILITY");
    for (const auto* each : subject.all<expected::incompatible>()) {
        for (const auto policy : each->policy) names.insert(policy_label(policy));
    }
    return names;
}

bool is_named(const qos_row& row, entity_kind kind, const element& definition) {
    return std::ranges::any_of(definition.children, [&](const element& child) {
        return (child.name == name_of(kind) || child.name == "topic") &&
               (child.attributes.contains(row.name) || child.attributes.contains("qos"));
    });
}

}  // namespace

void make_stock(test_case& target, const element& definition) {
    if (target.transport != transport_kind::dds) return;
    const auto promised = policies_in_promises(target);
    for (auto& each : target.endpoints) {
        auto& spec = each.spec;
        spec.vendor.stock = true;
        // It only shows that the two clients hear each other.
        if (each.is_witness) spec.type = "Blob";
        if (each.is_witness || target.measures) continue;
        auto kept = promised;
        for (const auto& row : qos_table()) {
            if (row.text(spec.qos) != row.text({}) || is_named(row, spec.kind, definition)) kept.insert(row.policy);
        }
        for (const auto& policy : untouched_qos().library_defaults) {
            if (!kept.contains(policy)) spec.qos.leave(policy);
        }
    }
    for (auto& steps : target.script) std::erase_if(steps, [](const scripted_step& each) { return each.primes; });
    std::erase_if(target.script, [](const stage& steps) { return steps.empty(); });
}

}  // namespace iop
