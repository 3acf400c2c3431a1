#include "circuits/language/endpoint_reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/language/attributes.hpp"
#include "circuits/language/flaws/flaws.hpp"
#include "circuits/language/own/own_inputs.hpp"
#include "circuits/language/xml/attribute_reader.hpp"
#include "circuits/model/own_types.hpp"

namespace iop {
namespace {

/// Null unless `source` names one.
const participant* participant_named_by(const element& source, const test_case& context) {
    const auto id = attribute_reader(source).read_or("participant", std::optional<std::string>());
    if (!id) return nullptr;
    std::vector<std::string> ids;
    for (const auto& each : context.participants) {
        if (each.id == *id) return &each;
        ids.push_back(each.id);
    }
    source.fail(unknown_name("participant", *id, ids));
}

side side_of(const element& source, const test_case& context) {
    if (const auto* home = participant_named_by(source, context)) return home->on;
    return attribute_reader(source).read_or("on", source.name == "reader" ? side::receiver : side::sender);
}

std::string role_at(const process_place& place, const element& source) {
    if (!place.process.empty() && !is_plain_word(place.process, "_"))
        source.fail("a process name is letters, digits and '_'");
    return place.role();
}

void read_rules(const element& source, const string_map& parameters, identity_settings& target) {
    source.allow_children({"allow", "deny"});
    for (const auto& child : source.children) {
        auto& rule = target.rules.emplace_back(access_rule{enum_named<access_kind>(child.name)});
        attribute_reader attributes(child, &parameters);
        for_each_attribute(rule, attributes.reading());
        attributes.finish();
        child.allow_children({});
        located(child, [&] { validate(target); });
    }
}

void read_security(const element& source, const string_map& parameters, test_case& target) {
    attribute_reader attributes(source, &parameters);
    for_each_attribute(target.security.emplace(), attributes.reading());
    attributes.finish();
    source.allow_children({});
    located(source, [&] { validate(*target.security); });
    if (target.transport != transport_kind::dds)
        target.add_flaw(source.place, "<security> has an effect over DDS alone");
}

void add_participant(const element& source, const case_parameters& parameters, test_case& target) {
    attribute_reader attributes(source, &parameters.of(side_of(source, {})));
    participant added;
    process_place place;
    attributes.require("id", added.id);
    for_each_member(place, attributes.reading("on"));
    target.names_domains = attributes.read("domain", added.domain) || target.names_domains;
    added.lease = attributes.read_or("lease", target.participant_lease);
    for_each_attribute(added, attributes.reading());
    attributes.finish();
    read_rules(source, parameters.shared, added.identity);
    find_identity_flaws(source, added, target);
    added.on = place.on;
    added.role = role_at(place, source);
    if (added.lease > 24h) source.fail("a participant's lease is at most 24h");
    if (target.participants.size() == max_endpoints_per_case)
        source.fail(fmt::format("a case has at most {} participants", max_endpoints_per_case));
    for (const auto& earlier : target.participants) {
        if (earlier.id == added.id) source.fail(fmt::format("two participants are called '{}'", added.id));
        if (earlier.role == added.role && earlier.domain == added.domain)
            source.fail(
                fmt::format("'{}' is on that domain in the same process; give one its own 'process'", earlier.id));
    }
    if (target.transport != transport_kind::dds)
        target.add_flaw(source.place, "<participant> has an effect over DDS alone");
    target.participants.push_back(std::move(added));
}

void add_topic(const element& source, const case_parameters& parameters, test_case& target) {
    attribute_reader attributes(source, &parameters.shared);
    topic added;
    attributes.require("name", added.name);
    for_each_attribute(added, attributes.reading());
    attributes.finish();
    source.allow_children({});
    if (target.topics.size() == max_endpoints_per_case)
        source.fail(fmt::format("a case has at most {} topics", max_endpoints_per_case));
    if (std::ranges::count(target.topics, added.name, &topic::name) > 0)
        source.fail(fmt::format("two topics are called '{}'", added.name));
    located(source, [&] { validate(entity{.id = "topic", .topic = added.name, .qos = added.qos}); });
    find_transport_flaws(source, target);
    target.topics.push_back(std::move(added));
}

/// A type that has a mistake stays without a model, which `find_setting_flaws` explains.
void adopt_own_type(entity& spec, const own_inputs& inputs, bool names_encoding) try {
    auto type = inputs.find_type(spec.type);
    if (!type) return;
    adopt_type(spec, std::move(*type), names_encoding ? encoding_choice::named : encoding_choice::unnamed);
} catch (const input_error&) {
    spec.model.reset();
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

void add_copies(const element& source, const case_parameters& parameters, bool shapes_in_xcdr2, test_case& target) {
    const auto& own_parameters = parameters.of(side_of(source, target));
    auto model = read_endpoint(source, own_parameters, target, parameters.inputs);
    if (shapes_in_xcdr2 && model.spec.is_shape() && !source.attributes.contains("representation"))
        model.spec.qos.representation = representation_kind::xcdr2;
    if (target.transport != transport_kind::none) find_setting_flaws(source, model, parameters.inputs, target);
    target.names_domains = target.names_domains || source.attributes.contains("domain");
    const auto copies = attribute_reader(source, &own_parameters).read_or("copies", std::optional<int>());
    if (copies.value_or(1) < 1) source.fail("'copies' must be at least 1");
    for (int number = 1; number <= copies.value_or(1); ++number) {
        auto added = model;
        if (copies) added.spec.id += std::to_string(number);
        add_endpoint(source, std::move(added), target);
    }
}

void find_unused_declarations(test_case& target) {
    for (const auto& each : target.participants) {
        if (std::ranges::none_of(target.endpoints, [&](auto& end) { return target.participant_of(end).id == each.id; }))
            target.add_flaw({}, fmt::format("the participant '{}' has no writer or reader", each.id));
    }
    for (const auto& each : target.topics) {
        if (std::ranges::none_of(target.endpoints, [&](auto& end) { return end.spec.topic == each.name; }))
            target.add_flaw({}, fmt::format("the topic '{}' has no writer or reader", each.name));
    }
}

}  // namespace

endpoint default_endpoint(entity_kind kind, const std::string& topic_name, const test_case& context) {
    const auto on = kind == entity_kind::writer ? side::sender : side::receiver;
    endpoint result{
        .spec = {.id = name_of(kind), .kind = kind, .topic = topic_name}, .on = on, .role = name_of(on), .key = "BLUE"};
    const auto declared = std::ranges::find(context.topics, topic_name, &topic::name);
    if (declared == context.topics.end()) return result;
    result.spec.type = declared->type;
    result.spec.route = declared->route;
    for (const auto& row : qos_table()) {
        if (row.applies_to_a(result.is_writer())) row.read(row.text(declared->qos), result.spec.qos);
    }
    return result;
}

endpoint read_endpoint(const element& source, const string_map& parameters, const test_case& context,
                       own_inputs* inputs) {
    attribute_reader attributes(source, &parameters);
    const std::string usual_topic = context.topics.empty() ? "Square" : context.topics.front().name;
    auto result = default_endpoint(enum_named<entity_kind>(source.name),
                                   attribute_reader(source, &parameters).read_or("topic", usual_topic), context);
    result.place = source.place;
    const qos_profile* profile = nullptr;
    if (const auto name = attributes.read_or("qos", std::optional<std::string>()); name && inputs != nullptr) {
        profile = located(source, [&] { return &inputs->qos_named(*name); });
        result.spec.qos = profile->of(result.spec.kind);
    }
    for_each_attribute(result, attributes.reading());
    attributes.read_or("copies", 1);
    attributes.read_or("participant", std::string());
    process_place place{side_of(source, context)};
    if (const auto* home = participant_named_by(source, context)) {
        for (const auto* name : {"on", "process", "domain"}) {
            if (source.attributes.contains(name))
                source.fail(fmt::format("'{}' is for its <participant> to say", name));
        }
        place = process_place::of(home->on, home->role);
        result.spec.domain = home->domain;
    }
    for_each_member(place, attributes.reading());
    attributes.read("domain", result.spec.domain);
    attributes.finish();
    source.allow_children({});
    result.on = place.on;
    result.role = role_at(place, source);
    if (result.spec.topic.size() > 120) source.fail("a topic name is at most 120 characters long");
    located(source, [&] { validate(result.spec); });
    const bool names_encoding = (profile != nullptr && profile->settles_representation) ||
                                source.attributes.contains("representation") ||
                                source.attributes.contains("library_defaults");
    if (inputs != nullptr && context.transport == transport_kind::dds)
        adopt_own_type(result.spec, *inputs, names_encoding);
    return result;
}

void read_circuit(const element& definition, const case_parameters& parameters, bool shapes_in_xcdr2,
                  test_case& target) {
    if (const auto* security = definition.only_child("security")) read_security(*security, parameters.shared, target);
    for (const auto& child : definition.children) {
        if (child.name == "participant") add_participant(child, parameters, target);
        if (child.name == "topic") add_topic(child, parameters, target);
    }
    for (const auto& child : definition.children) {
        if (child.name == "writer" || child.name == "reader") add_copies(child, parameters, shapes_in_xcdr2, target);
    }
    const auto writers = std::ranges::count_if(target.endpoints, &endpoint::is_writer);
    if (target.transport == transport_kind::none) {
        if (!target.endpoints.empty()) definition.fail("a case with no transport has no <writer> or <reader>");
    } else if (writers == 0 || writers == std::ssize(target.endpoints)) {
        definition.fail("a case needs a <writer> and a <reader>");
    }
    find_unused_declarations(target);
}

}  // namespace iop
