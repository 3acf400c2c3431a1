#pragma once

#include <functional>
#include <string>

#include "support/process/event_loop.hpp"
#include "support/process/unique_fd.hpp"

namespace iop {

constexpr int highest_port = 65535;

/// Resolves `host` off the loop and tries its IPv4 and then its IPv6 addresses, every step with a deadline. Calls back
/// once, from the loop: with a non-blocking socket, or with none and the cause.
[[nodiscard]] event_loop::subscription connect_tcp(event_loop& loop, const std::string& host, int port,
                                                   std::function<void(unique_fd, const std::string& cause)> on_done);

/// A non-blocking socket that listens on a numeric `address`. Throws `std::system_error`.
unique_fd listen_tcp(const std::string& address, int port);

/// With brackets around an IPv6 address.
std::string host_and_port(const std::string& host, int port);

bool is_ipv6(const std::string& address);

/// Whether `address` is ::1, or in 127.0.0.0/8.
bool is_loopback(const std::string& address);

struct tcp_endpoint {
    std::string address;
    int port = 0;
};

tcp_endpoint local_endpoint(int socket);

}  // namespace iop
