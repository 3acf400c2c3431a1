#include "circuits/model/features.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>

#include "circuits/model/settings/policies.hpp"
#include "circuits/types/idl_printer.hpp"

namespace iop {
namespace {

/// By a need's name, or where that depends on the value, by its name and value.
std::map<std::string, int, std::less<>> make_registry() {
    std::map<std::string, int, std::less<>> since{{"topic_qos", 2},     {"step=backdate", 1},    {"model", 3},
                                                  {"construct", 3},     {"type_object", 3},      {"change", 4},
                                                  {"step=recreate", 4}, {"filter_parameters", 4}};
    for (const auto& row : qos_table()) since[row.name] = row.since;
    for_each_alternative<action::any>(
        [&](const auto& each) { since[fmt::format("step={}", each.name)] = each.facts.since; });
    for (const auto* type : {"Integers", "ByteIntegers", "Reals", "WideLetter", "WideReal", "Collections", "Structures",
                             "Alternatives", "Int32Keyed", "Int64Keyed"})
        since[fmt::format("type={}", type)] = 2;

    // Spelt out, so that what is added later is unknown until it has its own line.
    for (const auto& name : split(
             "type, type_name, type_information, workarounds, consistency, ignore_sequence_bounds, "
             "ignore_string_bounds, ignore_member_names, ignore_enum_literal_names, prevent_type_widening, "
             "force_type_validation, transactional, persistent, immediate, mandatory, ack_mode, no_local, exclusive, "
             "durable, prefetch, active, metered, batching, loans, shared_memory, key_filter, filter, replay, writes, "
             "multicast, user_data",
             ','))
        since[name] = 1;
    static_assert(values_of<event_kind>().size() == 47, "give a new event its revision");
    for (const auto event : values_of<event_kind>()) since["event=" + name_of(event)] = 1;
    since["event=chose_qos"] = 3;
    since["event=changed"] = since["event=change_refused"] = 4;
    since["event=called"] = since["stock"] = since["key_hashes"] = since["fresh_samples"] = 5;
    since["step=instances"] = since["step=in_sets_of"] = since["shape"] = 6;
    since["security"] = since["over"] = since["discovery"] = since["handshake"] = 7;
    since["metered_model"] = since["quick_acks"] = 8;
    return since;
}

}  // namespace

std::string feature::of_entity(holder kind, std::string_view name, std::string_view value) {
    return fmt::format("{}.{}={}", kind ? name_of(*kind) : "*", name, value);
}

std::string feature::event(event_kind which, holder kind) { return of_entity(kind, "event", name_of(which)); }

std::string feature::type(std::string_view name, std::optional<representation_kind> encoding, holder kind) {
    return of_entity(kind, "type", fmt::format("{} in {}", name, encoding ? name_of(*encoding) : "*"));
}

std::string feature::model(const own_type& which, holder kind) {
    return of_entity(kind, "model", fmt::format("{} {:x}", which.name, std::hash<std::string>{}(print_idl(which))));
}

std::string feature::made_with(construct part, std::optional<representation_kind> encoding, holder kind) {
    return of_entity(kind, "construct", fmt::format("{} in {}", name_of(part), encoding ? name_of(*encoding) : "*"));
}

std::string feature::change_of(std::string_view setting, holder kind) { return of_entity(kind, "change", setting); }

std::string feature::participant_lease(std::optional<duration> lease) {
    return "participant.lease=" + (lease ? format_duration(*lease) : "*");
}

std::string feature::security(std::string_view setting) { return fmt::format("participant.security={}", setting); }

std::string feature::carrier(carrier_kind which) { return "participant.over=" + name_of(which); }

std::vector<std::string> needs_of(const entity& subject) {
    auto needs = changed_fields(subject.qos);
    std::ranges::move(changed_fields(subject.typing), std::back_inserter(needs));
    std::ranges::move(changed_fields(subject.vendor), std::back_inserter(needs));
    std::ranges::move(changed_fields(subject.amqp), std::back_inserter(needs));
    for (auto& need : needs) need.insert(0, name_of(subject.kind) + ".");
    // A list of both needs XCDR1 too, which is the one that a library may lack for a type.
    const auto named = subject.qos.both_representations ? representation_kind::xcdr1 : subject.qos.representation;
    const auto encoding = subject.qos.leaves("DATA_REPRESENTATION") ? std::nullopt : std::optional(named);
    if (subject.model) {
        // A compiler's own words come before any other reason.
        needs.insert(needs.begin(), feature::model(*subject.model, subject.kind));
        for (const auto each : constructs_of(*subject.model))
            needs.push_back(feature::made_with(each, encoding, subject.kind));
        if (subject.traffic.metered) needs.push_back(feature::of_entity(subject.kind, "metered_model", "true"));
        if (!subject.filter.empty() || subject.typing.type_information == true)
            needs.push_back(feature::of_entity(subject.kind, "type_object", "true"));
    } else if (!subject.is_shape()) {
        needs.push_back(feature::type(subject.type, encoding, subject.kind));
    }
    if (subject.is_long_shape()) needs.push_back(feature::of_entity(subject.kind, "shape", "long"));
    for (const auto flag : {&traffic_settings::metered, &traffic_settings::batching, &traffic_settings::loans,
                            &traffic_settings::shared_memory, &traffic_settings::quick_acks}) {
        if (subject.traffic.*flag) needs.push_back(feature::setting(flag, true, subject.kind));
    }
    for (const auto filter : {&entity::key_filter, &entity::filter}) {
        if (!(subject.*filter).empty()) needs.push_back(feature::setting(filter, subject.*filter, subject.kind));
    }
    if (!subject.filter_parameters.empty())
        needs.push_back(feature::of_entity(subject.kind, "filter_parameters", "true"));
    if (subject.topic_qos) needs.push_back(feature::of_entity(subject.kind, "topic_qos", "own"));
    return needs;
}

int revision_of(std::string_view need) {
    static const auto since = make_registry();
    need.remove_prefix(need.find('.') + 1);
    for (const auto end : {need.find(' '), need.find('=')}) {
        if (const auto found = since.find(need.substr(0, end)); found != since.end()) return found->second;
    }
    return newest_features + 1;
}

std::map<std::string, std::string> lacks_in(std::string_view version, const std::vector<lack>& lacks) {
    std::map<std::string, std::string> reasons;
    for (const auto& each : lacks) {
        if (each.until.empty() || version_numbers(version) < version_numbers(each.until))
            reasons.emplace(each.feature, each.reason);
    }
    return reasons;
}

std::vector<std::int64_t> version_numbers(std::string_view version) {
    std::vector<std::int64_t> numbers;
    for (const auto& piece : split(version, '.')) {
        std::int64_t number = 0;
        if (std::from_chars(piece.data(), piece.data() + piece.size(), number).ec != std::errc{}) break;
        numbers.push_back(number);
    }
    return numbers;
}

}  // namespace iop
