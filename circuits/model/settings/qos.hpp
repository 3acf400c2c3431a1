#pragma once

#include <array>
#include <optional>
#include <string>
#include <vector>

#include "support/text/duration.hpp"
#include "support/text/enum_names.hpp"

namespace iop {

// Kinds that the standard orders are declared weakest first.

enum class reliability_kind { best_effort, reliable };
constexpr auto names_of(reliability_kind) { return std::array{"best_effort", "reliable"}; }

enum class durability_kind { volatile_, transient_local, transient, persistent };
constexpr auto names_of(durability_kind) {
    return std::array{"volatile", "transient_local", "transient", "persistent"};
}

enum class history_kind { keep_last, keep_all };
constexpr auto names_of(history_kind) { return std::array{"keep_last", "keep_all"}; }

enum class liveliness_kind { automatic, manual_by_participant, manual_by_topic };
constexpr auto names_of(liveliness_kind) { return std::array{"automatic", "manual_by_participant", "manual_by_topic"}; }

enum class ownership_kind { shared, exclusive };
constexpr auto names_of(ownership_kind) { return std::array{"shared", "exclusive"}; }

enum class destination_order_kind { by_reception_timestamp, by_source_timestamp };
constexpr auto names_of(destination_order_kind) { return std::array{"by_reception_timestamp", "by_source_timestamp"}; }

enum class access_scope_kind { instance, topic, group };
constexpr auto names_of(access_scope_kind) { return std::array{"instance", "topic", "group"}; }

enum class representation_kind { xcdr1, xcdr2 };
constexpr auto names_of(representation_kind) { return std::array{"xcdr1", "xcdr2"}; }

/// A policy that a library can name as the cause of an incompatibility. Libraries number them differently.
enum class policy_id {
    other,
    reliability,
    durability,
    presentation,
    deadline,
    latency_budget,
    ownership,
    liveliness,
    destination_order,
    partition,
    data_representation,
    type_consistency
};
constexpr auto names_of(policy_id) {
    return std::array{"other",
                      "reliability",
                      "durability",
                      "presentation",
                      "deadline",
                      "latency_budget",
                      "ownership",
                      "liveliness",
                      "destination_order",
                      "partition",
                      "data_representation",
                      "type_consistency"};
}

/// The QoS of one writer or reader, with that of its publisher or subscriber. The defaults are the same for both
/// kinds and for every library: an adapter sets each policy and relies on none of its vendor's defaults.
struct qos_settings {
    reliability_kind reliability = reliability_kind::reliable;
    /// The standard's 100 ms runs out on a busy host although nothing is wrong.
    duration max_blocking_time = 5s;
    durability_kind durability = durability_kind::volatile_;
    /// DURABILITY_SERVICE history. Cyclone takes the depth that a TRANSIENT_LOCAL writer keeps from here.
    history_kind service_history = history_kind::keep_last;
    int service_depth = 1;
    history_kind history = history_kind::keep_last;
    int depth = 1;
    /// Resource limits. 0 is unlimited.
    int max_samples = 0;
    int max_instances = 0;
    int max_samples_per_instance = 0;
    duration deadline = infinite;
    duration latency_budget{};
    duration lifespan = infinite;
    duration time_based_filter{};
    liveliness_kind liveliness = liveliness_kind::automatic;
    duration lease = infinite;
    ownership_kind ownership = ownership_kind::shared;
    int strength = 0;
    destination_order_kind destination_order = destination_order_kind::by_reception_timestamp;
    access_scope_kind access_scope = access_scope_kind::instance;
    bool coherent_access = false;
    bool ordered_access = false;
    std::vector<std::string> partition;
    representation_kind representation = representation_kind::xcdr1;
    bool autodispose = true;

    bool operator==(const qos_settings&) const = default;

    static void fields(auto&& field) {
        field("reliability", &qos_settings::reliability);
        field("max_blocking_time", &qos_settings::max_blocking_time);
        field("durability", &qos_settings::durability);
        field("service_history", &qos_settings::service_history);
        field("service_depth", &qos_settings::service_depth);
        field("history", &qos_settings::history);
        field("depth", &qos_settings::depth);
        field("max_samples", &qos_settings::max_samples);
        field("max_instances", &qos_settings::max_instances);
        field("max_samples_per_instance", &qos_settings::max_samples_per_instance);
        field("deadline", &qos_settings::deadline);
        field("latency_budget", &qos_settings::latency_budget);
        field("lifespan", &qos_settings::lifespan);
        field("time_based_filter", &qos_settings::time_based_filter);
        field("liveliness", &qos_settings::liveliness);
        field("lease", &qos_settings::lease);
        field("ownership", &qos_settings::ownership);
        field("strength", &qos_settings::strength);
        field("destination_order", &qos_settings::destination_order);
        field("access_scope", &qos_settings::access_scope);
        field("coherent_access", &qos_settings::coherent_access);
        field("ordered_access", &qos_settings::ordered_access);
        field("partition", &qos_settings::partition);
        field("representation", &qos_settings::representation);
        field("autodispose", &qos_settings::autodispose);
    }
};

}  // namespace iop
