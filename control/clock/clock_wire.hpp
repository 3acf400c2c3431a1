#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

#include "control/clock/clock_estimate.hpp"
#include "control/protocol/message.hpp"

namespace iop {

/// The headers of CLOCK_SYNCH. `docs/clocks.md` describes them, and the datagram.
namespace header {
constexpr auto probe = "PROBE";
constexpr auto wants_udp = "WANTS_UDP";
constexpr auto client_time = "CLIENT_TIME_NS";
constexpr auto udp_address = "UDP_ADDRESS";
constexpr auto udp_port = "UDP_PORT";
constexpr auto udp_token = "UDP_TOKEN";
}  // namespace header

constexpr std::size_t time_token_size = 16;

struct udp_endpoint {
    /// Numeric.
    std::string address;
    int port = 0;
};

/// Where a client tells its time over UDP, to those who know the token.
struct time_port {
    udp_endpoint endpoint;
    std::string token;
};

struct time_answer {
    std::int64_t probe = 0;
    clock_time client_time{};
    std::optional<time_port> port;
};

control_message to_message(const time_answer& answer);
/// Unset when it has no probe or no plausible time. A malformed port is left out.
std::optional<time_answer> read_time_answer(const control_message& message);

/// A question and its answer have one size, so the port cannot amplify traffic.
struct time_datagram {
    std::string token;
    std::int64_t probe = 0;
    /// Unset in a question.
    std::optional<clock_time> client_time;
};

std::string to_bytes(const time_datagram& datagram);
std::optional<time_datagram> read_time_datagram(std::string_view bytes);

}  // namespace iop
