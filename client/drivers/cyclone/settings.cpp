#include "client/drivers/cyclone/settings.hpp"

#include <fmt/core.h>

#include <dds/version.h>
#include <algorithm>

#include "circuits/model/own_configuration.hpp"
#include "client/drivers/cyclone/iceoryx.hpp"

namespace iop::cyclone {
namespace {

constexpr auto confinement_template = R"(<CycloneDDS><Domain id="any">
<General>
  <Interfaces><NetworkInterface address="{address}" multicast="{multicast}"/>{exchange}</Interfaces>
  <AllowMulticast>{multicast_use}</AllowMulticast>
</General>
<Discovery>
  <ParticipantIndex>auto</ParticipantIndex>
  <MaxAutoParticipantIndex>{ports}</MaxAutoParticipantIndex>
  <Peers>{peers}</Peers>
</Discovery>
</Domain></CycloneDDS>)";

constexpr auto tuning_template =
    R"(<Discovery><SPDPInterval>{announcement_period}</SPDPInterval></Discovery>,)"
    R"(<Internal><SocketReceiveBufferSize max="{buffer}"/><WriterLingerDuration>0 s</WriterLingerDuration></Internal>)";

constexpr auto receive_buffer = "4 MiB";
constexpr auto announcement_period = "250 ms";

dds_history_kind_t history_of(history_kind kind) {
    return kind == history_kind::keep_all ? DDS_HISTORY_KEEP_ALL : DDS_HISTORY_KEEP_LAST;
}

auto setter_for(const qos_settings& wanted, dds_qos_t* qos) {
    return [&wanted, qos](std::string_view policy, auto set, auto... values) {
        if (!wanted.leaves(policy)) set(qos, values...);
    };
}

std::vector<std::string> addresses_of_peers(const participant_settings& settings) {
    const auto& network = settings.network;
    if (network.tcp_roles == 0) return network.peers;
    std::vector<std::string> addresses;
    for (const auto& peer : network.peers) {
        for (int place = 0; place < network.tcp_roles; ++place) {
            if (peer == network.address && place == network.tcp_place) continue;
            addresses.push_back(
                fmt::format("{}:{}", network.is_ipv6() ? "[" + peer + "]" : peer, tcp_port(settings.domain, place)));
        }
    }
    return addresses;
}

std::string transport_configuration(const participant_settings& settings) {
    const auto& network = settings.network;
    const auto transport = fmt::format("<General><Transport>{}{}</Transport></General>",
                                       network.tcp_roles > 0 ? "tcp" : "udp", network.is_ipv6() ? "6" : "");
    return network.tcp_roles == 0
               ? transport
               : fmt::format("{},<TCP><Port>{}</Port></TCP>", transport, tcp_port(settings.domain, network.tcp_place));
}

std::int32_t limit(int count) { return count == 0 ? DDS_LENGTH_UNLIMITED : count; }

}  // namespace

dds_duration_t to_cyclone(duration length) {
    constexpr auto longest = std::chrono::duration_cast<duration>(std::chrono::nanoseconds::max());
    return length >= longest ? DDS_INFINITY : std::chrono::nanoseconds(std::max(length, -longest)).count();
}

std::vector<changed_setting> changed_settings() {
    return {
        {"CYCLONEDDS_URI", "ignored", "read", "a result must not depend on the shell", true},
        {"General/Interfaces", "the client's address alone", "the best interface", confinement_reason},
        {"General/AllowMulticast", "false, or spdp when the run asks for multicast", "by the interface",
         confinement_reason},
        {"Discovery/ParticipantIndex", "auto", "none", "peers find it without multicast"},
        {"Discovery/MaxAutoParticipantIndex", "the role's ports_per_peer", "9", "many cases share a domain"},
        {"Discovery/Peers", "the hosts of the circuit, or none when the run asks for multicast", "none",
         "it finds peers without multicast"},
        {"Discovery/SPDPInterval", announcement_period, "30 s", "a lost announcement would cost a second, or eight"},
        {"Internal/SocketReceiveBufferSize", fmt::format("{}, or what the kernel allows", receive_buffer), "1 MiB",
         "a full socket would drop samples"},
        {"Internal/WriterLingerDuration", "0 s", "1 s", "deleting a writer would wait for dead readers"},
        {"participant USER_DATA", "iop:<circuit>:<role>", "empty", "it tells a case's own participants from others",
         true},
        {"QoS that a case leaves out", "reliable with a max_blocking_time of 5 s, XCDR1, otherwise the standard's",
         "best-effort readers, 100 ms, the encoding by the type", "a case means the same on every library"},
    };
}

std::string domain_configuration(const participant_settings& settings) {
    const auto& network = settings.network;
    std::string peers;
    // Peers would find each other without multicast, and so hide that it does not work.
    if (!network.multicast) {
        for (const auto& peer : addresses_of_peers(settings)) peers += fmt::format(R"(<Peer address="{}"/>)", peer);
    }
    std::vector<std::string> parts;
    if (const auto profile = own_profile()) {
        if (!profile->empty()) parts.push_back("file://" + *profile);
    } else {
        parts.push_back(fmt::format(
            confinement_template, fmt::arg("address", network.address), fmt::arg("multicast", network.multicast),
            fmt::arg("multicast_use", network.multicast ? "spdp" : "false"), fmt::arg("ports", network.ports_per_peer),
            fmt::arg("peers", peers), fmt::arg("exchange", DDS_VERSION_MAJOR == 0 ? "" : iceoryx_configuration())));
        parts.push_back(transport_configuration(settings));
        if (DDS_VERSION_MAJOR == 0 && settings.shared_memory) parts.push_back(iceoryx_configuration());
        if (!settings.stock)
            parts.push_back(fmt::format(tuning_template, fmt::arg("announcement_period", announcement_period),
                                        fmt::arg("buffer", receive_buffer)));
    }
    if (settings.key_hashes) parts.emplace_back("<Internal><GenerateKeyhash>true</GenerateKeyhash></Internal>");
    const auto lease =
        settings.lease > 0s ? fmt::format("<LeaseDuration>{} us</LeaseDuration>", settings.lease / 1us) : "";
    parts.push_back(fmt::format("<Discovery>{}</Discovery>", lease));
    return join(parts, ",");
}

