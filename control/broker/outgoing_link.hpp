#pragma once

#include <proton/sender.hpp>
#include <proton/tracker.hpp>
#include <unordered_map>

#include "control/amqp/amqp_connection.hpp"
#include "control/broker/router.hpp"

namespace iop {

/// Carries a queue's messages to one consumer. What is unsettled when it is destroyed returns to the queue.
class outgoing_link {
  public:
    outgoing_link(const proton::sender& sender, router::attachment queue);
    outgoing_link(const outgoing_link&) = delete;
    outgoing_link& operator=(const outgoing_link&) = delete;
    ~outgoing_link();

    /// Sends as far as the consumer's credit and `connection` allow.
    void pump(const amqp_connection& connection);
    /// Ends a delivery. Its message returns to the queue unless it was `consumed`.
    void conclude(proton::tracker& tracker, bool consumed);

  private:
    proton::sender sender_;
    router::attachment queue_;
    std::unordered_map<pn_delivery_t*, message_queue::entry> unsettled_;
    std::uint64_t next_tag_ = 0;
};

}  // namespace iop
