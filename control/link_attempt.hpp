#pragma once

#include <deque>
#include <map>
#include <proton/message.hpp>
#include <proton/sender.hpp>

#include "control/amqp_connection.hpp"
#include "control/control_link.hpp"

namespace iop {

/// One connection of a `control_link`, from its handshake to its end. Only this class turns our addresses into links,
/// so whatever depends on the kind of broker belongs here.
class link_attempt final : private amqp_handler {
  public:
    /// `on_ready` and `on_message` come from inside Proton and must only take note. `on_down` is the last call.
    link_attempt(event_loop& loop, unique_fd socket, const broker_settings& broker, std::vector<std::string> addresses,
                 control_link::handler events);

    [[nodiscard]] bool ready() const { return ready_; }
    void send(const std::string& address, const control_message& message);
    /// Closes the connection once the broker has taken every message.
    void close();

  private:
    /// The way to one address, and the messages that wait for its credit.
    struct outlet {
        proton::sender sender;
        std::deque<control_message> waiting;
        std::size_t waiting_bytes = 0;
        bool overflowing = false;
        std::chrono::steady_clock::time_point last_used;

        [[nodiscard]] bool idle() const;
    };

    outlet& outlet_for(const std::string& address);
    void flush(const std::string& address, outlet& way);
    void check_ready();
    void end_receiver(const proton::receiver& receiver);
    void end_sender(const proton::sender& sender);

    void on_connection_open(proton::connection& connection) override;
    void on_session_close(proton::session& session) override;
    void on_receiver_open(proton::receiver& receiver) override;
    void on_receiver_close(proton::receiver& receiver) override { end_receiver(receiver); }
    void on_receiver_detach(proton::receiver& receiver) override { end_receiver(receiver); }
    void on_sender_close(proton::sender& sender) override { end_sender(sender); }
    void on_sender_detach(proton::sender& sender) override { end_sender(sender); }
    void on_tracker_reject(proton::tracker& tracker) override;
    void on_message(proton::delivery& delivery, proton::message& amqp) override;
    void on_turn() override;
    void on_disconnected(const std::string& cause) override;

    std::vector<std::string> addresses_;
    control_link::handler events_;
    amqp_connection amqp_;
    std::map<std::string, outlet> outlets_;
    std::size_t attached_ = 0;
    bool ready_ = false;
    bool closing_ = false;
    event_loop::subscription attach_deadline_;
};

}  // namespace iop
