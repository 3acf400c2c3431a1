#include "coordinator/reports/html/end_settings.hpp"

#include <fmt/core.h>
#include <algorithm>

#include "circuits/judging/describe.hpp"
#include "circuits/model/settings/policies.hpp"
#include "support/text/field_text.hpp"

namespace iop {
namespace {

template <class Model>
void add_changed(const Model& model, string_map& settings) {
    Model::members([&](const char* name, auto member) {
        static const Model defaults{};
        if (model.*member != defaults.*member) settings[name] = text_of(model.*member);
    });
}

template <class Model>
void add_defaults(std::vector<setting_default>& all) {
    Model::members([&](const char* name, auto member) {
        static const Model defaults{};
        const bool is_a_policy = std::is_same_v<Model, qos_settings> && name != std::string_view("library_defaults") &&
                                 name != std::string_view("both_representations");
        all.push_back({name, text_of(defaults.*member), is_a_policy});
    });
}

/// A policy may have several settings. Trying each by itself shows which of them is at fault.
void add_conflicts(const qos_settings& offered, const qos_settings& requested, string_map& conflicts) {
    if (conflicts_between(offered, requested).empty()) return;
    qos_settings::members([&](const char* name, auto member) {
        if (offered.*member == requested.*member) return;
        auto otherwise_equal = requested;
        otherwise_equal.*member = offered.*member;
        for (const auto policy : conflicts_between(otherwise_equal, requested)) conflicts[name] = policy_label(policy);
    });
}

void add_participant_settings(const participant& home, const test_case& subject, string_map& settings) {
    if (home.lease > 0s) settings["participant_lease"] = text_of(home.lease);
    if (subject.over != carrier_kind::udp) settings["over"] = text_of(subject.over);
    if (subject.discovery_server() != nullptr) settings["discovery"] = home.is_discovery_server ? "server" : "client";
    if (!subject.security) return;
    const auto& identity = home.identity;
    if (identity.certificate != certificate_kind::none) settings["security"] = describe_security(subject);
    if (identity.certificate != certificate_kind::valid) settings["certificate"] = text_of(identity.certificate);
    if (identity.permissions != permissions_kind::valid) settings["permissions"] = text_of(identity.permissions);
    for (auto rule : identity.rules) {
        const auto verb = name_of(std::exchange(rule.grants, access_rule{}.grants));
        settings["rules"] += fmt::format("{} {}; ", verb, join(changed_fields(rule), " "));
    }
    if (!identity.rules.empty()) settings["rules"] += "otherwise " + name_of(identity.otherwise);
}

}  // namespace

string_map settings_of(const endpoint& end, const test_case& subject) {
    const auto& spec = end.spec;
    string_map settings{{"topic", spec.topic}};
    if (subject.transport == transport_kind::dds) {
        settings["type"] = spec.type;
    } else {
        settings["route"] = text_of(spec.route);
    }
    if (subject.names_domains) settings["domain"] = text_of(spec.domain);
    add_participant_settings(subject.participant_of(end), subject, settings);
    if (const auto own = subject.entity_of(end).topic_qos) settings["topic_qos"] = join(changed_fields(*own), " ");
    if (!spec.key_filter.empty()) settings["key_filter"] = spec.key_filter;
    if (!spec.filter.empty()) settings["filter"] = spec.filter;
    if (spec.read_period != 0s) settings["read_period"] = text_of(spec.read_period);
    if (end.is_writer() && !subject.measures) settings["key"] = end.key;
    if (end.number) settings["number"] = text_of(end.number);
    if (spec.bytes != 0) settings["bytes"] = text_of(spec.bytes);
    if (!spec.values.empty()) settings["values"] = spec.values;
    if (spec.traffic.batching) settings["batching"] = "true";
    if (spec.traffic.loans) settings["loans"] = "true";
    if (spec.traffic.shared_memory) settings["shared_memory"] = "true";
    add_changed(spec.qos, settings);
    settings.erase("library_defaults");
    for (const auto& row : qos_table()) {
        if (spec.qos.leaves(row.policy) && row.applies_to_a(end.is_writer())) settings[row.name] = library_default;
    }
    add_changed(spec.typing, settings);
    add_changed(spec.vendor, settings);
    add_changed(spec.amqp, settings);
    return settings;
}

string_map conflicts_of(const endpoint& end, const test_case& subject) {
    string_map conflicts;
    if (subject.transport != transport_kind::dds || end.is_witness) return conflicts;
    for (const auto& peer : subject.endpoints) {
        if (peer.is_writer() == end.is_writer() || peer.is_witness) continue;
        const auto& writer = end.is_writer() ? end.spec : peer.spec;
        const auto& reader = end.is_writer() ? peer.spec : end.spec;
        if (writer.topic == reader.topic && writer.domain == reader.domain) {
            add_conflicts(writer.qos, reader.qos, conflicts);
        }
        const bool must_stay_apart = std::ranges::any_of(subject.expectations, [&](const expectation& each) {
            const auto* pair = each.as<expected::of_match>();
            return pair != nullptr && !each.is<expected::matched>() && pair->writer == writer.id &&
                   pair->reader == reader.id;
        });
        if (!must_stay_apart) continue;
        for (const auto& name : differences_between(writer, reader)) conflicts.try_emplace(name);
    }
    return conflicts;
}

std::vector<std::string> differences_between(const entity& writer, const entity& reader) {
    std::vector<std::string> names;
    if (writer.domain != reader.domain) names.emplace_back("domain");
    if (writer.topic != reader.topic) names.emplace_back("topic");
    if (writer.qos.partition != reader.qos.partition) names.emplace_back("partition");
    if (writer.type != reader.type) names.emplace_back("type");
    return names;
}

std::vector<setting_default> setting_defaults() {
    std::vector<setting_default> all{{"domain"}, {"topic"}, {"type"}, {"route"}};
    add_defaults<qos_settings>(all);
    add_defaults<type_settings>(all);
    add_defaults<vendor_settings>(all);
    add_defaults<amqp_settings>(all);
    return all;
}

}  // namespace iop
