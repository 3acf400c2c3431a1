#pragma once

#include <cstdint>
#include <map>
#include <optional>
#include <string>
#include <string_view>
#include <variant>

namespace iop {

constexpr std::int64_t control_protocol_version = 1;

/// RabbitMQ 4 refuses a message over 16 MiB. A larger body is neither sent nor accepted.
constexpr std::size_t max_control_body_size = 15U << 20U;

/// The CONTROL_TYPE header. On the wire these are in capitals.
enum class control_type {
    invite,
    enlist,
    decline,
    assign_role,
    accept_role,
    start,
    report,
    status_request,
    terminate,
    join,
    end_role,
    heartbeat,
    release,
    clock_synch
};

std::string_view wire_name(control_type type);
std::optional<control_type> control_type_named(std::string_view name);

/// `docs/protocol.md` says which message carries which.
namespace header {
constexpr auto test_name = "TEST_NAME";
constexpr auto client_name = "CLIENT_NAME";
constexpr auto private_control_key = "CLIENT_PRIVATE_CONTROL_KEY";
constexpr auto role = "ROLE";
constexpr auto message_count = "MESSAGE_COUNT";
constexpr auto protocol_version = "PROTOCOL_VERSION";
constexpr auto run_id = "RUN_ID";
constexpr auto client_id = "CLIENT_ID";
constexpr auto role_id = "ROLE_ID";
constexpr auto sequence = "SEQUENCE";
constexpr auto round = "ROUND";
constexpr auto time_limit = "TIME_LIMIT_MS";
constexpr auto reason = "REASON";
constexpr auto busy = "BUSY";
constexpr auto fault = "FAULT";
}  // namespace header

struct control_message {
    /// An integer of any width arrives as `int64_t`, and goes out as a 32-bit one when it fits.
    using value = std::variant<std::string, std::int64_t, bool>;

    control_type type = control_type::invite;
    std::map<std::string, value, std::less<>> headers;
    std::string correlation_id;
    /// An address, as `topic_address` makes them.
    std::string reply_to;
    /// JSON text, or empty.
    std::string body;

    /// Empty, unset or false when the header is absent or has another type.
    [[nodiscard]] std::string text(std::string_view name) const;
    [[nodiscard]] std::optional<std::int64_t> integer(std::string_view name) const;
    [[nodiscard]] bool flag(std::string_view name) const;
};

/// The routing key that every client listens on. A client's private key is this, a dot and its name.
constexpr std::string_view broadcast_key = "iop.control";
std::string private_key(std::string_view client_name);

constexpr std::string_view topic_prefix = "/exchange/amq.topic/";
constexpr std::string_view queue_prefix = "/queue/";

/// `/exchange/amq.topic/<key>` and `/queue/<name>`.
std::string topic_address(std::string_view key);
std::string queue_address(std::string_view name);

}  // namespace iop
