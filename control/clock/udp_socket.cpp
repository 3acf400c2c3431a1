#include "control/clock/udp_socket.hpp"

#include <arpa/inet.h>
#include <netinet/in.h>
#include <sys/socket.h>

#include <array>
#include <boost/asio/ip/udp.hpp>
#include <optional>
#include <utility>

#include "support/network/tcp.hpp"

namespace iop {
namespace {

constexpr std::size_t longest_datagram = 128;
/// So that a flood cannot keep the loop from its other work.
constexpr int most_reads_at_once = 64;

using socket_address = boost::asio::ip::udp::endpoint;

/// Unset unless the address names one host.
std::optional<socket_address> unicast_address(const udp_endpoint& endpoint) {
    boost::system::error_code error;
    const auto address = boost::asio::ip::make_address(endpoint.address, error);
    if (error) return std::nullopt;
    constexpr std::uint8_t first_multicast_network = 224;
    const bool is_one_host =
        address.is_v4() ? address.to_v4().to_bytes()[0] > 0 && address.to_v4().to_bytes()[0] < first_multicast_network
                        : !address.is_unspecified() && !address.is_multicast() && !address.to_v6().is_v4_mapped();
    return is_one_host ? std::optional(socket_address(address, static_cast<std::uint16_t>(endpoint.port)))
                       : std::nullopt;
}

}  // namespace

bool is_on_same_side(const std::string& own, const std::string& other) {
    return unicast_address({other}) && is_loopback(own) == is_loopback(other) && is_ipv6(own) == is_ipv6(other);
}

udp_socket::udp_socket(event_loop& loop, const std::string& address, receiver on_datagram)
    : socket_(socket(is_ipv6(address) ? AF_INET6 : AF_INET, SOCK_DGRAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)),
      on_datagram_(std::move(on_datagram)) {
    const int cause = errno;
    const auto failure = "cannot open a UDP port on " + address;
    if (!socket_) throw_system_error(failure, cause);
    const auto own = unicast_address({address});
    if (!own) throw_system_error(failure, EINVAL);
    if (bind(socket_.get(), own->data(), static_cast<socklen_t>(own->size())) != 0) throw_system_error(failure);
    local_ = {address, local_endpoint(socket_.get()).port};
    watch_ = loop.when_readable(socket_.get(), [this] { receive(); });
}

void udp_socket::send(const udp_endpoint& target, std::string_view bytes) const {
    const auto address = unicast_address(target);
    if (!address || !is_on_same_side(local_.address, target.address)) return;
    sendto(socket_.get(), bytes.data(), bytes.size(), 0, address->data(), static_cast<socklen_t>(address->size()));
}

void udp_socket::receive() const {
    for (int reads = 0; reads < most_reads_at_once; ++reads) {
        std::array<char, longest_datagram> bytes{};
        socket_address sender;
        auto sender_size = static_cast<socklen_t>(sender.capacity());
        const auto size = recvfrom(socket_.get(), bytes.data(), bytes.size(), 0, sender.data(), &sender_size);
        if (size < 0) return;

        on_datagram_({bytes.data(), static_cast<std::size_t>(size)}, {sender.address().to_string(), sender.port()});
    }
}

}  // namespace iop
