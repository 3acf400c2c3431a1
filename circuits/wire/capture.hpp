#pragma once

#include <netinet/in.h>

#include <set>
#include <string>
#include <vector>

#include "support/text/duration.hpp"

namespace iop {

/// What became of a datagram. A pcap file has it as the IP time to live.
enum class fate : std::uint8_t { dropped = 0, read = 63, sent = 64 };

struct datagram {
    /// Since 1970.
    duration at{};
    sockaddr_in from{};
    sockaddr_in to{};
    fate became = fate::sent;
    std::string bytes;
    /// In a merged capture: the role that sent it, if one did, and those that read it from a socket.
    std::string sender;
    std::set<std::string> readers;
};

/// What a pcap file takes for itself, and for each datagram beyond its bytes.
constexpr std::size_t pcap_header_size = 24;
constexpr std::size_t pcap_overhead = 44;

std::string write_pcap(const std::vector<datagram>& packets);
/// For what `write_pcap` wrote. Throws `input_error`.
std::vector<datagram> read_pcap(std::string file);

/// What one role has sent and read, on the clock that all of its circuit share.
struct role_capture {
    std::string role;
    std::vector<datagram> packets;
};

/// Each datagram once, in the order of sending. Its frame number is its index plus one.
std::vector<datagram> merge(std::vector<role_capture> captures);

}  // namespace iop
