#pragma once

#include <fastdds/LibrarySettings.hpp>
#include <fastdds/config.hpp>
#include <fastdds/dds/domain/DomainParticipant.hpp>
#include <fastdds/dds/domain/DomainParticipantFactory.hpp>
#include <fastdds/dds/domain/DomainParticipantListener.hpp>
#include <fastdds/dds/publisher/qos/DataWriterQos.hpp>
#include <fastdds/dds/subscriber/qos/DataReaderQos.hpp>
#include <fastdds/rtps/transport/TCPv4TransportDescriptor.hpp>
#include <fastdds/rtps/transport/TCPv6TransportDescriptor.hpp>
#include <fastdds/rtps/transport/UDPv4TransportDescriptor.hpp>
#include <fastdds/rtps/transport/UDPv6TransportDescriptor.hpp>
#include <fastdds/rtps/transport/shared_mem/SharedMemTransportDescriptor.hpp>
#include <fastdds/utils/IPLocator.hpp>
#include <sstream>

#include "client/drivers/runtime/dds_library.hpp"

namespace iop::fastdds {

namespace dds = eprosima::fastdds::dds;
namespace transports = eprosima::fastdds::rtps;
namespace rtps = eprosima::fastdds::rtps;

using time_span = dds::Duration_t;
using return_code = dds::ReturnCode_t;

constexpr auto library_version = FASTDDS_VERSION_STR;

inline time_span infinite_span() { return dds::c_TimeInfinite; }

inline bool is_ok(return_code code) { return code == dds::RETCODE_OK; }
inline bool is_timeout(return_code code) { return code == dds::RETCODE_TIMEOUT; }
inline bool is_no_data(return_code code) { return code == dds::RETCODE_NO_DATA; }
inline std::size_t number_of(return_code code) { return static_cast<std::size_t>(code); }

inline auto& representation_of(auto& qos) { return qos.representation(); }
inline auto& consistency_of(dds::DataReaderQos& qos) { return qos.type_consistency(); }
inline auto& heartbeat_period_of(dds::DataWriterQos& qos) { return qos.reliable_writer_qos().times.heartbeat_period; }
inline auto& response_delay_of(dds::DataReaderQos& qos) {
    return qos.reliable_reader_qos().times.heartbeat_response_delay;
}

inline std::vector<rtps::Locator_t> discovery_servers_of(const rtps::DiscoverySettings& discovery) {
    return {discovery.m_DiscoveryServers.begin(), discovery.m_DiscoveryServers.end()};
}

inline void become_discovery_server(dds::WireProtocolConfigQos& wire) {
    wire.builtin.discovery_config.discoveryProtocol = rtps::DiscoveryProtocol::SERVER;
    // Clients of version 2 know their server by this, which is that of the server with the id 0.
    std::istringstream("44.53.00.5f.45.50.52.4f.53.49.4d.41") >> wire.prefix;
}

inline void become_discovery_client(dds::WireProtocolConfigQos& wire, const std::vector<rtps::Locator_t>& places) {
    wire.builtin.discovery_config.discoveryProtocol = rtps::DiscoveryProtocol::CLIENT;
    for (const auto& each : places) wire.builtin.discovery_config.m_DiscoveryServers.push_back(each);
}

inline void turn_off_intraprocess_delivery() {
    eprosima::fastdds::LibrarySettings settings;
    settings.intraprocess_delivery = eprosima::fastdds::INTRAPROCESS_OFF;
    dds::DomainParticipantFactory::get_instance()->set_library_settings(settings);
}

/// A participant that describes no type needs no type lookup service.
inline void set_type_propagation(dds::DomainParticipantQos& qos, bool describes_types) {
    if (!describes_types) qos.properties().properties().emplace_back("fastdds.type_propagation", "registration_only");
}

constexpr bool describes_types_by_default = true;
constexpr std::string_view partial_announcement;
constexpr std::string_view warning_about_defaults;

inline void adjust(dds::TopicDataType& type, const type_settings& wanted, bool /*is_own*/) {
    if (!wanted.type_name.empty()) type.set_name(wanted.type_name);
}

// The type objects come last, as their using-directives make other files' names ambiguous.
constexpr std::array generated_sources{"typesPubSubTypes.cxx", "typesTypeObjectSupport.cxx"};

/// Narrows the discovery callbacks to two, for what is new and belongs to another participant.
class discovery_listener : public dds::DomainParticipantListener {
  protected:
    virtual void on_new_participant(const rtps::GUID_t& guid, const std::vector<rtps::octet>& user_data) = 0;
    virtual void on_new_endpoint(entity_kind kind, const char* topic) = 0;

  private:
    void on_participant_discovery(dds::DomainParticipant* own, rtps::ParticipantDiscoveryStatus reason,
                                  const dds::ParticipantBuiltinTopicData& found, bool& is_ignored) override {
        is_ignored = false;
        if (reason == rtps::ParticipantDiscoveryStatus::DISCOVERED_PARTICIPANT && is_remote(found, own))
            on_new_participant(found.guid, found.user_data.data_vec());
    }

    void on_data_writer_discovery(dds::DomainParticipant* own, rtps::WriterDiscoveryStatus reason,
                                  const dds::PublicationBuiltinTopicData& found, bool& is_ignored) override {
        is_ignored = false;
        if (reason == rtps::WriterDiscoveryStatus::DISCOVERED_WRITER && is_remote(found, own))
            on_new_endpoint(entity_kind::writer, found.topic_name.c_str());
    }

    void on_data_reader_discovery(dds::DomainParticipant* own, rtps::ReaderDiscoveryStatus reason,
                                  const dds::SubscriptionBuiltinTopicData& found, bool& is_ignored) override {
        is_ignored = false;
        if (reason == rtps::ReaderDiscoveryStatus::DISCOVERED_READER && is_remote(found, own))
            on_new_endpoint(entity_kind::reader, found.topic_name.c_str());
    }

    static bool is_remote(const auto& found, const dds::DomainParticipant* own) {
        return found.guid.guidPrefix != own->guid().guidPrefix;
    }
};

/// An unsent repair keeps its payload out of the writer's pool, even once the sample has left the history (3.1.2,
/// src/cpp/rtps/messages/RTPSMessageGroup.cpp, `payloads_to_send_`). A write may then find the pool empty.
constexpr bool sends_from_the_pool = true;

constexpr bool heartbeats_race_with_deletion = false;

}  // namespace iop::fastdds
