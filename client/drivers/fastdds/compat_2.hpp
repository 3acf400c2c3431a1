#pragma once

#include <fastrtps/attributes/LibrarySettingsAttributes.h>
#include <fastrtps/config.h>
#include <fastrtps/types/TypeObjectFactory.h>
#include <fastrtps/utils/IPLocator.h>
#include <fastrtps/xmlparser/XMLProfileManager.h>

#include <fastdds/rtps/transport/TCPv4TransportDescriptor.h>
#include <fastdds/rtps/transport/TCPv6TransportDescriptor.h>
#include <fastdds/rtps/transport/UDPv4TransportDescriptor.h>
#include <fastdds/rtps/transport/UDPv6TransportDescriptor.h>
#include <fastdds/rtps/transport/shared_mem/SharedMemTransportDescriptor.h>
#include <fastdds/dds/domain/DomainParticipant.hpp>
#include <fastdds/dds/domain/DomainParticipantListener.hpp>
#include <fastdds/dds/publisher/qos/DataWriterQos.hpp>
#include <fastdds/dds/subscriber/qos/DataReaderQos.hpp>

#include "client/drivers/runtime/dds_library.hpp"

namespace iop::fastdds {

namespace dds = eprosima::fastdds::dds;
namespace transports = eprosima::fastdds::rtps;
namespace rtps = eprosima::fastrtps::rtps;

using time_span = eprosima::fastrtps::Duration_t;
using return_code = eprosima::fastrtps::types::ReturnCode_t;

constexpr auto library_version = FASTRTPS_VERSION_STR;

inline time_span infinite_span() { return eprosima::fastrtps::c_TimeInfinite; }

inline bool is_ok(const return_code& code) { return code == return_code::RETCODE_OK; }
inline bool is_timeout(const return_code& code) { return code == return_code::RETCODE_TIMEOUT; }
inline bool is_no_data(const return_code& code) { return code == return_code::RETCODE_NO_DATA; }
inline std::size_t number_of(const return_code& code) { return code(); }

inline auto& representation_of(dds::DataWriterQos& qos) { return qos.representation(); }
inline auto& representation_of(dds::DataReaderQos& qos) { return qos.type_consistency().representation; }
inline auto& consistency_of(dds::DataReaderQos& qos) { return qos.type_consistency().type_consistency; }
inline auto& heartbeat_period_of(dds::DataWriterQos& qos) { return qos.reliable_writer_qos().times.heartbeatPeriod; }
inline auto& response_delay_of(dds::DataReaderQos& qos) {
    return qos.reliable_reader_qos().times.heartbeatResponseDelay;
}

inline std::vector<rtps::Locator_t> discovery_servers_of(const rtps::DiscoverySettings& discovery) {
    std::vector<rtps::Locator_t> locators;
    for (const auto& server : discovery.m_DiscoveryServers) {
        for (const auto& each : server.metatrafficUnicastLocatorList) locators.push_back(each);
    }
    return locators;
}

/// Clients know their server by this. It is that of the server with the id 0.
inline rtps::GuidPrefix_t discovery_server_prefix() {
    rtps::GuidPrefix_t prefix;
    eprosima::fastdds::rtps::get_server_client_default_guidPrefix(0, prefix);
    return prefix;
}

inline void become_discovery_server(dds::WireProtocolConfigQos& wire) {
    wire.builtin.discovery_config.discoveryProtocol = rtps::DiscoveryProtocol_t::SERVER;
    wire.prefix = discovery_server_prefix();
}

inline void become_discovery_client(dds::WireProtocolConfigQos& wire, const std::vector<rtps::Locator_t>& places) {
    auto& discovery = wire.builtin.discovery_config;
    discovery.discoveryProtocol = rtps::DiscoveryProtocol_t::CLIENT;
    auto& server = discovery.m_DiscoveryServers.emplace_back();
    server.guidPrefix = discovery_server_prefix();
    for (const auto& each : places) server.metatrafficUnicastLocatorList.push_back(each);
}

inline void turn_off_intraprocess_delivery() {
    eprosima::fastrtps::LibrarySettingsAttributes settings;
    settings.intraprocess_delivery = eprosima::fastrtps::INTRAPROCESS_OFF;
    eprosima::fastrtps::xmlparser::XMLProfileManager::library_settings(settings);
}

/// Decides what discovery says about a type that still has its own name. Cyclone discards an endpoint that announces
/// this version's TypeInformation, so that is sent only `in_full`.
inline void choose_announcements(dds::TopicDataType& type, bool is_described, bool in_full) {
    type.auto_fill_type_information(false);
    type.auto_fill_type_object(false);
    if (!is_described) return;
    const auto* factory = eprosima::fastrtps::types::TypeObjectFactory::get_instance();
    type.type_identifier(dds::TypeIdV1(*factory->get_type_identifier(type.getName(), true)));
    type.type_object(dds::TypeObjectV1(*factory->get_type_object(type.getName(), true)));
    if (in_full) type.type_information(dds::xtypes::TypeInformation(*factory->get_type_information(type.getName())));
}

inline void set_type_propagation(dds::DomainParticipantQos& /*qos*/, bool /*describes_types*/) {}

/// The workaround that goes with `type_information`, if there is one.
constexpr std::string_view partial_announcement =
    "the TypeObject without the TypeInformation, because Cyclone discards an endpoint that announces Fast DDS 2's";

constexpr std::string_view warning_about_defaults =
    "Fast DDS 2 announces the TypeInformation of types generated with -typeobject, as ours are, and Cyclone 0.10 then "
    "does not see its writers and readers (type-information-hides-endpoint)";

/// A user's type is generated as by default, with no TypeObject.
inline void adjust(dds::TopicDataType& type, const type_settings& wanted, bool is_own) {
    if (is_own || wanted.type_information)
        choose_announcements(type, !is_own && *wanted.type_information, !wanted.workarounds);
    if (!wanted.type_name.empty()) type.setName(wanted.type_name.c_str());
}

constexpr std::array generated_sources{"types.cxx", "typesPubSubTypes.cxx"};

/// Narrows the discovery callbacks to two, for what is new and belongs to another participant.
class discovery_listener : public dds::DomainParticipantListener {
  protected:
    virtual void on_new_participant(const rtps::GUID_t& guid, const std::vector<rtps::octet>& user_data) = 0;
    virtual void on_new_endpoint(entity_kind kind, const char* topic) = 0;

