#include "support/network/interfaces.hpp"

#include <arpa/inet.h>
#include <fmt/core.h>
#include <ifaddrs.h>
#include <net/if.h>

#include <netdb.h>
#include <algorithm>
#include <array>
#include <cstring>
#include <memory>
#include <stdexcept>
#include <vector>

#include "support/network/tcp.hpp"
#include "support/process/log.hpp"

namespace iop {
namespace {

struct interface_address {
    std::string name;
    std::string address;
};

/// Those of IPv4 come first. A link-local one is left out, as it is of no use without the peer's name for the link.
std::vector<interface_address> usable_addresses() {
    ifaddrs* first = nullptr;
    if (getifaddrs(&first) != 0) return {};
    const std::unique_ptr<ifaddrs, decltype(&freeifaddrs)> owner(first, freeifaddrs);
    std::vector<interface_address> found;
    for (const auto& [family, size] :
         {std::pair<int, socklen_t>(AF_INET, sizeof(sockaddr_in)), {AF_INET6, sizeof(sockaddr_in6)}}) {
        for (const auto* each = first; each != nullptr; each = each->ifa_next) {
            // Fast DDS does not see an interface that has no link, and would be silent on it.
            if (each->ifa_addr == nullptr || each->ifa_addr->sa_family != family ||
                (each->ifa_flags & IFF_RUNNING) == 0)
                continue;
            std::array<char, NI_MAXHOST> address{};
            getnameinfo(each->ifa_addr, size, address.data(), address.size(), nullptr, 0, NI_NUMERICHOST);
            if (std::strchr(address.data(), '%') == nullptr) found.push_back({each->ifa_name, address.data()});
        }
    }
    return found;
}

}  // namespace

std::string address_of_interface(const std::string& wanted) {
    std::string known;
    for (const auto& [name, address] : usable_addresses()) {
        if (wanted == name || wanted == address) return address;
        known += fmt::format("{}{} ({})", known.empty() ? "" : ", ", name, address);
    }
    throw std::invalid_argument(fmt::format(
        "no interface that is up, with a link, has the name or address {}; there are: {}", excerpt(wanted), known));
}

std::string address_beside(const std::string& address, bool of_ipv6) {
    if (is_ipv6(address) == of_ipv6) return address;
    const auto all = usable_addresses();
    const auto own = std::ranges::find(all, address, &interface_address::address);
    const auto other = std::ranges::find_if(all, [&](const interface_address& each) {
        return own != all.end() && each.name == own->name && is_ipv6(each.address) == of_ipv6 &&
               is_loopback(each.address) == is_loopback(address);
    });
    return other == all.end() ? "" : other->address;
}

}  // namespace iop
