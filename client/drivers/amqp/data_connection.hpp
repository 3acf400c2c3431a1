#pragma once

#include "client/drivers/amqp/consumption.hpp"
#include "client/drivers/amqp/sample_codec.hpp"

#include <deque>
#include <functional>
#include <map>
#include <optional>
#include <proton/message.hpp>
#include <proton/tracker.hpp>
#include <set>
#include <string>

#include "circuits/model/role.hpp"
#include "control/amqp/broker_connection.hpp"

namespace iop::amqp {

constexpr std::string_view released_by_broker = "the broker released the message without routing it";

/// The connection that carries one participant's samples, with a link for each entity. It lives on the loop's thread
/// and never blocks. It does not reconnect: that would hide lost messages.
class data_connection final : private broker_connection::owner {
  public:
    /// Called once. `failure` is empty on success.
    using completion = std::function<void(const std::string& failure)>;

    struct consumer {
        /// `had_credit` is false when the broker sent more than it was allowed to.
        std::function<void(held_sample arrived, bool had_credit)> on_message;
        /// No more messages will come.
        std::function<void(const std::string& cause)> on_lost;
    };

    data_connection(event_loop& loop, broker_settings broker) : loop_(loop), settings_(std::move(broker)) {}

    void open(completion on_open);
    void attach_writer(const entity& plan, completion on_attached);
    void attach_reader(const entity& plan, consumer events, completion on_attached);
    /// Any number of messages may be under way. Each completes when the broker has decided about it.
    void send(const std::string& writer_id, proton::message message, completion on_outcome);
    void on_taken(const std::string& reader_id, std::size_t count);
    /// Nothing is heard of the entity afterwards.
    void detach(const std::string& entity_id);
    /// Deletes the queues that were read, and closes.
    void close(completion on_closed);

  private:
    struct outgoing {
        proton::message message;
        completion on_outcome;
    };

    struct endpoint {
        /// One of the two is set while the link is attached.
        proton::sender sender;
        proton::receiver receiver;
        completion on_attached;
        consumer events;
        consumption intake;
        bool is_pre_settled = false;
        std::deque<outgoing> waiting;
        std::map<proton::tracker, completion> unsettled;
        std::string failure;

        void fail(const std::string& cause);
    };

    /// Null, with `on_attached` told why, when the connection is down.
    endpoint* add_endpoint(const entity& plan, completion on_attached);
    template <class Link>
    broker_connection::attach_callback<Link> store_in(Link endpoint::*slot, const entity& plan);
    endpoint* endpoint_of(const proton::link& link);

    void on_open() override;
    void on_message(proton::delivery& delivery, proton::message& message) override;
    void on_outcome(const proton::tracker& tracker) override;
    void on_link_ended(const proton::link& link, const std::string& cause) override;
    void on_turn() override;
    void on_down(const std::string& cause) override;

    event_loop& loop_;
    broker_settings settings_;
    event_loop::subscription connecting_;
    std::optional<broker_connection> broker_;
    std::map<std::string, endpoint> endpoints_;
    std::set<std::string> queues_read_;
    completion on_open_, on_closed_;
    std::string failure_;
};

}  // namespace iop::amqp
