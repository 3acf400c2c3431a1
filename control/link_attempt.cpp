#include "control/link_attempt.hpp"

#include <fmt/core.h>
#include <proton/link.h>

#include <algorithm>
#include <proton/delivery.hpp>
#include <proton/duration.hpp>
#include <proton/error_condition.hpp>
#include <proton/receiver.hpp>
#include <proton/receiver_options.hpp>
#include <proton/tracker.hpp>

#include "control/log.hpp"
#include "control/message_codec.hpp"

namespace iop {
namespace {

/// A frozen or cut-off broker is noticed after this.
constexpr std::chrono::milliseconds idle_timeout = std::chrono::seconds(10);
constexpr std::chrono::seconds attach_time_limit{15};
constexpr int credit_window = 1000;
/// What may wait for credit, for each address.
constexpr std::size_t max_waiting_messages = 100'000;
constexpr std::size_t max_waiting_bytes = 64U << 20U;
/// Each run has a reply address of its own, so a long-lived client lets go of those that it no longer uses.
constexpr std::chrono::minutes outlet_lifetime{5};

proton::connection_options options_for(const broker_settings& broker) {
    proton::connection_options options;
    options.idle_timeout(proton::duration(idle_timeout.count()));
    // Unless Proton may use PLAIN on TCP, it passes over the credentials and tries ANONYMOUS.
    options.sasl_allowed_mechs("PLAIN ANONYMOUS").sasl_allow_insecure_mechs(true);
    options.user(broker.username).password(broker.password);
    options.virtual_host(broker.virtual_host.empty() ? broker.host : "vhost:" + broker.virtual_host);
    return options;
}

std::string address_of(pn_terminus_t* terminus) {
    const char* address = pn_terminus_get_address(terminus);
    return address == nullptr ? "" : address;
}

std::string target_of(const proton::sender& sender) { return address_of(pn_link_target(c_object(sender))); }

std::string with_error(const std::string& text, const proton::error_condition& error) {
    return error.empty() ? text : text + ": " + describe(error);
}

}  // namespace

bool link_attempt::outlet::idle() const { return waiting.empty() && pn_link_unsettled(c_object(sender)) == 0; }

link_attempt::link_attempt(event_loop& loop, unique_fd socket, const broker_settings& broker,
                           std::vector<std::string> addresses, control_link::handler events)
    : addresses_(std::move(addresses)),
      events_(std::move(events)),
      amqp_(loop, std::move(socket), amqp_connection::side::client, options_for(broker), *this),
      attach_deadline_(
          loop.after(attach_time_limit, [this] { amqp_.abort("the broker did not attach our addresses in time"); })) {}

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
    amqp_.wake();
}

void link_attempt::close() {
    closing_ = true;
    amqp_.wake();
}

link_attempt::outlet& link_attempt::outlet_for(const std::string& address) {
    if (const auto found = outlets_.find(address); found != outlets_.end()) return found->second;
    const auto stale = std::chrono::steady_clock::now() - outlet_lifetime;
    for (auto entry = outlets_.begin(); entry != outlets_.end();) {
        const bool unused = entry->second.last_used < stale && entry->second.idle();
        if (unused) entry->second.sender.close();
        entry = unused ? outlets_.erase(entry) : std::next(entry);
    }
    return outlets_[address] = {.sender = amqp_.connection().open_sender(address)};
}

void link_attempt::flush(const std::string& address, outlet& way) {
    while (!way.waiting.empty() && way.sender.credit() > 0 && !amqp_.congested(way.sender.session())) {
        const auto& message = way.waiting.front();
        try {
            way.sender.send(to_amqp(message));
        } catch (const malformed_message& error) {
            log_warning(fmt::format("dropped {} to {}: {}", wire_name(message.type), excerpt(address), error.what()));
        }
        way.waiting_bytes -= message.body.size();
        way.waiting.pop_front();
    }
    if (way.waiting.empty()) way.overflowing = false;
}

void link_attempt::on_turn() {
    if (!amqp_.connection().active()) return;
    for (auto& [address, way] : outlets_) flush(address, way);
    if (closing_ && std::ranges::all_of(outlets_, [](const auto& entry) { return entry.second.idle(); })) {
        amqp_.connection().close();
    }
}

void link_attempt::on_connection_open(proton::connection& connection) {
    for (const auto& address : addresses_) {
        connection.open_receiver(address, proton::receiver_options().credit_window(credit_window));
    }
    check_ready();
}

void link_attempt::on_receiver_open(proton::receiver& receiver) {
    // A refusal is an attach with no source, followed by a detach with the reason.
    if (pn_terminus_get_type(pn_link_remote_source(c_object(receiver))) == PN_UNSPECIFIED) return;
    ++attached_;
    check_ready();
}

void link_attempt::check_ready() {
    if (attached_ != addresses_.size()) return;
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

void link_attempt::on_tracker_reject(proton::tracker& tracker) {
    log_warning("the broker rejected a message to " + excerpt(target_of(tracker.sender())));
}

void link_attempt::end_sender(const proton::sender& sender) {
    amqp_.retire(sender);
    const auto found = outlets_.find(target_of(sender));
    if (found == outlets_.end() || found->second.sender != sender) return;
    // A bad reply address from one peer must not cost the whole connection.
    log_warning(with_error("the broker takes no messages for " + excerpt(found->first), sender.error()));
    outlets_.erase(found);
}

void link_attempt::end_receiver(const proton::receiver& receiver) {
    const auto address = address_of(pn_link_source(c_object(receiver)));
    amqp_.abort(with_error("the broker does not deliver from " + excerpt(address), receiver.error()));
}

void link_attempt::on_session_close(proton::session& session) {
    amqp_.abort(with_error("the broker ended the session", session.error()));
}

void link_attempt::on_disconnected(const std::string& cause) {
    ready_ = false;
    std::exchange(events_.on_down, {})(cause.empty() ? "the broker closed the connection" : cause);
}

}  // namespace iop
