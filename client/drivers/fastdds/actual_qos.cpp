#include "client/drivers/fastdds/settings.hpp"

namespace iop::fastdds {
namespace {

duration from_fastdds(const time_span& length) {
    return length == infinite_span() ? infinite : duration(length.to_ns() / 1000);
}

history_kind history_in(dds::HistoryQosPolicyKind kind) {
    return kind_of<history_kind>(kind, dds::KEEP_LAST_HISTORY_QOS, dds::KEEP_ALL_HISTORY_QOS);
}

/// PRESENTATION and PARTITION belong to a publisher or subscriber, which starts from the standard's defaults.
qos_settings common_qos(auto& qos) {
    qos_settings actual;
    actual.reliability = kind_of<reliability_kind>(qos.reliability().kind, dds::BEST_EFFORT_RELIABILITY_QOS,
                                                   dds::RELIABLE_RELIABILITY_QOS);
    actual.max_blocking_time = from_fastdds(qos.reliability().max_blocking_time);
    actual.durability = kind_of<durability_kind>(qos.durability().kind, dds::VOLATILE_DURABILITY_QOS,
                                                 dds::TRANSIENT_LOCAL_DURABILITY_QOS, dds::TRANSIENT_DURABILITY_QOS,
                                                 dds::PERSISTENT_DURABILITY_QOS);
    actual.service_history = history_in(qos.durability_service().history_kind);
    actual.service_depth = qos.durability_service().history_depth;
    actual.history = history_in(qos.history().kind);
    actual.depth = qos.history().depth;
    actual.max_samples = std::max(qos.resource_limits().max_samples, 0);
    actual.max_instances = std::max(qos.resource_limits().max_instances, 0);
    actual.max_samples_per_instance = std::max(qos.resource_limits().max_samples_per_instance, 0);
    actual.ownership =
        kind_of<ownership_kind>(qos.ownership().kind, dds::SHARED_OWNERSHIP_QOS, dds::EXCLUSIVE_OWNERSHIP_QOS);
    actual.deadline = from_fastdds(qos.deadline().period);
    actual.liveliness =
        kind_of<liveliness_kind>(qos.liveliness().kind, dds::AUTOMATIC_LIVELINESS_QOS,
                                 dds::MANUAL_BY_PARTICIPANT_LIVELINESS_QOS, dds::MANUAL_BY_TOPIC_LIVELINESS_QOS);
    actual.lease = from_fastdds(qos.liveliness().lease_duration);
    actual.latency_budget = from_fastdds(qos.latency_budget().duration);
    actual.lifespan = from_fastdds(qos.lifespan().duration);
    actual.destination_order =
        kind_of<destination_order_kind>(qos.destination_order().kind, dds::BY_RECEPTION_TIMESTAMP_DESTINATIONORDER_QOS,
                                        dds::BY_SOURCE_TIMESTAMP_DESTINATIONORDER_QOS);
    const auto& encodings = representation_of(qos).m_value;
    if (!encodings.empty())
        actual.representation = kind_of<representation_kind>(encodings.front(), dds::XCDR_DATA_REPRESENTATION,
                                                             dds::XCDR2_DATA_REPRESENTATION);
    actual.both_representations = encodings.size() > 1;
    return actual;
}

}  // namespace

qos_settings qos_in(dds::DataWriterQos qos) {
    auto actual = common_qos(qos);
    actual.strength = static_cast<int>(qos.ownership_strength().value);
    actual.autodispose = qos.writer_data_lifecycle().autodispose_unregistered_instances;
    return actual;
}

qos_settings qos_in(dds::DataReaderQos qos) {
    auto actual = common_qos(qos);
    actual.time_based_filter = from_fastdds(qos.time_based_filter().minimum_separation);
    return actual;
}

}  // namespace iop::fastdds
