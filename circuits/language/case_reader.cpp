#include "circuits/language/case_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "circuits/language/expectation_reader.hpp"
#include "circuits/language/flaws/flaws.hpp"
#include "circuits/language/measuring/measured_case.hpp"
#include "circuits/language/step_reader.hpp"
#include "circuits/language/xml/attribute_reader.hpp"
#include "circuits/model/script.hpp"

namespace iop {
namespace {

bool applies_to(entity_kind kind, std::string_view policy) {
    static const std::set<std::string_view> writers_only{"max_blocking_time", "service_history", "service_depth",
                                                         "strength", "autodispose"};
    static const std::set<std::string_view> readers_only{"time_based_filter"};
    return !(kind == entity_kind::writer ? readers_only : writers_only).contains(policy);
}

side side_of(const element& source) {
    return attribute_reader(source).read_or("on", source.name == "writer" ? side::sender : side::receiver);
}

pace read_pace(const element& source) {
    pace literal;
    attribute_reader attributes(source);
    attributes.read("write_period", literal.write_period);
    attributes.read("read_period", literal.read_period);
    attributes.read("create_delay", literal.create_delay);
    attributes.finish();
    source.allow_children({});
    if (std::max({literal.write_period, literal.read_period, literal.create_delay}) > 1h) {
        source.fail("a period or delay of <as_written> is at most 1h");
    }
    return literal;
}

void add_endpoint(const element& source, endpoint added, test_case& target) {
    const auto& id = added.spec.id;
    if (id == witness_writer_id || id == witness_reader_id || id == "sender" || id == "receiver") {
        source.fail(fmt::format("the id '{}' is reserved", id));
    }
    for (const auto& earlier : target.endpoints) {
        if (earlier.spec.id == id) source.fail(fmt::format("two entities are called '{}'; give each an id", id));
    }
    if (target.endpoints.size() == max_endpoints_per_case) {
        source.fail(fmt::format("a case has at most {} writers and readers", max_endpoints_per_case));
    }
    target.endpoints.push_back(std::move(added));
}

void read_endpoints(const element& definition, const case_parameters& parameters, bool shapes_in_xcdr2,
                    test_case& target) {
    for (const auto& child : definition.children) {
        if (child.name != "writer" && child.name != "reader") continue;
        const auto& own_parameters = parameters.of(side_of(child));
        auto model = read_endpoint(child, own_parameters);
        if (shapes_in_xcdr2 && model.spec.type == entity{}.type && !child.attributes.contains("representation"))
            model.spec.qos.representation = representation_kind::xcdr2;
        if (target.transport != transport_kind::none) find_setting_flaws(child, model, target);
        target.names_domains = target.names_domains || child.attributes.contains("domain");
        const auto copies = attribute_reader(child, &own_parameters).read_or("copies", std::optional<int>());
        if (copies.value_or(1) < 1) child.fail("'copies' must be at least 1");
        for (int number = 1; number <= copies.value_or(1); ++number) {
            auto added = model;
            if (copies) added.spec.id += std::to_string(number);
            add_endpoint(child, std::move(added), target);
        }
    }
    const auto writers = std::ranges::count_if(target.endpoints, &endpoint::is_writer);
    if (target.transport == transport_kind::none) {
        if (!target.endpoints.empty()) definition.fail("a case with no transport has no <writer> or <reader>");
    } else if (writers == 0 || writers == std::ssize(target.endpoints)) {
        definition.fail("a case needs a <writer> and a <reader>");
    }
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

}  // namespace

endpoint read_endpoint(const element& source, const string_map& parameters) {
    const auto kind = enum_named<entity_kind>(source.name);
    endpoint result{.spec = {.id = source.name, .kind = kind, .topic = "Square"},
                    .on = side_of(source),
                    .key = "BLUE",
                    .place = source.place};
    auto& spec = result.spec;
    attribute_reader attributes(source, &parameters);
    attributes.read("id", spec.id);
    attributes.read("on", result.on);
    const auto process = attributes.read_or("process", std::string());
    attributes.read("domain", spec.domain);
    attributes.read("topic", spec.topic);
    attributes.read("type", spec.type);
    attributes.read("route", spec.route);
    attributes.read_or("copies", 1);
    if (kind == entity_kind::writer) {
        attributes.read("key", result.key);
        attributes.read("number", result.number);
        attributes.read_or("bytes", size_of{spec.bytes});
        attributes.read("values", spec.values);
    } else {
        attributes.read("key_filter", spec.key_filter);
        attributes.read("filter", spec.filter);
        attributes.read("read_period", spec.read_period);
    }
    qos_settings::fields([&](const char* name, auto member) {
        if (applies_to(kind, name)) attributes.read(name, spec.qos.*member);
    });
    type_settings::fields([&](const char* name, auto member) { attributes.read(name, spec.typing.*member); });
    amqp_settings::fields([&](const char* name, auto member) { attributes.read(name, spec.amqp.*member); });
    attributes.finish();
    source.allow_children({});
    if (!process.empty() && !is_plain_word(process, "_")) source.fail("a process name is letters, digits and '_'");
    if (spec.topic.size() > 120) source.fail("a topic name is at most 120 characters long");
    result.role = name_of(result.on) + (process.empty() ? "" : "-" + process);
    located(source, [&] { validate(spec); });
    return result;
}

applied_parameters apply_parameters(const case_source& source, const string_map& coordinator, const string_map& sender,
                                    const string_map& receiver) {
    const auto declared = [&](const string_map& own) {
        auto values = overridden(own, coordinator);
        std::erase_if(values, [&](const auto& each) { return !source.parameters.contains(each.first); });
        return values;
    };
    return {declared(sender), declared(receiver)};
}

test_case read_case(const case_source& source, const applied_parameters& applied) {
    const auto& definition = source.definition;
    const case_parameters parameters{
        .sender = overridden(source.parameters, applied.sender),
        .receiver = overridden(source.parameters, applied.receiver),
        .shared = overridden(overridden(source.parameters, applied.receiver), applied.sender)};

    test_case result{.suite = source.suite, .place = definition.place};
    attribute_reader attributes(definition);
    attributes.require("name", result.name);
    attributes.read("title", result.title);
    attributes.read("rule", result.rule);
    attributes.read("transport", result.transport);
    attributes.read("participant_lease", result.participant_lease);
    attributes.read("batch", result.batch);
    attributes.finish();
    if (result.participant_lease > 24h) definition.fail("a participant_lease is at most 24h");
    if (definition.only_child("benchmark") != nullptr || definition.only_child("load") != nullptr) {
        read_measured_case(definition, parameters.shared, applied, result);
        return result;
    }
    definition.allow_children({"writer", "reader", "steps", "expect", "as_written", "header", "variant"});
    if (result.participant_lease > 0s && result.transport != transport_kind::dds)
        result.add_flaw(result.place, "'participant_lease' has an effect over DDS alone");
    read_headers(definition, result);
    if (const auto* literal = definition.only_child("as_written")) result.as_written = read_pace(*literal);
    read_endpoints(definition, parameters, applied.shapes_in_xcdr2, result);

    const auto* expect = definition.only_child("expect");
    if (expect != nullptr) read_expectations(*expect, parameters.shared, result);
    if (result.expectations.empty()) result.add_flaw(result.place, "the case expects nothing, so it could never fail");

    std::optional<std::vector<stage>> own_steps;
    if (const auto* steps = definition.only_child("steps")) own_steps = read_steps(*steps, result, parameters);
    located(definition, [&] { complete_script(result, own_steps); });
    if (result.batch) located(definition, [&] { require_batchable(result); });
    find_promise_flaws(result);
    find_evidence_flaws(result);
    return result;
}

}  // namespace iop
