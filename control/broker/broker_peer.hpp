#pragma once

#include <map>
#include <optional>
#include <proton/receiver.hpp>

#include "control/amqp/amqp_connection.hpp"
#include "control/broker/outgoing_link.hpp"
#include "control/broker/router.hpp"

namespace iop {

/// The broker's end of one connection: it joins the peer's links to the router.
class broker_peer final : private amqp_handler {
  public:
    /// `on_gone` is the last call, and may destroy this.
    broker_peer(event_loop& loop, unique_fd socket, router& routes, std::function<void(broker_peer*)> on_gone);

  private:
    struct incoming_link {
        /// Unset for the anonymous relay, where each message names its own.
        std::optional<destination> target;
        router::attachment queue;
    };

    /// Returns why the message was not taken, if it was not.
    proton::error_condition route(const incoming_link& link, const proton::message& message);
    void conclude(proton::tracker& tracker, bool consumed);
    void end_link(const proton::link& link);

    void on_connection_open(proton::connection& connection) override;
    void on_connection_close(proton::connection& connection) override;
    void on_session_close(proton::session& session) override;
    void on_sender_open(proton::sender& sender) override;
    void on_sender_close(proton::sender& sender) override { end_link(sender); }
    void on_sender_detach(proton::sender& sender) override { end_link(sender); }
    void on_receiver_open(proton::receiver& receiver) override;
    void on_receiver_close(proton::receiver& receiver) override { end_link(receiver); }
    void on_receiver_detach(proton::receiver& receiver) override { end_link(receiver); }
    void on_message(proton::delivery& delivery, proton::message& message) override;
    void on_tracker_accept(proton::tracker& tracker) override { conclude(tracker, true); }
    void on_tracker_reject(proton::tracker& tracker) override { conclude(tracker, true); }
    void on_tracker_release(proton::tracker& tracker) override { conclude(tracker, false); }
    void on_tracker_settle(proton::tracker& tracker) override { conclude(tracker, true); }
    void on_turn() override;
    void on_disconnected(const std::string& cause) override;

    router& routes_;
    std::function<void(broker_peer*)> on_gone_;
    amqp_connection amqp_;
    std::string virtual_host_;
    std::map<proton::link, incoming_link> incoming_;
    std::map<proton::link, outgoing_link> outgoing_;
};

}  // namespace iop
