#include "client/drivers/fastdds/transports.hpp"

namespace iop::fastdds {
namespace {

constexpr auto discovery_multicast_group = "239.255.0.1";

/// Port 0 stands for the discovery port of every participant in the transport's `maxInitialPeersRange`.
rtps::Locator_t locator(const std::string& address, int port, bool is_tcp = false) {
    rtps::Locator_t result(static_cast<std::uint32_t>(port));
    if (is_ipv6_address(address)) {
        result.kind = is_tcp ? LOCATOR_KIND_TCPv6 : LOCATOR_KIND_UDPv6;
        rtps::IPLocator::setIPv6(result, address);
    } else {
        result.kind = is_tcp ? LOCATOR_KIND_TCPv4 : LOCATOR_KIND_UDPv4;
        rtps::IPLocator::setIPv4(result, address);
    }
    return result;
}

template <class Descriptor>
Descriptor& add_transport(const participant_settings& settings, dds::DomainParticipantQos& qos) {
    auto transport = std::make_shared<Descriptor>();
    transport->interfaceWhiteList = {settings.network.address};
    // The send buffer stays small: it is what holds a writer back when the link is slower than it.
    if (!settings.stock) transport->receiveBufferSize = receive_buffer_bytes;
    qos.transport().user_transports.push_back(transport);
    return *transport;
}

/// Each role connects to those before it, so that two have one connection.
template <class Descriptor>
void use_tcp(const participant_settings& settings, dds::DomainParticipantQos& qos) {
    const auto& network = settings.network;
    add_transport<Descriptor>(settings, qos)
        .add_listener_port(static_cast<std::uint16_t>(tcp_port(settings.domain, network.tcp_place)));
    for (const auto& peer : network.peers) {
        for (int place = 0; place < network.tcp_place; ++place)
            qos.wire_protocol().builtin.initialPeersList.push_back(
                locator(peer, tcp_port(settings.domain, place), true));
    }
}

void use_discovery_server(const participant_settings& settings, dds::DomainParticipantQos& qos) {
    std::vector<rtps::Locator_t> places;
    places.reserve(settings.network.peers.size());
    for (const auto& peer : settings.network.peers)
        places.push_back(locator(peer, discovery_server_port(settings.domain)));
    settings.discovery == discovery_kind::server ? become_discovery_server(qos.wire_protocol())
                                                 : become_discovery_client(qos.wire_protocol(), places);
}

template <class Descriptor>
void use_udp(const participant_settings& settings, dds::DomainParticipantQos& qos) {
    const auto& network = settings.network;
    const auto domain = static_cast<std::uint32_t>(settings.domain);
    add_transport<Descriptor>(settings, qos).maxInitialPeersRange = static_cast<std::uint32_t>(network.ports_per_peer);

    // Left to itself, Fast DDS derives its ports from how many participants the process has, which can put them beyond
    // the range that peers try. From these it moves on to the next free ones. Naming them also turns multicast off.
    auto& wire = qos.wire_protocol();
    const auto port = static_cast<int>(wire.port.getUnicastPort(domain, 0));
    wire.builtin.metatrafficUnicastLocatorList.push_back(locator(
        network.address, settings.discovery == discovery_kind::server ? discovery_server_port(settings.domain) : port));
    // A locator of shared memory has to name its host, which only Fast DDS can do.
    if (settings.shared_memory) {
        qos.transport().user_transports.push_back(std::make_shared<transports::SharedMemTransportDescriptor>());
    } else {
        wire.default_unicast_locator_list.push_back(locator(network.address, port + 1));
    }
    if (settings.discovery != discovery_kind::peers) {
        use_discovery_server(settings, qos);
    } else if (network.multicast) {
        const auto group = locator(discovery_multicast_group, static_cast<int>(wire.port.getMulticastPort(domain)));
        wire.builtin.metatrafficMulticastLocatorList.push_back(group);
        wire.builtin.initialPeersList.push_back(group);
    } else {
        for (const auto& peer : network.peers) wire.builtin.initialPeersList.push_back(locator(peer, 0));
    }
}

}  // namespace

void set_transports(const participant_settings& settings, dds::DomainParticipantQos& qos) {
    using namespace transports;
    qos.transport().use_builtin_transports = false;
    if (settings.network.tcp_roles > 0) {
        (settings.network.is_ipv6() ? use_tcp<TCPv6TransportDescriptor> : use_tcp<TCPv4TransportDescriptor>)(settings,
                                                                                                             qos);
    } else {
        (settings.network.is_ipv6() ? use_udp<UDPv6TransportDescriptor> : use_udp<UDPv4TransportDescriptor>)(settings,
                                                                                                             qos);
    }
}

}  // namespace iop::fastdds
