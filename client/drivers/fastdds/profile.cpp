#include "client/drivers/fastdds/profile.hpp"

#include <fmt/core.h>
#include <tinyxml2.h>

#include <algorithm>
#include <fastdds/dds/domain/DomainParticipantFactory.hpp>

#include "circuits/model/own_configuration.hpp"
#include "client/drivers/fastdds/compat.hpp"

namespace iop::fastdds {
namespace {

/// Which parts of a file reach a program that asks for no profile by name. It is read by the parser that Fast DDS uses,
/// because real files have faults that this one lets pass.
struct profile_uses final : tinyxml2::XMLVisitor {
    bool has_effect = false;
    std::vector<std::string> named_only;

    bool VisitEnter(const tinyxml2::XMLElement& part, const tinyxml2::XMLAttribute* /*first*/) override {
        const std::string_view kind = part.Name();
        const char* name = part.Attribute("profile_name");
        if (part.Attribute("is_default_profile", "true") != nullptr || kind == "library_settings") {
            has_effect = true;
        } else if (name != nullptr) {
            named_only.push_back(fmt::format("<{}> '{}'", kind, name));
        }
        return true;
    }
};

std::string list_of(const auto& locators) {
    std::vector<std::string> texts;
    for (const auto& each : locators) {
        const auto port = rtps::IPLocator::getPhysicalPort(each);
        texts.push_back(rtps::IPLocator::ip_to_string(each) + (port == 0 ? "" : fmt::format(":{}", port)));
    }
    return join(texts, ", ");
}

std::string hindrance_in(const dds::TransportConfigQos& transports) {
    if (transports.use_builtin_transports) return {};
    bool has_sockets = false;
    bool has_udp = false;
    std::vector<std::string> interfaces;
    for (const auto& each : transports.user_transports) {
        has_sockets = has_sockets || dynamic_cast<const transports::SocketTransportDescriptor*>(each.get()) != nullptr;
        const auto* udp = dynamic_cast<const transports::UDPv4TransportDescriptor*>(each.get());
        if (udp == nullptr) continue;
        if (udp->interfaceWhiteList.empty()) return {};
        has_udp = true;
        std::ranges::copy(udp->interfaceWhiteList, std::back_inserter(interfaces));
    }
    if (!has_sockets) return "allows only shared memory, which reaches only Fast DDS on the same host";
    if (!has_udp) return "has no UDPv4 transport, so it reaches only clients with the same transports";
    const auto is_loopback = [](const std::string& each) { return each.starts_with("127.") || each == "lo"; };
    return fmt::format(std::ranges::all_of(interfaces, is_loopback)
                           ? fmt::runtime("allows only loopback ({}), which reaches only loopback on the same host")
                           : fmt::runtime("allows only the interfaces {}"),
                       join(interfaces, ", "));
}

std::string hindrance_in(const rtps::BuiltinAttributes& builtin) {
    using protocol = decltype(builtin.discovery_config.discoveryProtocol);
    const auto kind = builtin.discovery_config.discoveryProtocol;
    if (kind == protocol::CLIENT || kind == protocol::SUPER_CLIENT) {
        return fmt::format(
            "finds others only through the discovery server at {}, which must be running, and which the other client "
            "must use too. Only Fast DDS can",
            list_of(discovery_servers_of(builtin.discovery_config)));
    }
    if (kind != protocol::SIMPLE) return "turns the standard's participant discovery off";
    if (builtin.metatrafficUnicastLocatorList.empty() || !builtin.metatrafficMulticastLocatorList.empty()) return {};
    return builtin.initialPeersList.empty()
               ? "does not listen to multicast, and names no peers"
               : "does not listen to multicast, and looks for others only at " + list_of(builtin.initialPeersList);
}

}  // namespace

void review_profile(client_info& about) {
    const auto profile = own_profile();
    if (uses_vendor_defaults() && !warning_about_defaults.empty()) about.warnings.emplace_back(warning_about_defaults);
    if (!profile || profile->empty()) return;

    tinyxml2::XMLDocument file;
    if (file.LoadFile(profile->c_str()) != tinyxml2::XML_SUCCESS)
        throw input_error(fmt::format("Fast DDS cannot load the profile {}: {}", *profile, file.ErrorStr()));
    if (!about.obstacle.empty()) return;
    profile_uses uses;
    file.Accept(&uses);
    const auto unused = join(uses.named_only, ", ");
    if (!uses.has_effect) {
        about.obstacle = fmt::format(R"(it has no default profile. Add is_default_profile="true" to {})",
                                     unused.empty() ? "a profile" : unused);
    } else if (!unused.empty()) {
        about.warnings.push_back(R"(only profiles with is_default_profile="true" are applied, and so not )" + unused);
    }

    const auto qos = dds::DomainParticipantFactory::get_instance()->get_default_participant_qos();
    std::vector hindrances{hindrance_in(qos.transport()), hindrance_in(qos.wire_protocol().builtin)};
    std::erase(hindrances, "");
    about.hindrance = join(hindrances, ", and ");
}

}  // namespace iop::fastdds
