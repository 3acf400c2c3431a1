#include "client/drivers/cyclone/settings.hpp"

namespace iop::cyclone {
namespace {

duration from_cyclone(dds_duration_t length) { return length == DDS_INFINITY ? infinite : duration(length / 1000); }

/// The one value of a policy.
template <class Value>
Value only_value(bool (*get)(const dds_qos_t*, Value*), const dds_qos_t* qos, Value value = {}) {
    get(qos, &value);
    return value;
}

history_kind history_in(dds_history_kind_t kind) {
    return kind == DDS_HISTORY_KEEP_ALL ? history_kind::keep_all : history_kind::keep_last;
}

}  // namespace

qos_settings qos_in(dds_entity_t endpoint) {
    const auto held = new_qos();
    const auto* qos = held.get();
    checked(dds_get_qos(endpoint, held.get()), "dds_get_qos");
    qos_settings actual;

    auto reliability = DDS_RELIABILITY_BEST_EFFORT;
    auto history = DDS_HISTORY_KEEP_LAST;
    auto liveliness = DDS_LIVELINESS_AUTOMATIC;
    auto scope = DDS_PRESENTATION_INSTANCE;
    dds_duration_t length = 0;
    dds_qget_reliability(qos, &reliability, &length);
    actual.reliability = kind_of<reliability_kind>(reliability, DDS_RELIABILITY_BEST_EFFORT, DDS_RELIABILITY_RELIABLE);
    actual.max_blocking_time = from_cyclone(length);
    dds_qget_liveliness(qos, &liveliness, &length);
    actual.liveliness = kind_of<liveliness_kind>(liveliness, DDS_LIVELINESS_AUTOMATIC,
                                                 DDS_LIVELINESS_MANUAL_BY_PARTICIPANT, DDS_LIVELINESS_MANUAL_BY_TOPIC);
    actual.lease = from_cyclone(length);
    dds_qget_history(qos, &history, &actual.depth);
    actual.history = history_in(history);
    if (dds_qget_durability_service(qos, nullptr, &history, &actual.service_depth, nullptr, nullptr, nullptr))
        actual.service_history = history_in(history);
    dds_qget_resource_limits(qos, &actual.max_samples, &actual.max_instances, &actual.max_samples_per_instance);
    for (auto* each : {&actual.max_samples, &actual.max_instances, &actual.max_samples_per_instance})
        *each = std::max(*each, 0);
    dds_qget_presentation(qos, &scope, &actual.coherent_access, &actual.ordered_access);
    actual.access_scope =
        kind_of<access_scope_kind>(scope, DDS_PRESENTATION_INSTANCE, DDS_PRESENTATION_TOPIC, DDS_PRESENTATION_GROUP);

    actual.durability =
        kind_of<durability_kind>(only_value(dds_qget_durability, qos), DDS_DURABILITY_VOLATILE,
                                 DDS_DURABILITY_TRANSIENT_LOCAL, DDS_DURABILITY_TRANSIENT, DDS_DURABILITY_PERSISTENT);
    actual.ownership =
        kind_of<ownership_kind>(only_value(dds_qget_ownership, qos), DDS_OWNERSHIP_SHARED, DDS_OWNERSHIP_EXCLUSIVE);
    actual.destination_order = kind_of<destination_order_kind>(only_value(dds_qget_destination_order, qos),
                                                               DDS_DESTINATIONORDER_BY_RECEPTION_TIMESTAMP,
                                                               DDS_DESTINATIONORDER_BY_SOURCE_TIMESTAMP);
    actual.strength = only_value(dds_qget_ownership_strength, qos);
    actual.deadline = from_cyclone(only_value<dds_duration_t>(dds_qget_deadline, qos, DDS_INFINITY));
    actual.lifespan = from_cyclone(only_value<dds_duration_t>(dds_qget_lifespan, qos, DDS_INFINITY));
    actual.latency_budget = from_cyclone(only_value(dds_qget_latency_budget, qos));
    actual.time_based_filter = from_cyclone(only_value(dds_qget_time_based_filter, qos));
    actual.autodispose = only_value(dds_qget_writer_data_lifecycle, qos, true);

    std::uint32_t count = 0;
    dds_data_representation_id_t* encodings = nullptr;
    if (dds_qget_data_representation(qos, &count, &encodings) && count > 0) {
        actual.representation =
            kind_of<representation_kind>(*encodings, DDS_DATA_REPRESENTATION_XCDR1, DDS_DATA_REPRESENTATION_XCDR2);
        actual.both_representations = count > 1;
    }
    dds_free(encodings);
    return actual;
}

}  // namespace iop::cyclone
