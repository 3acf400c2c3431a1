#pragma once

#include <chrono>
#include <map>
#include <memory>
#include <string>

#include "control/broker/router.hpp"
#include "support/process/event_loop.hpp"
#include "support/process/unique_fd.hpp"

namespace iop {

class broker_peer;

/// The built-in AMQP 1.0 broker. It keeps everything in memory and asks for no credentials.
class broker {
  public:
    static constexpr std::size_t max_message_size = 16U << 20U;
    /// A peer that stays silent for this long is dropped.
    static constexpr std::chrono::seconds idle_timeout{60};

    /// Listens from now on; port 0 picks a free one. Throws `std::invalid_argument` for an address off loopback, and
    /// `std::system_error` when it cannot listen.
    broker(event_loop& loop, const std::string& address, int port, queue_limits limits = {});
    ~broker();

    [[nodiscard]] int port() const;

  private:
    void watch_listener();
    void accept_peer();

    event_loop& loop_;
    unique_fd listener_;
    router routes_;
    std::map<broker_peer*, std::unique_ptr<broker_peer>> peers_;
    event_loop::subscription accepting_;
};

}  // namespace iop
