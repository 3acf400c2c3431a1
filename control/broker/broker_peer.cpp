#include "control/broker/broker_peer.hpp"

#include <proton/condition.h>
#include <proton/delivery.h>
#include <proton/link.h>

#include <proton/delivery.hpp>
#include <proton/duration.hpp>
#include <proton/message.hpp>
#include <proton/receiver_options.hpp>
#include <proton/sender_options.hpp>
#include <proton/source.hpp>
#include <proton/target.hpp>

#include "control/broker/broker.hpp"
#include "control/protocol/message.hpp"
#include "support/process/log.hpp"
#include "support/process/random_id.hpp"

namespace iop {
namespace {

constexpr int credit_window = 500;

proton::connection_options server_options() {
    const proton::duration idle_timeout(std::chrono::milliseconds(broker::idle_timeout).count());
    return proton::connection_options().sasl_allowed_mechs("ANONYMOUS").idle_timeout(idle_timeout);
}

/// As in RabbitMQ, any other host name means the default virtual host.
std::string virtual_host_of(const std::string& host_name) {
    constexpr std::string_view prefix = "vhost:";
    return host_name.starts_with(prefix) ? host_name.substr(prefix.size()) : "/";
}

/// AMQP refuses a link by answering with no terminus, and then detaching.
void refuse(proton::link& link, const proton::error_condition& error) {
    auto* c_link = c_object(link);
    pn_terminus_set_type(pn_link_is_sender(c_link) ? pn_link_source(c_link) : pn_link_target(c_link), PN_UNSPECIFIED);
    if (link.uninitialized()) pn_link_open(c_link);
    link.close(error);
}

void reject(proton::delivery& delivery, const proton::error_condition& error) {
    auto* condition = pn_disposition_condition(pn_delivery_local(c_object(delivery)));
    pn_condition_set_name(condition, error.name().c_str());
    pn_condition_set_description(condition, error.description().c_str());
    delivery.reject();
}

}  // namespace

broker_peer::broker_peer(event_loop& loop, unique_fd socket, router& routes, std::function<void(broker_peer*)> on_gone)
    : routes_(routes),
      on_gone_(std::move(on_gone)),
      amqp_(loop, std::move(socket), amqp_connection::side::server, server_options(), *this) {}

void broker_peer::on_connection_open(proton::connection& connection) {
    virtual_host_ = virtual_host_of(connection.virtual_host());
    connection.open(proton::connection_options()
                        .offered_capabilities({"ANONYMOUS-RELAY"})
                        .properties({{"product", "iop-broker"}, {"version", IOP_VERSION}}));
}

void broker_peer::on_sender_open(proton::sender& sender) {
    auto* link = c_object(sender);
    const auto address =
        sender.source().dynamic() ? topic_address("dynamic." + random_id() + random_id()) : sender.source().address();
    try {
        const auto source = parse_destination(virtual_host_, address);
        outgoing_.try_emplace(sender, sender, routes_.attach_consumer(source, [this] { amqp_.wake(); }));
    } catch (const std::invalid_argument& error) {
        refuse(sender, {"amqp:not-found", error.what()});
        return;
    }
    pn_terminus_set_address(pn_link_source(link), address.c_str());
    // Filters are not applied, and the answer must not claim that they are.
    pn_data_clear(pn_terminus_filter(pn_link_source(link)));
    pn_link_set_snd_settle_mode(link, pn_link_remote_snd_settle_mode(link));
    sender.open(proton::sender_options().auto_settle(false));
}

void broker_peer::on_receiver_open(proton::receiver& receiver) {
    auto* link = c_object(receiver);
    pn_link_set_max_message_size(link, broker::max_message_size);
    pn_link_set_snd_settle_mode(link, pn_link_remote_snd_settle_mode(link));
    // The answer goes out only after this event, so the link can still be refused. `on_turn` gives the credit.
    receiver.open(proton::receiver_options().credit_window(0).auto_accept(false));
    if (pn_terminus_get_type(pn_link_remote_target(link)) == PN_COORDINATOR || receiver.target().dynamic()) {
        refuse(receiver, {"amqp:not-implemented", "this broker has no transactions and no dynamic targets"});
        return;
    }
    try {
        incoming_link incoming;
        if (const auto address = receiver.target().address(); !address.empty()) {
            incoming.target = parse_destination(virtual_host_, address);
            incoming.queue = routes_.attach_producer(*incoming.target, [this] { amqp_.wake(); });
        }
        incoming_.emplace(receiver, std::move(incoming));
    } catch (const std::invalid_argument& error) {
        refuse(receiver, {"amqp:not-found", error.what()});
    }
}

void broker_peer::on_message(proton::delivery& delivery, proton::message& message) {
    auto receiver = delivery.receiver();
    const auto link = incoming_.find(receiver);
    if (link == incoming_.end()) return;
    const auto error = route(link->second, message);
    if (error.empty()) {
        delivery.accept();
    } else if (!delivery.settled()) {
        reject(delivery, error);
    } else {
        // The sender of a settled message would never hear of a rejection.
        incoming_.erase(link);
        receiver.close(error);
    }
}

proton::error_condition broker_peer::route(const incoming_link& link, const proton::message& message) {
    auto bytes = message.encode();
    if (bytes.size() > broker::max_message_size) {
        return {"amqp:link:message-size-exceeded", "the message is larger than this broker takes"};
    }
    bytes.shrink_to_fit();
    try {
        const auto target = link.target ? *link.target : parse_destination(virtual_host_, message.to());
        if (routes_.publish(target, std::make_shared<const std::vector<char>>(std::move(bytes)))) return {};
        return {"amqp:resource-limit-exceeded", "the queue " + excerpt(target.name) + " is full"};
    } catch (const std::invalid_argument& error) {
        return {"amqp:not-found", error.what()};
    }
}

void broker_peer::conclude(proton::tracker& tracker, bool consumed) {
    const auto link = outgoing_.find(tracker.sender());
    if (link != outgoing_.end()) link->second.conclude(tracker, consumed);
}

void broker_peer::on_turn() {
    for (auto& [link, outgoing] : outgoing_) outgoing.pump(amqp_);
    for (const auto& [link, incoming] : incoming_) {
        if (link.credit() <= credit_window / 2 && (!incoming.queue || incoming.queue->wants_more())) {
            pn_link_flow(c_object(link), credit_window - link.credit());
        }
    }
}

void broker_peer::end_link(const proton::link& link) {
    incoming_.erase(link);
    outgoing_.erase(link);
    amqp_.retire(link);
}

void broker_peer::on_session_close(proton::session& session) {
    const auto in_session = [&](const auto& entry) { return entry.first.session() == session; };
    std::erase_if(incoming_, in_session);
    std::erase_if(outgoing_, in_session);
    amqp_.retire(session);
}

void broker_peer::on_connection_close(proton::connection& /*connection*/) {
    incoming_.clear();
    outgoing_.clear();
}

void broker_peer::on_disconnected(const std::string& cause) {
    if (!cause.empty()) log_warning("lost a peer: " + cause);
    std::exchange(on_gone_, {})(this);
}

}  // namespace iop
