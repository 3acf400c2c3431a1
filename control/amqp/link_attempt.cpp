#include "control/amqp/link_attempt.hpp"

#include <fmt/core.h>
#include <proton/link.h>

#include <algorithm>
#include <proton/delivery.hpp>
#include <proton/receiver.hpp>
#include <proton/receiver_options.hpp>
#include <proton/tracker.hpp>

#include "control/amqp/message_codec.hpp"
#include "support/process/log.hpp"

namespace iop {
namespace {

constexpr std::chrono::seconds attach_time_limit{15};
constexpr int credit_window = 1000;
/// What may wait for credit, for each address.
constexpr std::size_t max_waiting_messages = 100'000;
constexpr std::size_t max_waiting_bytes = 64U << 20U;
/// Each run has a reply address of its own, so a long-lived client lets go of those that it no longer uses. The
/// heartbeats of a run keep its address in use.
constexpr std::chrono::seconds outlet_lifetime{3};

std::string with_cause(const std::string& text, const std::string& cause) {
    return cause.empty() ? text : text + ": " + cause;
}

}  // namespace

bool link_attempt::outlet::idle() const {
    return waiting.empty() && !!sender && pn_link_unsettled(c_object(sender)) == 0;
}

link_attempt::link_attempt(event_loop& loop, unique_fd socket, const broker_settings& broker,
                           std::vector<std::string> addresses, control_link::handler events)
    : addresses_(std::move(addresses)),
      events_(std::move(events)),
      broker_(loop, std::move(socket), broker, *this),
      attach_deadline_(loop.after(attach_time_limit,
                                  [this] { broker_.abort("the broker did not attach our addresses in time"); })) {}

void link_attempt::send(const std::string& address, const control_message& message) {
    if (!ready_ || closing_) return;
    if (address.empty()) {
        log_warning(fmt::format("dropped {}: it has no address", wire_name(message.type)));
        return;
    }
    auto& way = outlet_for(address);
    way.last_used = std::chrono::steady_clock::now();
    if (way.waiting.size() >= max_waiting_messages || way.waiting_bytes >= max_waiting_bytes) {
        if (!std::exchange(way.overflowing, true)) {
            log_warning("dropping messages to " + excerpt(address) + " until the broker takes those that wait");
        }
        return;
    }
    way.waiting.push_back(message);
    way.waiting_bytes += message.body.size();
    busy_.insert(address);
    broker_.wake();
}

void link_attempt::close() {
    closing_ = true;
    broker_.wake();
}

link_attempt::outlet& link_attempt::outlet_for(const std::string& address) {
    if (const auto found = outlets_.find(address); found != outlets_.end()) return found->second;
    const auto stale = std::chrono::steady_clock::now() - outlet_lifetime;
    for (auto entry = outlets_.begin(); entry != outlets_.end();) {
        const bool unused = entry->second.last_used < stale && entry->second.idle();
        if (unused) entry->second.sender.close();
        entry = unused ? outlets_.erase(entry) : std::next(entry);
    }
    broker_.open_sender(address, {}, [this, address](const proton::sender& sender, const std::string& refusal) {
        if (refusal.empty()) {
            outlets_.at(address).sender = sender;
        } else {
            drop_outlet(address, refusal);
        }
    });
    return outlets_[address];
}

void link_attempt::flush(const std::string& address, outlet& way) {
    if (!way.sender) return;
    while (!way.waiting.empty() && way.sender.credit() > 0 && !broker_.congested(way.sender)) {
        const auto& message = way.waiting.front();
        try {
            auto amqp = to_amqp(message);
            // An outside client answers to just what stands there.
            if (broker_.dialect() == broker_dialect::qpid_j && !message.reply_to.empty())
                amqp.reply_to(target_in(broker_.dialect(), message.reply_to));
            way.sender.send(amqp);
        } catch (const malformed_message& error) {
            log_warning(fmt::format("dropped {} to {}: {}", wire_name(message.type), excerpt(address), error.what()));
        }
        way.waiting_bytes -= message.body.size();
        way.waiting.pop_front();
    }
    if (way.waiting.empty()) way.overflowing = false;
}

void link_attempt::on_turn() {
    std::erase_if(busy_, [this](const std::string& address) {
        const auto way = outlets_.find(address);
        if (way != outlets_.end()) flush(address, way->second);
        return way == outlets_.end() || way->second.waiting.empty();
    });
    if (closing_ && std::ranges::all_of(outlets_, [](const auto& entry) { return entry.second.idle(); })) {
        broker_.close();
    }
}

void link_attempt::on_open() {
    for (const auto& address : addresses_) {
        broker_.open_receiver(address, proton::receiver_options().credit_window(credit_window),
                              [this, address](const proton::receiver& receiver, const std::string& refusal) {
                                  if (refusal.empty()) {
                                      sources_.emplace(receiver, address);
                                      check_ready();
                                  } else {
                                      lose_source(address, refusal);
                                  }
                              });
    }
    check_ready();
}

void link_attempt::check_ready() {
    if (sources_.size() != addresses_.size()) return;
    ready_ = true;
    attach_deadline_.reset();
    events_.on_ready();
}

void link_attempt::on_message(proton::delivery& /*delivery*/, proton::message& amqp) {
    try {
        events_.on_message(from_amqp(amqp));
    } catch (const malformed_message& error) {
        log_warning(std::string("dropped a malformed control message: ") + error.what());
    }
}

void link_attempt::on_outcome(const proton::tracker& tracker) {
    // RabbitMQ 4 releases a message that nobody listens for, which is no fault.
    if (tracker.state() != proton::transfer::REJECTED) return;
    for (const auto& [address, way] : outlets_) {
        if (way.sender == tracker.sender()) log_warning("the broker rejected a message to " + excerpt(address));
    }
}

void link_attempt::on_link_ended(const proton::link& link, const std::string& cause) {
    if (const auto source = sources_.find(link); source != sources_.end()) lose_source(source->second, cause);
    const auto way = std::ranges::find_if(outlets_, [&](const auto& entry) { return entry.second.sender == link; });
    if (way != outlets_.end()) drop_outlet(std::string(way->first), cause);
}

// A bad reply address from one peer must not cost the whole connection.
void link_attempt::drop_outlet(const std::string& address, const std::string& cause) {
    log_warning(with_cause("the broker takes no messages for " + excerpt(address), cause));
    outlets_.erase(address);
}

void link_attempt::lose_source(const std::string& address, const std::string& cause) {
    broker_.abort(with_cause("the broker does not deliver from " + excerpt(address), cause));
}

void link_attempt::on_down(const std::string& cause) {
    ready_ = false;
    std::exchange(events_.on_down, {})(cause);
}

}  // namespace iop
