#pragma once

#include "circuits/model/settings/policies.hpp"
#include "circuits/model/test_case.hpp"
#include "support/text/field_text.hpp"

/// The attributes of each element, for reading and printing alike. `visit` gets a name, and a value that has a
/// `read_text` and a `text_of`.
namespace iop {

struct qos_attribute {
    const qos_row& row;
    qos_settings& qos;
};
inline void read_text(std::string_view text, qos_attribute& setting) { set_policy(setting.row, text, setting.qos); }
inline std::string text_of(const qos_attribute& setting) { return setting.row.text(setting.qos); }

/// One setting of a `<set>`.
struct change_attribute {
    const qos_row& row;
    action::set& order;
};

inline void read_text(std::string_view text, change_attribute& change) {
    qos_settings qos;
    change.row.read(text, qos);
    change.order.changes[change.row.name] = change.row.text(qos);
}

/// An empty list has to differ from no change.
inline std::string text_of(const change_attribute& change) {
    const auto found = change.order.changes.find(change.row.name);
    return found == change.order.changes.end() ? "" : found->second.empty() ? " " : found->second;
}

/// Where a participant, writer or reader runs.
struct process_place {
    side on = side::sender;
    std::string process;

    [[nodiscard]] std::string role() const { return name_of(on) + (process.empty() ? "" : "-" + process); }
    static process_place of(side on, const std::string& role) {
        return {on, role.substr(std::min(role.size(), name_of(on).size() + 1))};
    }

    IOP_MEMBERS(process_place, on, process)
};

void for_each_attribute(test_case& subject, auto&& visit) {
    visit("title", subject.title);
    visit("rule", subject.rule);
    visit("transport", subject.transport);
    visit("participant_lease", subject.participant_lease);
    visit("batch", subject.batch);
    visit("over", subject.over);
}

/// Without its id, its place and its lease.
void for_each_attribute(participant& declared, auto&& visit) {
    visit("certificate", declared.identity.certificate);
    visit("permissions", declared.identity.permissions);
    visit("otherwise", declared.identity.otherwise);
    visit("discovery_server", declared.is_discovery_server);
}

void for_each_attribute(access_rule& rule, auto&& visit) {
    for_each_member(rule, [&](const std::string& name, auto& value) {
        if (name != "grants") visit(name, value);
    });
}

void for_each_attribute(security_settings& settings, auto&& visit) { for_each_member(settings, visit); }

void for_each_attribute(topic& declared, auto&& visit) {
    visit("type", declared.type);
    visit("route", declared.route);
    for (const auto& row : qos_table()) {
        if (row.policy.starts_with("DURABILITY")) visit(row.name, qos_attribute{row, declared.qos});
    }
}

/// Without its place.
void for_each_attribute(endpoint& end, auto&& visit) {
    auto& spec = end.spec;
    visit("id", spec.id);
    visit("topic", spec.topic);
    visit("type", spec.type);
    visit("route", spec.route);
    if (end.is_writer()) {
        visit("key", end.key);
        visit("number", end.number);
        visit("bytes", size_of{spec.bytes});
        visit("values", spec.values);
    } else {
        visit("key_filter", spec.key_filter);
        visit("filter", spec.filter);
        visit("filter_parameters", spec.filter_parameters);
        visit("read_period", spec.read_period);
    }
    for (const auto& row : qos_table()) {
        if (row.applies_to_a(end.is_writer())) visit(row.name, qos_attribute{row, spec.qos});
    }
    for_each_member(spec.typing, visit);
    for_each_member(spec.vendor, visit);
    for_each_member(spec.amqp, visit);
}

/// Without its entity. Planning makes a wait's `time` from `within`.
void for_each_attribute(scripted_step& each, auto&& visit) {
    const bool is_pause = each.base.is<action::pause>();
    const auto visit_member = [&](std::string_view name, auto& value) {
        if (name == "lasts" || (name == "time" && is_pause)) return void(visit("for", value));
        if (name != "time") return void(visit(std::string(name), value));
        if (each.base.is<action::await>()) visit("expected_after", each.expected_after);
        visit("within", each.within);
        visit("optional", each.base.optional);
    };
    const auto visit_changes = [&](action::set& order) {
        for (const auto& row : qos_table()) visit(row.name, change_attribute{row, order});
    };
    std::visit(overloaded{visit_changes, [&](auto& held) { for_each_member(held, visit_member); }}, each.base.action);
}

/// The attribute that a suite file must give.
inline std::string_view required_attribute(const step& order) {
    if (order.is<action::pause>()) return "for";
    if (order.is<action::impair>()) return "network";
    return order.is<action::set_filter>() ? "parameters" : order.is<action::drop>() ? "what" : "";
}

void for_each_attribute(expectation& promise, auto&& visit) {
    std::visit(overloaded{[](expected::either&) {}, [&](auto& held) { for_each_member(held, visit); }}, promise.that);
}

/// A writer or reader of `context` on `topic_name`, before its own attributes.
endpoint default_endpoint(entity_kind kind, const std::string& topic_name, const test_case& context);

}  // namespace iop
