#include "circuits/model/own_types.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/types/assignability.hpp"
#include "circuits/types/values/value_fitting.hpp"
#include "circuits/types/values/value_making.hpp"
#include "circuits/types/values/values.hpp"

namespace iop {
namespace {

void or_flaw(test_case& target, const source_place& place, auto work) {
    try {
        work();
    } catch (const input_error& cause) {
        target.add_flaw(place, cause.what());
    }
}

void fit_to(const entity& spec, std::string& values) {
    if (spec.model && !values.empty()) values = fit_values(*spec.model, values);
}

void fit_promises(test_case& target, std::vector<expectation>& promises) {
    for (auto& each : promises) {
        if (auto* held = each.as<expected::values>())
            or_flaw(target, each.place, [&] { fit_to(target.endpoint_named(held->reader).spec, held->are); });
        if (auto* choice = each.as<expected::either>()) {
            for (auto& branch : choice->branches) fit_promises(target, branch);
        }
    }
}

void name_key(const own_type& type, const std::string& name, const std::string& values,
              std::map<std::string, std::string>& keys) {
    constexpr std::uint64_t tries = 32;
    const auto given = key_part(type, values);
    if (const auto known = keys.find(name); known != keys.end()) {
        if (find_difference(given, known->second))
            throw input_error(fmt::format(
                "the key '{}' is written with two values of the key members; give each its own 'key'", name));
        return;
    }
    for (std::uint64_t seed = 1; seed <= tries; ++seed) {
        auto key = overlay(key_part(type, make_values(type, value_flavour::random, seed + keys.size()).text), given);
        if (std::ranges::none_of(keys, [&](const auto& each) { return each.second == key; }))
            return void(keys[name] = std::move(key));
    }
    throw input_error(type.keys_of(type.root()).empty()
                          ? fmt::format("{} has no key, so a case can use only one", type.name)
                          : fmt::format("the key '{}' would be the same instance as another", name));
}

}  // namespace

void adopt_type(entity& spec, own_type type, encoding_choice encoding) {
    spec.type = type.name;
    if (encoding == encoding_choice::unnamed && !type.root().is_ros) spec.qos.leave("DATA_REPRESENTATION");
    if (type.root().is_ros) spec.typing.type_information = spec.typing.type_information.value_or(false);
    spec.model = std::move(type);
}

void settle_own_values(test_case& target) {
    for (auto& each : target.endpoints) or_flaw(target, each.place, [&] { fit_to(each.spec, each.spec.values); });
    fit_promises(target, target.expectations);
    std::map<std::string, std::map<std::string, std::string>> keys_by_topic;
    const auto settle = [&](step& order) {
        auto* writes = order.as<action::writing>();
        if (writes == nullptr && !order.is<action::instance_call>()) return;
        const auto& spec = target.endpoint_named(order.entity).spec;
        if (!spec.model && writes != nullptr && !writes->values.empty())
            throw input_error("a step's 'values' are for a type of your own");
        if (!spec.model) return;
        if (writes != nullptr) {
            fit_to(spec, writes->values);
            if (const auto number = writes->number.value_or(1); number < primer_number || number > highest_own_number)
                throw input_error(
                    fmt::format("a sample of your own type has a number from 0 to {}", highest_own_number));
        }
        auto& keys = keys_by_topic[spec.topic];
        if (writes != nullptr || !keys.contains(order.key()))
            name_key(*spec.model, order.key(), overlay(spec.values, writes != nullptr ? writes->values : ""), keys);
    };
    for (auto& steps : target.script) {
        for (auto& each : steps) or_flaw(target, each.place, [&] { settle(each.base); });
    }
    for (auto& each : target.endpoints) {
        if (each.spec.model) each.spec.keys = keys_by_topic[each.spec.topic];
    }
}

std::set<construct> constructs_of(const test_case& subject) {
    std::set<construct> found;
    for (const auto& one : subject.endpoints) {
        if (!one.spec.model) continue;
        found.merge(constructs_of(*one.spec.model));
        for (const auto& reader : subject.endpoints) {
            if (!one.is_writer() || reader.is_writer() || !reader.spec.model || !reader.can_meet(one) ||
                reader.spec.model == one.spec.model)
                continue;
            found.insert(construct::changed);
            if (why_unassignable(*reader.spec.model, *one.spec.model)) found.insert(construct::unassignable);
            if (why_unassignable(*reader.spec.model, *one.spec.model, extensibility_kind::final_))
                found.insert(construct::unassignable_if_final);
        }
    }
    return found;
}

}  // namespace iop
