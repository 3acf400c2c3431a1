#pragma once

#include <deque>
#include <map>
#include <proton/message.hpp>
#include <proton/sender.hpp>
#include <set>

#include "control/amqp/broker_connection.hpp"
#include "control/amqp/control_link.hpp"

namespace iop {

/// One connection of a `control_link`, from its handshake to its end.
class link_attempt final : private broker_connection::owner {
  public:
    /// `on_ready` and `on_message` come from inside Proton and must only take note. `on_down` is the last call.
    link_attempt(event_loop& loop, unique_fd socket, const broker_settings& broker, std::vector<std::string> addresses,
                 control_link::handler events);

    [[nodiscard]] bool ready() const { return ready_; }
    [[nodiscard]] const broker_connection& broker() const { return broker_; }
    void send(const std::string& address, const control_message& message);
    /// Closes the connection once the broker has taken every message.
    void close();

  private:
    /// The way to one address, and the messages that wait for its credit.
    struct outlet {
        /// Null until the broker has attached it.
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
    void drop_outlet(const std::string& address, const std::string& cause);
    void lose_source(const std::string& address, const std::string& cause);

    void on_open() override;
    void on_message(proton::delivery& delivery, proton::message& amqp) override;
    void on_outcome(const proton::tracker& tracker) override;
    void on_link_ended(const proton::link& link, const std::string& cause) override;
    void on_turn() override;
    void on_down(const std::string& cause) override;

    std::vector<std::string> addresses_;
    control_link::handler events_;
    broker_connection broker_;
    std::map<std::string, outlet> outlets_;
    /// The addresses of those with messages that wait, so that a turn costs nothing for the others.
    std::set<std::string> busy_;
    std::map<proton::link, std::string> sources_;
    bool ready_ = false;
    bool closing_ = false;
    event_loop::subscription attach_deadline_;
};

}  // namespace iop
