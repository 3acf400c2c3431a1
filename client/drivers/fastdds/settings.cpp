#include "client/drivers/fastdds/settings.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cstdlib>
#include <fastdds/dds/domain/DomainParticipantFactory.hpp>
#include <limits>

#include "circuits/model/own_configuration.hpp"
#include "circuits/model/settings/security_properties.hpp"
#include "client/drivers/fastdds/errors.hpp"
#include "client/drivers/fastdds/transports.hpp"
#include "client/drivers/runtime/credential_files.hpp"

namespace iop::fastdds {
namespace {

constexpr auto heartbeat_period = 50ms;
constexpr auto initial_announcement_period = 15ms;
constexpr auto announcement_period = 250ms;
constexpr int announcements_per_lease = 3;

constexpr std::array ignored_variables{"FASTRTPS_DEFAULT_PROFILES_FILE", "FASTDDS_DEFAULT_PROFILES_FILE",
                                       "FASTDDS_ENVIRONMENT_FILE", "FASTDDS_STATISTICS", "ROS_DISCOVERY_SERVER"};

dds::HistoryQosPolicyKind history_of(history_kind kind) {
    return kind == history_kind::keep_all ? dds::KEEP_ALL_HISTORY_QOS : dds::KEEP_LAST_HISTORY_QOS;
}

template <class GroupQos>
GroupQos group_qos(const qos_settings& wanted) {
    GroupQos qos;
    qos.presentation().access_scope = translate(wanted.access_scope, dds::INSTANCE_PRESENTATION_QOS,
                                                dds::TOPIC_PRESENTATION_QOS, dds::GROUP_PRESENTATION_QOS);
    qos.presentation().coherent_access = wanted.coherent_access;
    qos.presentation().ordered_access = wanted.ordered_access;
    for (const auto& name : wanted.partition) qos.partition().push_back(name.c_str());
    return qos;
}

void set_durability(const qos_settings& wanted, auto& qos) {
    if (!wanted.leaves("DURABILITY"))
        qos.durability().kind =
            translate(wanted.durability, dds::VOLATILE_DURABILITY_QOS, dds::TRANSIENT_LOCAL_DURABILITY_QOS,
                      dds::TRANSIENT_DURABILITY_QOS, dds::PERSISTENT_DURABILITY_QOS);
    if (wanted.leaves("DURABILITY_SERVICE")) return;
    qos.durability_service().history_kind = history_of(wanted.service_history);
    qos.durability_service().history_depth = wanted.service_depth;
}

void set_limits(const qos_settings& wanted, dds::ResourceLimitsQosPolicy& limits) {
    // The three must fit each other, so a case that names one gets all of its own.
    const bool is_named = wanted.max_samples + wanted.max_instances + wanted.max_samples_per_instance > 0;
    if (own_profile() && !is_named) return;
    limits.max_samples = wanted.max_samples;
    limits.max_instances = wanted.max_instances;
    limits.max_samples_per_instance = wanted.max_samples_per_instance;
    // Fast DDS allocates this many samples at the start, whatever the limit.
    if (wanted.max_samples > 0) limits.allocated_samples = std::min(limits.allocated_samples, wanted.max_samples);
}

template <class EntityQos>
EntityQos entity_qos(const qos_settings& wanted, EntityQos defaults) {
    auto qos = defaults;
    qos.reliability().kind =
        translate(wanted.reliability, dds::BEST_EFFORT_RELIABILITY_QOS, dds::RELIABLE_RELIABILITY_QOS);
    if (!keeps_own_blocking_time(wanted)) qos.reliability().max_blocking_time = to_fastdds(wanted.max_blocking_time);
    set_durability(wanted, qos);
    qos.history().kind = history_of(wanted.history);
    qos.history().depth = wanted.depth;
    set_limits(wanted, qos.resource_limits());
    qos.deadline().period = to_fastdds(wanted.deadline);
    qos.latency_budget().duration = to_fastdds(wanted.latency_budget);
    qos.lifespan().duration = to_fastdds(wanted.lifespan);
    qos.liveliness().kind = translate(wanted.liveliness, dds::AUTOMATIC_LIVELINESS_QOS,
                                      dds::MANUAL_BY_PARTICIPANT_LIVELINESS_QOS, dds::MANUAL_BY_TOPIC_LIVELINESS_QOS);
    qos.liveliness().lease_duration = to_fastdds(wanted.lease);
    // Fast DDS refuses a lease that is not longer than this period, which is infinite by default.
    qos.liveliness().announcement_period = to_fastdds(wanted.lease / announcements_per_lease);
    qos.ownership().kind = translate(wanted.ownership, dds::SHARED_OWNERSHIP_QOS, dds::EXCLUSIVE_OWNERSHIP_QOS);
    qos.destination_order().kind = translate(wanted.destination_order, dds::BY_RECEPTION_TIMESTAMP_DESTINATIONORDER_QOS,
                                             dds::BY_SOURCE_TIMESTAMP_DESTINATIONORDER_QOS);
    representation_of(qos).m_value = {
        translate(wanted.representation, dds::XCDR_DATA_REPRESENTATION, dds::XCDR2_DATA_REPRESENTATION)};
    if (wanted.both_representations)
        representation_of(qos).m_value.push_back(
            translate(wanted.representation, dds::XCDR2_DATA_REPRESENTATION, dds::XCDR_DATA_REPRESENTATION));
    if (!own_profile()) qos.data_sharing().off();

    const auto restore = [&](std::string_view policy, auto& ours, const auto& theirs) {
        if (wanted.leaves(policy)) ours = theirs;
    };
    restore("RELIABILITY", qos.reliability(), defaults.reliability());
    restore("HISTORY", qos.history(), defaults.history());
    restore("RESOURCE_LIMITS", qos.resource_limits(), defaults.resource_limits());
    restore("DEADLINE", qos.deadline(), defaults.deadline());
    restore("LATENCY_BUDGET", qos.latency_budget(), defaults.latency_budget());
    restore("LIFESPAN", qos.lifespan(), defaults.lifespan());
    restore("LIVELINESS", qos.liveliness(), defaults.liveliness());
    restore("OWNERSHIP", qos.ownership(), defaults.ownership());
    restore("DESTINATION_ORDER", qos.destination_order(), defaults.destination_order());
    restore("DATA_REPRESENTATION", representation_of(qos), representation_of(defaults));
    return qos;
}

}  // namespace

time_span to_fastdds(duration length) {
    const auto seconds = std::chrono::floor<std::chrono::seconds>(length);
    if (seconds.count() >= std::numeric_limits<std::int32_t>::max()) return infinite_span();
    return {static_cast<std::int32_t>(seconds.count()),
            static_cast<std::uint32_t>(std::chrono::nanoseconds(length - seconds).count())};
}

std::vector<changed_setting> changed_settings() {
    const auto* crosses_udp = "samples must cross UDP, as they do between vendors";
    const auto* deaf_at_first = "a participant announces itself before it listens, and so often misses the answers";
    std::vector<changed_setting> tuned{
        {"environment",
         fmt::format("ignored: {} and DEFAULT_FASTRTPS_PROFILES.xml",
                     join({ignored_variables.begin(), ignored_variables.end()}, ", ")),
         "read", "a result must not depend on the shell", true},
        {"transports", "UDP alone, with the client's address as interfaceWhiteList, unless a case asks for another",
         "UDPv4 on every interface, and shared memory", confinement_reason},
        {"receiveBufferSize", fmt::format("{} bytes, or what the kernel allows", receive_buffer_bytes),
         "the kernel's default", "a full socket would drop samples"},
        {"multicast", "off, or for participant discovery alone when the run asks for it", "on", confinement_reason},
        {"unicast locators", "the client's address, on the first free ports of the domain",
         "by the participant's number", "those ports can lie beyond the ones that peers try"},
        {"initialPeersList", "the hosts of the circuit, or the multicast group when the run asks for it",
         "the multicast group", "it finds peers without multicast"},
        {"maxInitialPeersRange", "the role's ports_per_peer", "4", "many cases share a domain"},
        {"initial_announcements.period", format_duration(initial_announcement_period), "100ms", deaf_at_first},
        {"leaseDuration_announcementperiod", format_duration(announcement_period), "3s", deaf_at_first},
        {"intraprocess_delivery", "off", "full", crosses_udp},
        {"data_sharing", "off", "automatic", crosses_udp},
        {"heartbeatPeriod", format_duration(heartbeat_period), "3s",
         "every repair, a late joiner's history and acknowledgements wait for it"},
        {"liveliness.announcement_period", fmt::format("1/{} of the lease", announcements_per_lease), "infinite",
         "Fast DDS refuses a lease that is not longer", true},
        {"TRANSIENT durability", "builtin.SQLITE3, with a fresh file and persistence GUID for each writer and reader",
         "no plugin", "Fast DDS refuses TRANSIENT without one", true},
        {"participant USER_DATA", "iop:<circuit>:<role>", "empty", "it tells a case's own participants from others",
         true},
        {"QoS that a case leaves out",
         "reliable with a max_blocking_time of 5 s, volatile, XCDR1, no resource limits, otherwise the standard's",
         "best-effort readers, 100 ms, TRANSIENT_LOCAL writers, limits on samples and instances",
         "a case means the same on every library"},
        {"generated getKey", "called by one thread at a time", "not guarded", "it uses one buffer for all calls", true},
    };
    if (sends_from_the_pool)
        tuned.push_back({"extra_samples", "raised by max_samples, for the writers of a measurement", "1",
                         "their history is always full"});
    if (heartbeats_race_with_deletion)
        tuned.push_back({"clear_history", "before a writer with unacknowledged samples is deleted at its role's end",
                         "not called",
                         "the faster heartbeats would let fastdds-hangs-deleting-writer strike any case"});
    if (!uses_vendor_defaults())
        tuned.push_back({"type information and type object", "not announced unless a case asks for them",
                         "announced where the generated code has them",
                         "a case about QoS should not fail for how types are compared", true});
    return tuned;
}

std::string configure_library() {
    for (const auto* name : ignored_variables) unsetenv(name);
    setenv("SKIP_DEFAULT_XML_FILE", "1", 1);
    const auto profile = own_profile();
    if (!profile) {
        turn_off_intraprocess_delivery();
        return {};
    }
    auto* factory = dds::DomainParticipantFactory::get_instance();
    take_logged_errors();
    if (!profile->empty() && !is_ok(factory->load_XML_profiles_file(*profile)))
        return "Fast DDS cannot load the profile: " + take_logged_errors();
    factory->load_profiles();
    return {};
}

dds::DomainParticipantQos participant_qos(const participant_settings& settings) {
    auto qos = dds::DomainParticipantFactory::get_instance()->get_default_participant_qos();
    qos.user_data().data_vec({settings.user_data.begin(), settings.user_data.end()});
    if (settings.lease > 0s) {
        auto& discovery = qos.wire_protocol().builtin.discovery_config;
        discovery.leaseDuration = to_fastdds(settings.lease);
        discovery.leaseDuration_announcementperiod = to_fastdds(settings.lease / announcements_per_lease);
    }
    if (settings.security != nullptr) {
        for (const auto& [name, value] : fastdds_properties(settings.security->uris()))
            qos.properties().properties().emplace_back(name, value);
    }
    if (own_profile()) return qos;
    set_type_propagation(qos, settings.describes_types);

    set_transports(settings, qos);
    if (settings.stock) return qos;
    auto& wire = qos.wire_protocol();
    wire.builtin.discovery_config.initial_announcements.period = to_fastdds(initial_announcement_period);
    wire.builtin.discovery_config.leaseDuration_announcementperiod = to_fastdds(announcement_period);
    return qos;
}

dds::TopicQos topic_qos(const qos_settings& wanted, const dds::TopicQos& defaults) {
    auto qos = defaults;
    set_durability(wanted, qos);
    return qos;
}

dds::PublisherQos publisher_qos(const qos_settings& wanted) { return group_qos<dds::PublisherQos>(wanted); }

dds::SubscriberQos subscriber_qos(const qos_settings& wanted) { return group_qos<dds::SubscriberQos>(wanted); }

dds::DataWriterQos writer_qos(const qos_settings& wanted, const dds::DataWriterQos& defaults) {
    auto qos = entity_qos(wanted, defaults);
    if (!wanted.leaves("OWNERSHIP_STRENGTH"))
        qos.ownership_strength().value = static_cast<std::uint32_t>(wanted.strength);
    if (!wanted.leaves("WRITER_DATA_LIFECYCLE"))
        qos.writer_data_lifecycle().autodispose_unregistered_instances = wanted.autodispose;
    return qos;
}

void hasten_heartbeats(dds::DataWriterQos& qos) {
    if (!own_profile()) heartbeat_period_of(qos) = to_fastdds(heartbeat_period);
}

void enlarge_pool(dds::DataWriterQos& qos) {
    auto& limits = qos.resource_limits();
    if (sends_from_the_pool && !own_profile()) limits.extra_samples += std::max(limits.max_samples, 0);
}

dds::DataReaderQos reader_qos(const qos_settings& wanted, const dds::DataReaderQos& defaults) {
    auto qos = entity_qos(wanted, defaults);
    if (!wanted.leaves("TIME_BASED_FILTER"))
        qos.time_based_filter().minimum_separation = to_fastdds(wanted.time_based_filter);
    return qos;
}

policy_id policy_named_by(dds::QosPolicyId_t fastdds_id) {
    switch (fastdds_id) {
        case dds::RELIABILITY_QOS_POLICY_ID: return policy_id::reliability;
        case dds::DURABILITY_QOS_POLICY_ID: return policy_id::durability;
        case dds::PRESENTATION_QOS_POLICY_ID: return policy_id::presentation;
        case dds::DEADLINE_QOS_POLICY_ID: return policy_id::deadline;
        case dds::LATENCYBUDGET_QOS_POLICY_ID: return policy_id::latency_budget;
        case dds::OWNERSHIP_QOS_POLICY_ID: return policy_id::ownership;
        case dds::LIVELINESS_QOS_POLICY_ID: return policy_id::liveliness;
        case dds::DESTINATIONORDER_QOS_POLICY_ID: return policy_id::destination_order;
        case dds::PARTITION_QOS_POLICY_ID: return policy_id::partition;
        case dds::DATAREPRESENTATION_QOS_POLICY_ID: return policy_id::data_representation;
        case dds::TYPECONSISTENCYENFORCEMENT_QOS_POLICY_ID: return policy_id::type_consistency;
        default: return policy_id::other;
    }
}

}  // namespace iop::fastdds