  private:
    using dds::DomainParticipantListener::on_participant_discovery;

    void on_participant_discovery(dds::DomainParticipant* own, rtps::ParticipantDiscoveryInfo&& found) override {
        if (found.status == rtps::ParticipantDiscoveryInfo::DISCOVERED_PARTICIPANT &&
            is_remote(found.info.m_guid, own)) {
            on_new_participant(found.info.m_guid, found.info.m_userData.data_vec());
        }
    }

    void on_publisher_discovery(dds::DomainParticipant* own, rtps::WriterDiscoveryInfo&& found) override {
        if (found.status == rtps::WriterDiscoveryInfo::DISCOVERED_WRITER && is_remote(found.info.guid(), own)) {
            on_new_endpoint(entity_kind::writer, found.info.topicName().c_str());
        }
    }

    void on_subscriber_discovery(dds::DomainParticipant* own, rtps::ReaderDiscoveryInfo&& found) override {
        if (found.status == rtps::ReaderDiscoveryInfo::DISCOVERED_READER && is_remote(found.info.guid(), own)) {
            on_new_endpoint(entity_kind::reader, found.info.topicName().c_str());
        }
    }

    static bool is_remote(const rtps::GUID_t& guid, const dds::DomainParticipant* own) {
        return guid.guidPrefix != own->guid().guidPrefix;
    }
};

/// With the code that its generator makes when given no option.
constexpr bool describes_types_by_default = false;

constexpr bool sends_from_the_pool = false;

/// The known issue `fastdds-hangs-deleting-writer`.
constexpr bool heartbeats_race_with_deletion = true;

}  // namespace iop::fastdds
