#include "coordinator/reproducing/fastdds_qos_source.hpp"

#include <fmt/core.h>

#include "coordinator/reproducing/dialect.hpp"

namespace iop::fastdds_source {
namespace {

std::string assignment(std::string_view place, const std::string& value) {
    return fmt::format("    qos.{} = {};\n", place, value);
}

std::string kind_of(auto value, std::string_view policy) {
    return fmt::format("{}_{}_QOS", upper_case(name_of(value)), policy);
}

}  // namespace

std::string time_of(duration length) { return fmt::format("Duration_t({}, {})", length / 1s, length % 1s / 1ns); }

std::string group_qos(const qos_settings& qos) {
    std::string text;
    if (sets_policy(qos, "PRESENTATION")) {
        text += assignment("presentation().access_scope", kind_of(qos.access_scope, "PRESENTATION")) +
                assignment("presentation().coherent_access", text_of(qos.coherent_access)) +
                assignment("presentation().ordered_access", text_of(qos.ordered_access));
    }
    for (const auto& each : qos.partition) text += fmt::format("    qos.partition().push_back({});\n", literal(each));
    return text;
}

std::string endpoint_qos(const entity& spec, const qos_settings& qos, bool is_version_3) {
    const bool writes = spec.kind == entity_kind::writer;
    std::string text;
    const auto set = [&](std::string_view policy, std::string_view place, const std::string& value,
                         bool is_due = false) {
        if (sets_policy(qos, policy) || (is_due && !qos.leaves(policy))) text += assignment(place, value);
    };
    set("RELIABILITY", "reliability().kind", kind_of(qos.reliability, "RELIABILITY"), true);
    if (writes) set("RELIABILITY", "reliability().max_blocking_time", time_of(qos.max_blocking_time), true);
    set("DURABILITY", "durability().kind", kind_of(qos.durability, "DURABILITY"), true);
    set("HISTORY", "history().kind", kind_of(qos.history, "HISTORY"));
    if (qos.history == history_kind::keep_last) set("HISTORY", "history().depth", text_of(qos.depth));
    set("RESOURCE_LIMITS", "resource_limits().max_samples", text_of(qos.max_samples), true);
    set("RESOURCE_LIMITS", "resource_limits().max_instances", text_of(qos.max_instances), true);
    set("RESOURCE_LIMITS", "resource_limits().max_samples_per_instance", text_of(qos.max_samples_per_instance), true);
    if (qos.max_samples > 0) set("RESOURCE_LIMITS", "resource_limits().allocated_samples", text_of(qos.max_samples));
    set("DEADLINE", "deadline().period", time_of(qos.deadline));
    set("LATENCY_BUDGET", "latency_budget().duration", time_of(qos.latency_budget));
    set("LIFESPAN", "lifespan().duration", time_of(qos.lifespan));
    set("TIME_BASED_FILTER", "time_based_filter().minimum_separation", time_of(qos.time_based_filter));
    set("LIVELINESS", "liveliness().kind", kind_of(qos.liveliness, "LIVELINESS"));
    if (qos.lease != infinite) {
        set("LIVELINESS", "liveliness().lease_duration", time_of(qos.lease));
        set("LIVELINESS", "liveliness().announcement_period", time_of(qos.lease / 3));
    }
    set("OWNERSHIP", "ownership().kind", kind_of(qos.ownership, "OWNERSHIP"));
    set("OWNERSHIP_STRENGTH", "ownership_strength().value", text_of(qos.strength));
    set("DESTINATION_ORDER", "destination_order().kind", kind_of(qos.destination_order, "DESTINATIONORDER"));
    set("WRITER_DATA_LIFECYCLE", "writer_data_lifecycle().autodispose_unregistered_instances",
        text_of(qos.autodispose));
    std::vector<std::string> encodings{"XCDR_DATA_REPRESENTATION", "XCDR2_DATA_REPRESENTATION"};
    if (qos.representation == representation_kind::xcdr2) std::swap(encodings.front(), encodings.back());
    if (!qos.both_representations) encodings.pop_back();
    set("DATA_REPRESENTATION",
        writes || is_version_3 ? "representation().m_value" : "type_consistency().representation.m_value",
        "{" + join(encodings, ", ") + "}");
    return text;
}

std::string consistency(const type_settings& typing, bool is_version_3) {
    const std::string policy = is_version_3 ? "type_consistency().m_" : "type_consistency().type_consistency.m_";
    std::string text;
    if (typing.consistency == consistency_kind::allow || typing.consistency == consistency_kind::disallow)
        text += assignment(policy + "kind", upper_case(name_of(typing.consistency)) + "_TYPE_COERCION");
    for (const auto flag : {&type_settings::ignore_sequence_bounds, &type_settings::ignore_string_bounds,
                            &type_settings::ignore_member_names, &type_settings::prevent_type_widening,
                            &type_settings::force_type_validation}) {
        if (typing.*flag) text += assignment(policy + feature::setting_name(flag), text_of(typing.*flag));
    }
    return text;
}

}  // namespace iop::fastdds_source
