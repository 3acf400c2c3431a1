#pragma once

#include <functional>
#include <string>
#include <string_view>

#include "control/clock/clock_wire.hpp"
#include "support/process/event_loop.hpp"
#include "support/process/unique_fd.hpp"

namespace iop {

/// Whether a socket on the address `own` may send to `other`: one host of its family, and on loopback exactly when
/// `own` is.
bool is_on_same_side(const std::string& own, const std::string& other);

/// A UDP socket for small datagrams, on one address and a free port.
class udp_socket {
  public:
    /// It must not destroy the socket.
    using receiver = std::function<void(std::string_view bytes, const udp_endpoint& sender)>;

    /// Throws `std::system_error`.
    udp_socket(event_loop& loop, const std::string& address, receiver on_datagram);
    udp_socket(const udp_socket&) = delete;
    udp_socket& operator=(const udp_socket&) = delete;

    /// A datagram that cannot be sent, or that `is_on_same_side` forbids, is lost like any other.
    void send(const udp_endpoint& target, std::string_view bytes) const;

    [[nodiscard]] const udp_endpoint& local() const { return local_; }

  private:
    void receive() const;

    unique_fd socket_;
    udp_endpoint local_;
    receiver on_datagram_;
    event_loop::subscription watch_;
};

}  // namespace iop
