#include "circuits/language/case_recipe.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/language/attributes.hpp"
#include "circuits/language/endpoint_reader.hpp"
#include "circuits/language/expectation_reader.hpp"
#include "circuits/language/flaws/flaws.hpp"
#include "circuits/language/measuring/measured_case.hpp"
#include "circuits/language/step_reader.hpp"
#include "circuits/language/stock.hpp"
#include "circuits/language/xml/attribute_reader.hpp"
#include "circuits/model/own_types.hpp"
#include "circuits/model/script.hpp"

namespace iop {
namespace {

pace read_pace(const element& source) {
    pace literal;
    attribute_reader attributes(source);
    for_each_member(literal, attributes.reading());
    attributes.finish();
    source.allow_children({});
    if (std::max({literal.write_period, literal.read_period, literal.create_delay}) > 1h) {
        source.fail("a period or delay of <as_written> is at most 1h");
    }
    return literal;
}

void read_headers(const element& definition, test_case& target) {
    for (const auto& child : definition.children) {
        if (child.name != "header") continue;
        auto& added = target.headers.emplace_back();
        attribute_reader attributes(child);
        attributes.require("name", added.name);
        attributes.require("is", added.is);
        attributes.finish();
        child.allow_children({});
    }
}

string_map overridden(string_map values, const string_map& overrides) {
    for (const auto& [name, value] : overrides) values[name] = value;
    return values;
}

test_case read_case(const case_recipe& source, const applied_parameters& applied) {
    const auto& definition = source.definition;
    const case_parameters parameters{
        .sender = overridden(source.parameters, applied.sender),
        .receiver = overridden(source.parameters, applied.receiver),
        .shared = overridden(overridden(source.parameters, applied.receiver), applied.sender),
        .inputs = source.inputs.get()};

    test_case result{.suite = source.suite, .place = definition.place};
    attribute_reader attributes(definition);
    attributes.require("name", result.name);
    for_each_attribute(result, attributes.reading());
    attributes.finish();
    if (result.participant_lease > 24h) definition.fail("a participant_lease is at most 24h");
    if (definition.only_child("benchmark") != nullptr || definition.only_child("load") != nullptr) {
        read_measured_case(definition, parameters.shared, applied, parameters.inputs, result);
        return result;
    }
    definition.allow_children(
        {"security", "participant", "topic", "writer", "reader", "steps", "expect", "as_written", "header", "variant"});
    if (result.participant_lease > 0s && result.transport != transport_kind::dds)
        result.add_flaw(result.place, "'participant_lease' has an effect over DDS alone");
    if (result.over != carrier_kind::udp && result.transport != transport_kind::dds)
        result.add_flaw(result.place, "'over' has an effect over DDS alone");
    read_headers(definition, result);
    if (const auto* literal = definition.only_child("as_written")) result.as_written = read_pace(*literal);
    read_circuit(definition, parameters, applied.shapes_in_xcdr2, result);

    const auto* expect = definition.only_child("expect");
    if (expect != nullptr) read_expectations(*expect, parameters.shared, result);
    if (result.expectations.empty()) result.add_flaw(result.place, "the case expects nothing, so it could never fail");

    std::optional<std::vector<stage>> own_steps;
    if (const auto* steps = definition.only_child("steps")) own_steps = read_steps(*steps, result, parameters);
    located(definition, [&] { complete_script(result, std::move(own_steps)); });
    if (result.batch) located(definition, [&] { require_batchable(result); });
    settle_own_values(result);
    find_promise_flaws(result);
    find_protection_flaws(result);
    find_evidence_flaws(result);
    return result;
}

}  // namespace

applied_parameters apply_parameters(const case_recipe& source, const string_map& coordinator, const string_map& sender,
                                    const string_map& receiver) {
    const auto declared = [&](const string_map& own) {
        auto values = overridden(own, coordinator);
        std::erase_if(values, [&](const auto& each) { return !source.parameters.contains(each.first); });
        return values;
    };
    return {declared(sender), declared(receiver)};
}

test_case case_recipe::make(const applied_parameters& applied) const {
    auto made = build ? build() : read_case(*this, applied);
    if (made.transport == transport_kind::dds) made.network = applied.network;
    if (applied.stock) make_stock(made, definition);
    if (applied.secure && made.transport == transport_kind::dds && !made.security) {
        made.security = full_protection();
        made.uses_own_credentials = applied.own_credentials;
    }
    if (made.security && made.security->handshake_by == starter_kind::any)
        made.security->handshake_by = applied.starter;
    return made;
}

}  // namespace iop
