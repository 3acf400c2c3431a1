#include "client/drivers/amqp/data_connection.hpp"

#include <proton/delivery.hpp>
#include <utility>

#include "support/network/tcp.hpp"
#include "support/process/log.hpp"

namespace iop::amqp {
namespace {

std::string address_of(const entity& plan) {
    return plan.route == route_kind::queue ? queue_address(plan.topic) : topic_address(plan.topic);
}

void complete(data_connection::completion& once, const std::string& failure) {
    if (once) std::exchange(once, {})(failure);
}

std::string failure_of(const proton::tracker& tracker) {
    if (tracker.state() == proton::transfer::ACCEPTED) return {};
    return tracker.state() == proton::transfer::REJECTED ? "the broker rejected the message"
                                                         : std::string(released_by_broker);
}

}  // namespace

void data_connection::endpoint::fail(const std::string& cause) {
    if (!failure.empty()) return;
    failure = cause;
    sender = {};
    receiver = {};
    if (!on_attached && events.on_lost) events.on_lost(cause);
    complete(on_attached, cause);
    for (const auto& [tracker, on_outcome] : std::exchange(unsettled, {})) on_outcome(cause);
    for (const auto& unsent : std::exchange(waiting, {})) unsent.on_outcome(cause);
}

void data_connection::open(completion on_open) {
    on_open_ = std::move(on_open);
    connecting_ = connect_tcp(loop_, settings_.host, settings_.port, [this](unique_fd socket, const std::string& why) {
        if (socket) {
            broker_.emplace(loop_, std::move(socket), settings_, static_cast<owner&>(*this));
        } else {
            on_down(why);
        }
    });
}

data_connection::endpoint* data_connection::add_endpoint(const entity& plan, completion on_attached) {
    if (broker_) return &(endpoints_[plan.id] = {.on_attached = std::move(on_attached)});
    on_attached(failure_);
    return nullptr;
}

template <class Link>
broker_connection::attach_callback<Link> data_connection::store_in(Link endpoint::*slot, const entity& plan) {
    return [this, slot, id = plan.id, address = address_of(plan)](Link link, const std::string& refusal) {
        const auto found = endpoints_.find(id);
        if (found == endpoints_.end()) {
            if (refusal.empty()) link.close();
        } else if (refusal.empty()) {
            found->second.*slot = link;
            if constexpr (std::is_same_v<Link, proton::receiver>) found->second.intake.on_attached(link);
            complete(found->second.on_attached, {});
        } else {
            found->second.fail("the broker refused " + excerpt(address) + ": " + refusal);
        }
    };
}

void data_connection::attach_writer(const entity& plan, completion on_attached) {
    auto* added = add_endpoint(plan, std::move(on_attached));
    if (added == nullptr || !broker_) return;
    added->is_pre_settled = plan.amqp.mandatory == false;
    proton::sender_options options;
    if (added->is_pre_settled) options.delivery_mode(proton::delivery_mode::AT_MOST_ONCE);
    broker_->open_sender(address_of(plan), options, store_in(&endpoint::sender, plan));
}

void data_connection::attach_reader(const entity& plan, consumer events, completion on_attached) {
    auto* added = add_endpoint(plan, std::move(on_attached));
    if (added == nullptr || !broker_) return;
    added->events = std::move(events);
    added->intake = consumption(plan.amqp);
    if (plan.route == route_kind::queue) queues_read_.insert(plan.topic);
    broker_->open_receiver(
        address_of(plan), added->intake.link_options(), store_in(&endpoint::receiver, plan),
        {.durable = plan.amqp.durable, .exclusive = plan.amqp.exclusive.value_or(!plan.amqp.durable)});
}

void data_connection::send(const std::string& writer_id, proton::message message, completion on_outcome) {
    auto& writer = endpoints_.at(writer_id);
    if (!writer.failure.empty() || !broker_) {
        on_outcome(writer.failure);
        return;
    }
    writer.waiting.push_back({std::move(message), std::move(on_outcome)});
    broker_->wake();
}

void data_connection::on_taken(const std::string& reader_id, std::size_t count) {
    const auto reader = endpoints_.find(reader_id);
    if (reader == endpoints_.end() || !reader->second.receiver || !broker_) return;
    reader->second.intake.on_taken(reader->second.receiver, count);
    broker_->wake();
}

void data_connection::detach(const std::string& entity_id) {
    const auto gone = endpoints_.extract(entity_id);
    if (!gone || !broker_) return;
    if (!!gone.mapped().sender) gone.mapped().sender.close();
    if (!!gone.mapped().receiver) {
        gone.mapped().intake.before_detach();
        gone.mapped().receiver.close();
    }
    broker_->wake();
}

void data_connection::close(completion on_closed) {
    if (!broker_) {
        on_closed({});
        return;
    }
    on_closed_ = std::move(on_closed);
    for (const auto& queue : queues_read_) broker_->delete_queue(queue);
    broker_->close();
}

data_connection::endpoint* data_connection::endpoint_of(const proton::link& link) {
    for (auto& [id, candidate] : endpoints_) {
        if (candidate.sender == link || candidate.receiver == link) return &candidate;
    }
    return nullptr;
}

void data_connection::on_open() { complete(on_open_, {}); }

void data_connection::on_message(proton::delivery& delivery, proton::message& message) {
    auto* reader = endpoint_of(delivery.receiver());
    if (reader == nullptr) return;
    auto arrived = from_message(message, delivery.settled());
    const bool had_credit = reader->intake.on_arrival(delivery, arrived.number);
    reader->events.on_message(std::move(arrived), had_credit);
}

void data_connection::on_outcome(const proton::tracker& tracker) {
    auto* writer = endpoint_of(tracker.sender());
    if (writer == nullptr) return;
    if (const auto sent = writer->unsettled.extract(tracker)) sent.mapped()(failure_of(tracker));
}

void data_connection::on_link_ended(const proton::link& link, const std::string& cause) {
    if (auto* ended = endpoint_of(link)) ended->fail("the broker ended the link" + (cause.empty() ? "" : ": " + cause));
}

void data_connection::on_turn() {
    for (auto& [id, writer] : endpoints_) {
        while (broker_ && !writer.waiting.empty() && writer.sender.credit() > 0 && !broker_->congested(writer.sender)) {
            auto& next = writer.waiting.front();
            const auto tracker = writer.sender.send(next.message);
            if (writer.is_pre_settled) {
                next.on_outcome({});
            } else {
                writer.unsettled.emplace(tracker, std::move(next.on_outcome));
            }
            writer.waiting.pop_front();
        }
    }
}

void data_connection::on_down(const std::string& cause) {
    failure_ = "no connection to the broker at " + settings_.describe() + ": " + cause;
    for (auto& [id, each] : endpoints_) each.fail(failure_);
    broker_.reset();
    complete(on_open_, failure_);
    complete(on_closed_, {});
}

}  // namespace iop::amqp
