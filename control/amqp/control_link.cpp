#include "control/amqp/control_link.hpp"

#include <algorithm>

#include "control/amqp/link_attempt.hpp"
#include "support/network/tcp.hpp"
#include "support/process/log.hpp"

namespace iop {
namespace {

using namespace std::chrono_literals;

constexpr auto first_retry_delay = 50ms;
constexpr auto longest_retry_delay = 500ms;
constexpr auto close_time_limit = 2s;

}  // namespace

std::string broker_settings::describe() const { return host_and_port(host, port); }

struct control_link::state : std::enable_shared_from_this<state> {
    state(event_loop& loop, broker_settings broker, std::vector<std::string> addresses, handler events)
        : loop(loop), broker(std::move(broker)), addresses(std::move(addresses)), events(std::move(events)) {}

    event_loop& loop;
    broker_settings broker;
    std::vector<std::string> addresses;
    handler events;
    std::string local_address;
    std::string product;
    broker_dialect dialect = broker_dialect::portable;
    std::unique_ptr<link_attempt> attempt;
    /// The connect in progress, the pause before the next one, or the deadline of a close.
    event_loop::subscription pending;
    std::chrono::milliseconds retry_delay = first_retry_delay;
    /// Messages that overtook the last attach. They follow `on_ready`, so that the owner can answer them.
    std::vector<control_message> early;
    bool closing = false;
    std::vector<std::function<void()>> close_callbacks;

    /// The owner's code runs from the loop: Proton would swallow its exceptions, and it may destroy the link.
    template <class... Parameters, class... Arguments>
    void notify(std::function<void(Parameters...)> handler::*event, Arguments... arguments) {
        loop.post([weak = weak_from_this(), event, ... arguments = std::move(arguments)] {
            const auto self = weak.lock();
            if (self && !self->closing && self->events.*event) (self->events.*event)(arguments...);
        });
    }

    void connect() {
        pending = connect_tcp(loop, broker.host, broker.port, [this](unique_fd socket, const std::string& cause) {
            socket ? start_attempt(std::move(socket)) : on_down(cause);
        });
    }

    void start_attempt(unique_fd socket) {
        local_address = local_endpoint(socket.get()).address;
        attempt = std::make_unique<link_attempt>(
            loop, std::move(socket), broker, addresses,
            handler{.on_ready = [this] { on_ready(); },
                    .on_message = [this](const control_message& message) { on_message(message); },
                    .on_down = [this](const std::string& cause) { on_down(cause); }});
    }

    void on_ready() {
        retry_delay = first_retry_delay;
        dialect = attempt->broker().dialect();
        if (std::exchange(product, attempt->broker().product()) != attempt->broker().product()) announce_broker();
        notify(&handler::on_ready);
        for (const auto& message : std::exchange(early, {})) on_message(message);
    }

    void announce_broker() const {
        log_info("the broker at " + broker.describe() + " is " + product);
        if (!broker.virtual_host.empty() && dialect == broker_dialect::artemis) {
            log_warning("Artemis has no virtual hosts, so -v does not keep runs apart");
        }
    }

    void on_message(const control_message& message) {
        attempt->ready() ? notify(&handler::on_message, message) : early.push_back(message);
    }

    void on_down(const std::string& cause) {
        if (closing) {
            finish_close();
            return;
        }
        const bool wants_bare_name =
            !broker.virtual_host.empty() && cause.find("Unknown hostname") != std::string::npos;
        if (!wants_bare_name || std::exchange(broker.has_bare_virtual_hosts, true)) notify(&handler::on_down, cause);
        early.clear();
        attempt.reset();
        pending = loop.after(retry_delay, [this] { connect(); });
        retry_delay = std::min(retry_delay * 2, longest_retry_delay);
    }

    void finish_close() {
        attempt.reset();
        pending.reset();
        for (auto& callback : std::exchange(close_callbacks, {})) {
            loop.post([weak = weak_from_this(), callback = std::move(callback)] {
                if (!weak.expired() && callback) callback();
            });
        }
    }
};

control_link::control_link(event_loop& loop, broker_settings broker, std::vector<std::string> addresses, handler events)
    : state_(std::make_shared<state>(loop, std::move(broker), std::move(addresses), std::move(events))) {
    state_->connect();
}

control_link::~control_link() = default;

void control_link::send(const std::string& address, const control_message& message) {
    if (state_->attempt) state_->attempt->send(address, message);
}

void control_link::close(std::function<void()> on_closed) {
    state_->close_callbacks.push_back(std::move(on_closed));
    const bool first = !std::exchange(state_->closing, true);
    if (!state_->attempt || !state_->attempt->ready()) {
        state_->finish_close();
    } else if (first) {
        state_->attempt->close();
        state_->pending = state_->loop.after(close_time_limit, [self = state_.get()] { self->finish_close(); });
    }
}

std::string control_link::local_address() const { return state_->local_address; }

broker_dialect control_link::dialect() const { return state_->dialect; }

std::string control_link::broker_product() const { return state_->product; }

}  // namespace iop
