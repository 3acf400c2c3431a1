#pragma once

#include <cstddef>

/// What the messages about a role may carry beyond the headers of `message.hpp`.
namespace iop {

namespace header {
/// True in an ASSIGN_ROLE that asks for the role's packets, and in an ACCEPT_ROLE that promises them.
constexpr auto capture = "CAPTURE";
/// True in an ACCEPT_ROLE whose capture will be of the role's own link, and not of its whole host.
constexpr auto link = "LINK";
/// True in an ASSIGN_ROLE whose driver process must play no other role.
constexpr auto fresh_driver = "FRESH_DRIVER";
/// In a reply: the longest that the client's host has held it up since the role began, if that is worth telling.
constexpr auto stall = "STALL_MS";
constexpr auto worked = "WORKED_MS";
/// In a reply: a `host_report` as JSON, if there is anything to tell.
constexpr auto host = "HOST";
}  // namespace header

/// The most that one role's pcap file holds.
constexpr std::size_t max_capture_size = 2U << 20U;

}  // namespace iop
