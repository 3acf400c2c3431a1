#include "support/network/interfaces.hpp"

#include <arpa/inet.h>
#include <fmt/core.h>
#include <ifaddrs.h>
#include <net/if.h>

#include <array>
#include <memory>
#include <stdexcept>

#include "support/process/log.hpp"

namespace iop {

std::string address_of_interface(const std::string& wanted) {
    ifaddrs* first = nullptr;
    if (getifaddrs(&first) != 0) throw std::invalid_argument("cannot list this host's interfaces");
    const std::unique_ptr<ifaddrs, decltype(&freeifaddrs)> owner(first, freeifaddrs);
    std::string known;
    for (const auto* each = first; each != nullptr; each = each->ifa_next) {
        // Fast DDS does not see an interface that has no link, and would be silent on it.
        if (each->ifa_addr == nullptr || each->ifa_addr->sa_family != AF_INET || (each->ifa_flags & IFF_RUNNING) == 0)
            continue;
        std::array<char, INET_ADDRSTRLEN> address{};
        inet_ntop(AF_INET, &reinterpret_cast<const sockaddr_in*>(each->ifa_addr)->sin_addr, address.data(),
                  address.size());
        if (wanted == each->ifa_name || wanted == address.data()) return address.data();
        known += fmt::format("{}{} ({})", known.empty() ? "" : ", ", each->ifa_name, address.data());
    }
    throw std::invalid_argument(
        fmt::format("no interface that is up, with a link, has the name or IPv4 address {}; there are: {}",
                    excerpt(wanted), known));
}

}  // namespace iop
