#include "control/clock/udp_socket.hpp"

#include <arpa/inet.h>
#include <netinet/in.h>
#include <sys/socket.h>

#include <array>
#include <optional>
#include <utility>

#include "support/network/tcp.hpp"

namespace iop {
namespace {

constexpr std::size_t longest_datagram = 128;
/// So that a flood cannot keep the loop from its other work.
constexpr int most_reads_at_once = 64;

/// Unset unless the address names one host.
std::optional<sockaddr_in> unicast_address(const udp_endpoint& endpoint) {
    sockaddr_in result{.sin_family = AF_INET, .sin_port = htons(static_cast<std::uint16_t>(endpoint.port))};
    if (inet_pton(AF_INET, endpoint.address.c_str(), &result.sin_addr) != 1) return std::nullopt;
    constexpr std::uint32_t first_multicast_network = 224;
    const std::uint32_t network = ntohl(result.sin_addr.s_addr) >> 24U;
    if (network == 0 || network >= first_multicast_network) return std::nullopt;
    return result;
}

}  // namespace

bool is_on_same_side(const std::string& own, const std::string& other) {
    return unicast_address({other}) && is_loopback(own) == is_loopback(other);
}

udp_socket::udp_socket(event_loop& loop, const std::string& address, receiver on_datagram)
    : socket_(socket(AF_INET, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)), on_datagram_(std::move(on_datagram)) {
    const int cause = errno;
    const auto failure = "cannot open a UDP port on " + address;
    if (!socket_) throw_system_error(failure, cause);
    const auto own = unicast_address({address});
    if (!own) throw_system_error(failure, EINVAL);
    if (bind(socket_.get(), reinterpret_cast<const sockaddr*>(&*own), sizeof *own) != 0) throw_system_error(failure);
    local_ = {address, local_endpoint(socket_.get()).port};
    watch_ = loop.when_readable(socket_.get(), [this] { receive(); });
}

void udp_socket::send(const udp_endpoint& target, std::string_view bytes) const {
    const auto address = unicast_address(target);
    if (!address || !is_on_same_side(local_.address, target.address)) return;
    sendto(socket_.get(), bytes.data(), bytes.size(), 0, reinterpret_cast<const sockaddr*>(&*address), sizeof *address);
}

void udp_socket::receive() const {
    for (int reads = 0; reads < most_reads_at_once; ++reads) {
        std::array<char, longest_datagram> bytes{};
        sockaddr_in sender{};
        socklen_t sender_size = sizeof sender;
        const auto size =
            recvfrom(socket_.get(), bytes.data(), bytes.size(), 0, reinterpret_cast<sockaddr*>(&sender), &sender_size);
        if (size < 0) return;
        std::array<char, INET_ADDRSTRLEN> text{};
        inet_ntop(AF_INET, &sender.sin_addr, text.data(), text.size());
        on_datagram_({bytes.data(), static_cast<std::size_t>(size)}, {text.data(), ntohs(sender.sin_port)});
    }
}

}  // namespace iop
