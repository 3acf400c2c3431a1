#pragma once

#include <optional>
#include <string>
#include <vector>

#include "support/text/duration.hpp"
#include "support/text/enum_names.hpp"

namespace iop {

// Kinds that the standard orders are declared weakest first.

IOP_ENUM(reliability_kind, best_effort, reliable)

IOP_ENUM(durability_kind, volatile_, transient_local, transient, persistent)

IOP_ENUM(history_kind, keep_last, keep_all)

IOP_ENUM(liveliness_kind, automatic, manual_by_participant, manual_by_topic)

IOP_ENUM(ownership_kind, shared, exclusive)

IOP_ENUM(destination_order_kind, by_reception_timestamp, by_source_timestamp)

IOP_ENUM(access_scope_kind, instance, topic, group)

IOP_ENUM(representation_kind, xcdr1, xcdr2)

/// A policy that a library can name as the cause of an incompatibility. Libraries number them differently.
/// `unnamed` is from a program that reports a conflict and keeps the policy to itself.
IOP_ENUM(policy_id, other, reliability, durability, presentation, deadline, latency_budget, ownership, liveliness,
         destination_order, partition, data_representation, type_consistency, unnamed)

/// Every QoS setting: its name, type and default; the standard's policy; who has it; how a writer's offer must compare
/// with a reader's request (DDS 1.4 section 2.2.3, XTypes 1.3 section 7.6.3.1); the revision of `features.hpp` that
/// brought it; and what it means. The struct, suite files, roles, records, matching and the manual follow from this.
/// The names of the cases of `matrix` list conflicts in this order.
// clang-format off
#define IOP_QOS_TABLE(ROW) \
    ROW(reliability, reliability_kind, reliability_kind::reliable, RELIABILITY, both, at_least, 1, \
        "Whether lost samples are sent again") \
    ROW(max_blocking_time, duration, 5s, RELIABILITY, writer, none, 1, \
        "How long a write waits for room. The standard's 100 ms runs out on a busy host although nothing is wrong") \
    ROW(durability, durability_kind, durability_kind::volatile_, DURABILITY, both, at_least, 1, \
        "Whether a late reader gets earlier samples") \
    ROW(service_history, history_kind, history_kind::keep_last, DURABILITY_SERVICE, writer, none, 1, \
        "What is kept for late readers. Cyclone takes it from here for TRANSIENT_LOCAL too") \
    ROW(service_depth, int, 1, DURABILITY_SERVICE, writer, none, 1, "The depth of that history") \
    ROW(history, history_kind, history_kind::keep_last, HISTORY, both, none, 1, "What is kept of each instance") \
    ROW(depth, int, 1, HISTORY, both, none, 1, "How many samples `keep_last` keeps") \
    ROW(max_samples, int, 0, RESOURCE_LIMITS, both, none, 1, "0 is unlimited") \
    ROW(max_instances, int, 0, RESOURCE_LIMITS, both, none, 1, "0 is unlimited") \
    ROW(max_samples_per_instance, int, 0, RESOURCE_LIMITS, both, none, 1, "0 is unlimited") \
    ROW(ownership, ownership_kind, ownership_kind::shared, OWNERSHIP, both, equal, 1, \
        "Whether only the strongest writer of an instance is heard") \
    ROW(strength, int, 0, OWNERSHIP_STRENGTH, writer, none, 1, "The higher wins") \
    ROW(deadline, duration, infinite, DEADLINE, both, at_most, 1, "The longest gap between an instance's samples") \
    ROW(liveliness, liveliness_kind, liveliness_kind::automatic, LIVELINESS, both, at_least, 1, \
        "What shows that a writer is alive") \
    ROW(lease, duration, infinite, LIVELINESS, both, at_most, 1, "How often that must be shown") \
    ROW(access_scope, access_scope_kind, access_scope_kind::instance, PRESENTATION, both, at_least, 1, \
        "How far coherence and order reach") \
    ROW(coherent_access, bool, false, PRESENTATION, both, at_least, 1, "Whether sets of samples arrive as one") \
    ROW(ordered_access, bool, false, PRESENTATION, both, at_least, 1, "Whether order is kept across instances") \
    ROW(latency_budget, duration, 0s, LATENCY_BUDGET, both, at_most, 1, "How long a sample may be held back") \
    ROW(lifespan, duration, infinite, LIFESPAN, both, none, 1, "When a sample expires") \
    ROW(time_based_filter, duration, 0s, TIME_BASED_FILTER, reader, none, 1, \
        "The shortest gap between an instance's samples") \
    ROW(destination_order, destination_order_kind, destination_order_kind::by_reception_timestamp, DESTINATION_ORDER, \
        both, at_least, 1, "Whose clock orders an instance's samples") \
    ROW(partition, std::vector<std::string>, {}, PARTITION, both, none, 1, \
        "A list of names or globs, of which the two ends must share one") \
    ROW(representation, representation_kind, representation_kind::xcdr1, DATA_REPRESENTATION, both, equal, 1, \
        "The encoding. In a list of both, a writer uses the first and a reader accepts either") \
    ROW(both_representations, bool, false, DATA_REPRESENTATION, both, none, 3, "What such a list stands for") \
    ROW(autodispose, bool, true, WRITER_DATA_LIFECYCLE, writer, none, 1, "Whether unregistering an instance disposes it") \
    ROW(library_defaults, std::vector<std::string>, {}, ANY, both, none, 3, \
        "The policies that the driver leaves untouched, which the value `library_default` adds to")
// clang-format on

/// The QoS of one writer or reader, with that of its publisher or subscriber. The defaults are the same for both
/// kinds and for every library: an adapter sets each policy and relies on none of its vendor's defaults.
struct qos_settings {
#define IOP_DECLARE(name, type, initial, ...) type name = initial;
    IOP_QOS_TABLE(IOP_DECLARE)
#undef IOP_DECLARE

    bool operator==(const qos_settings&) const = default;

    /// Whether the policy, as the table spells it, is left to the library.
    [[nodiscard]] bool leaves(std::string_view policy) const;
    void leave(const std::string& policy);

#define IOP_VISIT(name, ...) visit(#name, &qos_settings::name);
    static void members(auto&& visit) { IOP_QOS_TABLE(IOP_VISIT) }
#undef IOP_VISIT
};

}  // namespace iop
