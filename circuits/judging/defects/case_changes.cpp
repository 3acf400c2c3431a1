#include <algorithm>
#include <regex>

#include "circuits/judging/defects/cure.hpp"

namespace iop {
namespace {

void for_each_step(test_case& target, auto change) {
    for (auto& steps : target.script) {
        for (auto& each : steps) change(each.base);
    }
}

/// Only a built-in type's key is ours to choose.
void change_keys(test_case& target, const std::string& type, const std::string& padding) {
    const auto can_change = [](const endpoint& each) {
        const auto& spec = each.spec;
        return (spec.type == "Blob" || spec.type.ends_with("Keyed")) && !spec.model && spec.bytes == 0 &&
               spec.filter.empty();
    };
    if (!std::ranges::all_of(target.endpoints, can_change)) return;
    std::map<std::string, std::size_t> numbers;
    const auto renumber = [&](std::string& key) {
        if (!key.empty()) key = std::to_string(numbers.try_emplace(key, numbers.size() + 1).first->second) + padding;
    };
    const auto renumber_held = [&](auto& held) {
        if constexpr (requires { held.key; }) renumber(held.key);
    };
    for (auto& each : target.endpoints) {
        each.spec.type = type;
        renumber(each.key);
        renumber(each.spec.key_filter);
    }
    for_each_step(target, [&](step& order) { std::visit(renumber_held, order.action); });
    for (auto& each : target.expectations) std::visit(renumber_held, each.that);
}

/// One name for each letter of its first range, and beside `*` the empty name.
std::vector<std::string> spelt_out(const std::string& pattern) {
    static const std::regex range(R"(\[([0-9A-Za-z])-([0-9A-Za-z])\])");
    if (pattern == "*") return {pattern, ""};
    std::smatch found;
    if (!std::regex_search(pattern, found, range)) return {pattern};
    std::vector<std::string> names;
    for (char letter = *found[1].first; letter <= *found[2].first; ++letter)
        names.push_back(found.prefix().str() + letter + found.suffix().str());
    return names;
}

void spell_out_partitions(test_case& target) {
    for (auto& each : target.endpoints) {
        for (const auto& pattern : std::exchange(each.spec.qos.partition, {}))
            std::ranges::move(spelt_out(pattern), std::back_inserter(each.spec.qos.partition));
    }
}

void assert_the_participant(step& order) {
    if (const auto* asserts = order.as<action::assert_liveliness>())
        order.action = action::assert_participant{static_cast<action::assertion>(*asserts)};
}

void change_declaration(case_change change, type_declaration& declared) {
    const bool is_aggregate = declared.kind == declared_kind::struct_ || declared.kind == declared_kind::union_;
    if (change == case_change::final_types && is_aggregate) declared.extensibility = extensibility_kind::final_;
    if (change == case_change::appendable_types && is_aggregate &&
        declared.extensibility == extensibility_kind::unstated)
        declared.extensibility = extensibility_kind::appendable;
    if (change == case_change::long_discriminators && declared.kind == declared_kind::union_ &&
        (declared.type.kind == type_kind::int8 || declared.type.kind == type_kind::int16))
        declared.type.kind = type_kind::int32;
    if (change == case_change::plain_enums && declared.kind == declared_kind::enum_) {
        declared.bit_bound = type_declaration{}.bit_bound;
        for (std::int64_t value = 0; auto& each : declared.parts) each.value = value++;
    }
}

void change_security(case_change change, security_settings& settings) {
    if (change == case_change::other_starter)
        settings.handshake_by =
            settings.handshake_by == starter_kind::receiver ? starter_kind::sender : starter_kind::receiver;
    if (change == case_change::protected_submessages)
        settings.submessages = std::max(
            {protection_kind::sign, settings.submessages, std::exchange(settings.payload, protection_kind::none)});
}

/// Blob is the final one of the built-in types that has the same key, and it has a number too.
void use_final_shapes(entity& spec) {
    if (spec.is_shape()) spec.type = "Blob";
}

}  // namespace

void apply_change(case_change change, test_case& target) {
    if (change == case_change::integer_key) change_keys(target, "Int32Keyed", "");
    if (change == case_change::long_key) change_keys(target, "Blob", "_LONGER_THAN_A_KEY_HASH");
    if (change == case_change::spelt_out_partitions) spell_out_partitions(target);
    if (target.security && !target.uses_own_credentials) change_security(change, *target.security);
    if (change == case_change::assert_participant) for_each_step(target, assert_the_participant);
    for (auto& each : target.endpoints) {
        if (change == case_change::final_types) use_final_shapes(each.spec);
        if (!each.spec.model) continue;
        for (auto& declared : each.spec.model->declarations) change_declaration(change, declared);
        validate(*each.spec.model);
    }
}

}  // namespace iop