qos_pointer topic_qos(const qos_settings& wanted) {
    auto result = new_qos();
    const auto set = setter_for(wanted, result.get());
    set("DURABILITY", dds_qset_durability,
        translate(wanted.durability, DDS_DURABILITY_VOLATILE, DDS_DURABILITY_TRANSIENT_LOCAL, DDS_DURABILITY_TRANSIENT,
                  DDS_DURABILITY_PERSISTENT));
    set("DURABILITY_SERVICE", dds_qset_durability_service, 0, history_of(wanted.service_history), wanted.service_depth,
        DDS_LENGTH_UNLIMITED, DDS_LENGTH_UNLIMITED, DDS_LENGTH_UNLIMITED);
    return result;
}

qos_pointer entity_qos(const qos_settings& wanted) {
    auto result = topic_qos(wanted);
    const auto set = setter_for(wanted, result.get());
    // Cyclone sets the kind only together with this time, and has the standard's default for it.
    set("RELIABILITY", dds_qset_reliability,
        translate(wanted.reliability, DDS_RELIABILITY_BEST_EFFORT, DDS_RELIABILITY_RELIABLE),
        to_cyclone(keeps_own_blocking_time(wanted) ? standard_blocking_time : wanted.max_blocking_time));
    set("HISTORY", dds_qset_history, history_of(wanted.history), wanted.depth);
    set("RESOURCE_LIMITS", dds_qset_resource_limits, limit(wanted.max_samples), limit(wanted.max_instances),
        limit(wanted.max_samples_per_instance));
    set("DEADLINE", dds_qset_deadline, to_cyclone(wanted.deadline));
    set("LATENCY_BUDGET", dds_qset_latency_budget, to_cyclone(wanted.latency_budget));
    set("LIFESPAN", dds_qset_lifespan, to_cyclone(wanted.lifespan));
    set("TIME_BASED_FILTER", dds_qset_time_based_filter, to_cyclone(wanted.time_based_filter));
    set("LIVELINESS", dds_qset_liveliness,
        translate(wanted.liveliness, DDS_LIVELINESS_AUTOMATIC, DDS_LIVELINESS_MANUAL_BY_PARTICIPANT,
                  DDS_LIVELINESS_MANUAL_BY_TOPIC),
        to_cyclone(wanted.lease));
    set("OWNERSHIP", dds_qset_ownership, translate(wanted.ownership, DDS_OWNERSHIP_SHARED, DDS_OWNERSHIP_EXCLUSIVE));
    set("OWNERSHIP_STRENGTH", dds_qset_ownership_strength, wanted.strength);
    set("DESTINATION_ORDER", dds_qset_destination_order,
        translate(wanted.destination_order, DDS_DESTINATIONORDER_BY_RECEPTION_TIMESTAMP,
                  DDS_DESTINATIONORDER_BY_SOURCE_TIMESTAMP));
    set("PRESENTATION", dds_qset_presentation,
        translate(wanted.access_scope, DDS_PRESENTATION_INSTANCE, DDS_PRESENTATION_TOPIC, DDS_PRESENTATION_GROUP),
        wanted.coherent_access, wanted.ordered_access);
    set("WRITER_DATA_LIFECYCLE", dds_qset_writer_data_lifecycle, wanted.autodispose);

    std::vector<const char*> partitions;
    partitions.reserve(wanted.partition.size());
    for (const auto& name : wanted.partition) partitions.push_back(name.c_str());
    set("PARTITION", dds_qset_partition, static_cast<std::uint32_t>(partitions.size()), partitions.data());

    std::array<dds_data_representation_id_t, 2> encodings{DDS_DATA_REPRESENTATION_XCDR1, DDS_DATA_REPRESENTATION_XCDR2};
    if (wanted.representation == representation_kind::xcdr2) std::ranges::reverse(encodings);
    set("DATA_REPRESENTATION", dds_qset_data_representation, wanted.both_representations ? 2 : 1, encodings.data());
    return result;
}

policy_id policy_named_by(std::uint32_t cyclone_id) {
    switch (cyclone_id) {
        case DDS_RELIABILITY_QOS_POLICY_ID: return policy_id::reliability;
        case DDS_DURABILITY_QOS_POLICY_ID: return policy_id::durability;
        case DDS_PRESENTATION_QOS_POLICY_ID: return policy_id::presentation;
        case DDS_DEADLINE_QOS_POLICY_ID: return policy_id::deadline;
        case DDS_LATENCYBUDGET_QOS_POLICY_ID: return policy_id::latency_budget;
        case DDS_OWNERSHIP_QOS_POLICY_ID: return policy_id::ownership;
        case DDS_LIVELINESS_QOS_POLICY_ID: return policy_id::liveliness;
        case DDS_DESTINATIONORDER_QOS_POLICY_ID: return policy_id::destination_order;
        case DDS_PARTITION_QOS_POLICY_ID: return policy_id::partition;
        case DDS_DATA_REPRESENTATION_QOS_POLICY_ID: return policy_id::data_representation;
        case DDS_TYPE_CONSISTENCY_ENFORCEMENT_QOS_POLICY_ID: return policy_id::type_consistency;
        default: return policy_id::other;
    }
}

}  // namespace iop::cyclone
