#pragma once

#include "control/amqp/broker_dialect.hpp"

#include <chrono>
#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "control/protocol/message.hpp"
#include "support/process/event_loop.hpp"

namespace iop {

struct broker_settings {
    std::string host = "localhost";
    int port = 5672;
    /// Empty for the broker's default.
    std::string virtual_host;
    std::string username = "guest";
    std::string password = "guest";
    /// The broker's certificate must then be for `host`, and from an authority of the system's or in `tls_ca`.
    bool tls = false;
    /// A PEM file, or empty.
    std::string tls_ca;
    /// Broker-J takes a virtual host's name as it is. RabbitMQ would ignore that, so its own form is tried first.
    bool has_bare_virtual_hosts = false;

    /// "host:port", for messages. It never holds the password.
    [[nodiscard]] std::string describe() const;
};

/// A connection to the broker that listens on some addresses and sends to any. When the connection breaks it connects
/// and attaches again, until it is destroyed. A malformed message is logged and dropped. Callbacks come from the
/// loop, never from inside a call, and may destroy the link.
class control_link {
  public:
    struct handler {
        /// Every address is attached, so nothing sent from now on is missed. Called again after each reconnection.
        std::function<void()> on_ready;
        std::function<void(const control_message&)> on_message;
        /// An attempt to connect failed, or the connection broke. The owner decides when to give up.
        std::function<void(const std::string& cause)> on_down;
    };

    control_link(event_loop& loop, broker_settings broker, std::vector<std::string> addresses, handler events);
    control_link(const control_link&) = delete;
    control_link& operator=(const control_link&) = delete;
    ~control_link();

    /// Messages to one address keep their order. One sent while the link is down is dropped. One that is too large,
    /// or finds too much waiting for the broker's credit, is logged and dropped.
    void send(const std::string& address, const control_message& message);

    /// Sends what is queued, closes, and calls back: at once when the link is down, and within 2 s otherwise.
    /// The handler hears nothing more.
    void close(std::function<void()> on_closed);

    /// The address of the interface that reaches the broker. Known from the first `on_ready` on.
    [[nodiscard]] std::string local_address() const;

    /// The broker's product and version, such as `RabbitMQ 4.2.1`. Known from the first `on_ready` on.
    [[nodiscard]] std::string broker_product() const;
    [[nodiscard]] broker_dialect dialect() const;

  private:
    struct state;
    std::shared_ptr<state> state_;
};

}  // namespace iop
