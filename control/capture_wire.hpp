#pragma once

#include <cstddef>

namespace iop {

namespace header {
/// True in an ASSIGN_ROLE that asks for the role's packets, and in an ACCEPT_ROLE that promises them.
constexpr auto capture = "CAPTURE";
}  // namespace header

/// The most that one role's pcap file holds.
constexpr std::size_t max_capture_size = 2U << 20U;

}  // namespace iop
