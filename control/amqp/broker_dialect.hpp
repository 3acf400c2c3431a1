#pragma once

#include <optional>
#include <string>
#include <string_view>

/// How brokers differ in their addresses. Nothing here does I/O.
namespace iop {

enum class broker_dialect {
    /// Takes the portable addresses as they are. So is any broker treated that we do not know.
    portable,
    built_in,
    /// Takes the portable addresses, and ends the whole session when it refuses another.
    rabbitmq_3,
    /// May deny the portable addresses. Queues are declared and bound through its management node.
    rabbitmq_4,
    /// Takes any name, and learns from a capability of the link whether it is a topic or a queue.
    artemis,
    /// Has `amq.topic/<key>` and bare queue names, and makes a queue only where a policy says so.
    qpid_j
};

/// From the `product` and `version` that a broker gives when it opens a connection.
broker_dialect dialect_of(std::string_view product, std::string_view version);

/// What `topic_address` or `queue_address` was given.
struct portable_address {
    bool topic = false;
    std::string name;
};

std::optional<portable_address> parse_portable_address(std::string_view address);

/// RabbitMQ 4's `/queues/<name>`, which is also the queue's path in the management node.
std::string rabbitmq_4_queue(std::string_view name);

/// The address that a sender attaches to. On Broker-J a receiver does too.
std::string target_in(broker_dialect dialect, const std::string& address);

}  // namespace iop
