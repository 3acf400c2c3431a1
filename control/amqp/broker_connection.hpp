#pragma once

#include <functional>
#include <map>
#include <optional>
#include <proton/receiver_options.hpp>
#include <proton/sender_options.hpp>
#include <string>
#include <vector>

#include "control/amqp/amqp_connection.hpp"
#include "control/amqp/broker_dialect.hpp"
#include "control/amqp/control_link.hpp"
#include "control/amqp/rabbitmq_management.hpp"

namespace iop {

/// A client's connection to a broker: the login, and links to portable addresses in the broker's own dialect.
class broker_connection final : private amqp_handler {
  public:
    /// Only `on_down` may destroy the connection.
    class owner {
      public:
        virtual ~owner() = default;
        /// The broker is known, and links may be opened.
        virtual void on_open() = 0;
        virtual void on_message(proton::delivery& delivery, proton::message& message) = 0;
        /// The broker has decided about a message that was sent. The tracker's state says how.
        virtual void on_outcome(const proton::tracker& tracker) = 0;
        /// The broker has ended a link that was attached. `cause` may be empty.
        virtual void on_link_ended(const proton::link& link, const std::string& cause) = 0;
        /// The place to send, while the connection is not `congested`.
        virtual void on_turn() = 0;
        /// The last call. Attaches that are unanswered by then stay so.
        virtual void on_down(const std::string& cause) = 0;
    };

    /// Called once the broker has answered, never from inside a call: with the link, or with none and the reason.
    template <class Link>
    using attach_callback = std::function<void(Link link, const std::string& refusal)>;

    broker_connection(event_loop& loop, unique_fd socket, const broker_settings& broker, owner& events);

    void open_sender(const std::string& address, proton::sender_options options,
                     const attach_callback<proton::sender>& on_answer);
    void open_receiver(const std::string& address, proton::receiver_options options,
                       const attach_callback<proton::receiver>& on_answer, subscription_kind kind = {});
    /// Does nothing where AMQP 1.0 gives no way to delete a queue.
    void delete_queue(const std::string& name);

    /// Closes the connection in order, once the queues are deleted. `on_down` follows.
    void close();
    void abort(const std::string& cause) { amqp_.abort(cause); }
    void wake() { amqp_.wake(); }
    [[nodiscard]] bool congested(const proton::sender& sender) const { return amqp_.congested(sender.session()); }

    /// Such as `RabbitMQ 4.2.1`. Known from `on_open` on.
    [[nodiscard]] const std::string& product() const { return product_; }
    [[nodiscard]] broker_dialect dialect() const { return dialect_; }

  private:
    using step = std::function<void(const std::string& refusal)>;

    /// Makes what a link to `address` needs, and goes on. Only a receiver on a topic names a `subscription`.
    void prepare(const std::string& address, const std::string& subscription, step next, subscription_kind kind = {});
    [[nodiscard]] std::vector<proton::symbol> capabilities_for(const std::string& address) const;
    rabbitmq_management& management();
    /// Adds what to check, when the connection ended before it was of any use.
    [[nodiscard]] std::string explained(const std::string& cause) const;
    void on_attach(const proton::link& link, bool refused);
    void on_detach(const proton::link& link);

    void on_connection_open(proton::connection& connection) override;
    void on_session_close(proton::session& session) override;
    void on_sender_open(proton::sender& sender) override;
    void on_receiver_open(proton::receiver& receiver) override;
    void on_sender_close(proton::sender& sender) override { on_detach(sender); }
    void on_sender_detach(proton::sender& sender) override { on_detach(sender); }
    void on_receiver_close(proton::receiver& receiver) override { on_detach(receiver); }
    void on_receiver_detach(proton::receiver& receiver) override { on_detach(receiver); }
    void on_tracker_accept(proton::tracker& tracker) override { owner_.on_outcome(tracker); }
    void on_tracker_reject(proton::tracker& tracker) override { owner_.on_outcome(tracker); }
    void on_tracker_release(proton::tracker& tracker) override { owner_.on_outcome(tracker); }
    void on_message(proton::delivery& delivery, proton::message& message) override;
    void on_turn() override;
    void on_disconnected(const std::string& cause) override;

    owner& owner_;
    broker_settings settings_;
    amqp_connection amqp_;
    std::string product_;
    broker_dialect dialect_ = broker_dialect::portable;
    std::optional<rabbitmq_management> management_;
    std::vector<std::function<void()>> next_turn_;
    std::map<proton::link, step> attaching_;
    int deletions_ = 0;
    bool has_attached_ = false;
    bool closing_ = false;
};

}  // namespace iop
