#include "control/protocol/message.hpp"

#include <algorithm>
#include <array>

namespace iop {
namespace {

/// In the order of `control_type`.
constexpr auto wire_names = std::to_array<std::string_view>(
    {"INVITE", "ENLIST", "DECLINE", "ASSIGN_ROLE", "ACCEPT_ROLE", "START", "REPORT", "STATUS_REQUEST", "TERMINATE",
     "JOIN", "END_ROLE", "HEARTBEAT", "RELEASE", "CLOCK_SYNCH"});

template <class Value>
std::optional<Value> header_of(const control_message& message, std::string_view name) {
    const auto found = message.headers.find(name);
    if (found == message.headers.end() || !std::holds_alternative<Value>(found->second)) return std::nullopt;
    return std::get<Value>(found->second);
}

}  // namespace

std::string_view wire_name(control_type type) { return wire_names.at(static_cast<std::size_t>(type)); }

std::optional<control_type> control_type_named(std::string_view name) {
    const auto* found = std::ranges::find(wire_names, name);
    if (found == wire_names.end()) return std::nullopt;
    return static_cast<control_type>(found - wire_names.begin());
}

std::string control_message::text(std::string_view name) const {
    return header_of<std::string>(*this, name).value_or("");
}

std::optional<std::int64_t> control_message::integer(std::string_view name) const {
    return header_of<std::int64_t>(*this, name);
}

bool control_message::flag(std::string_view name) const { return header_of<bool>(*this, name).value_or(false); }

std::string private_key(std::string_view client_name) {
    return std::string(broadcast_key).append(".").append(client_name);
}

std::string topic_address(std::string_view key) { return std::string(topic_prefix).append(key); }
std::string queue_address(std::string_view name) { return std::string(queue_prefix).append(name); }

}  // namespace iop
