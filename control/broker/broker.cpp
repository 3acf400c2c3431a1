#include "control/broker/broker.hpp"

#include <sys/socket.h>

#include "control/broker/broker_peer.hpp"
#include "support/network/tcp.hpp"
#include "support/process/log.hpp"

namespace iop {
namespace {

/// Without a pause, a broker that is out of descriptors would spin on its listener.
constexpr std::chrono::seconds accept_pause{1};

unique_fd listen_on_loopback(const std::string& address, int port) {
    const auto numeric = address == "localhost" ? "127.0.0.1" : address;
    if (!is_loopback(numeric)) {
        throw std::invalid_argument(excerpt(address) +
                                    " is not a loopback address. This broker asks for no credentials, so it "
                                    "serves only its own machine; for several machines use RabbitMQ");
    }
    return listen_tcp(numeric, port);
}

}  // namespace

broker::broker(event_loop& loop, const std::string& address, int port, queue_limits limits)
    : loop_(loop), listener_(listen_on_loopback(address, port)), routes_(limits) {
    watch_listener();
}

broker::~broker() = default;

int broker::port() const { return local_endpoint(listener_.get()).port; }

void broker::watch_listener() {
    accepting_ = loop_.when_readable(listener_.get(), [this] { accept_peer(); });
}

void broker::accept_peer() {
    unique_fd socket(accept4(listener_.get(), nullptr, nullptr, SOCK_NONBLOCK | SOCK_CLOEXEC));
    if (!socket) {
        if (should_try_later() || errno == ECONNABORTED) return;
        log_warning("cannot accept a connection: " + std::generic_category().message(errno));
        accepting_ = loop_.after(accept_pause, [this] { watch_listener(); });
        return;
    }
    auto peer = std::make_unique<broker_peer>(loop_, std::move(socket), routes_,
                                              [this](broker_peer* gone) { peers_.erase(gone); });
    auto* key = peer.get();
    peers_.emplace(key, std::move(peer));
}

}  // namespace iop
