#include "support/network/tcp.hpp"

#include <arpa/inet.h>
#include <fmt/core.h>
#include <netdb.h>
#include <sys/eventfd.h>
#include <sys/socket.h>

#include <array>
#include <deque>
#include <future>
#include <thread>

namespace iop {
namespace {

constexpr std::chrono::seconds resolve_time_limit{5};
/// Leaves room for one lost SYN, which Linux repeats after a second.
constexpr std::chrono::seconds connect_time_limit{3};

unique_fd make_socket() { return unique_fd(socket(AF_INET, SOCK_STREAM | SOCK_NONBLOCK | SOCK_CLOEXEC, 0)); }

sockaddr_in socket_address(in_addr address, int port) {
    return {.sin_family = AF_INET, .sin_port = htons(static_cast<std::uint16_t>(port)), .sin_addr = address};
}

struct resolution {
    std::deque<in_addr> addresses;
    std::string error;
};

resolution resolve(const std::string& host) {
    const addrinfo hints{.ai_family = AF_INET, .ai_socktype = SOCK_STREAM};
    addrinfo* list = nullptr;
    if (const int error = getaddrinfo(host.c_str(), nullptr, &hints, &list)) return {.error = gai_strerror(error)};
    resolution found;
    for (const auto* entry = list; entry != nullptr; entry = entry->ai_next) {
        found.addresses.push_back(reinterpret_cast<const sockaddr_in*>(entry->ai_addr)->sin_addr);
    }
    freeaddrinfo(list);
    return found;
}

class connector {
  public:
    using callback = std::function<void(unique_fd, const std::string&)>;

    connector(event_loop& loop, std::string host, int port, callback on_done)
        : loop_(loop), host_(std::move(host)), port_(port), on_done_(std::move(on_done)) {
        deadline_ = loop_.after({}, [this] { start(); });
    }

  private:
    void start() {
        if (in_addr numeric{}; inet_pton(AF_INET, host_.c_str(), &numeric) == 1) {
            addresses_ = {numeric};
            try_next({});
            return;
        }
        try {
            start_resolver();
        } catch (const std::system_error& error) {
            fail_to_resolve(error.what());
        }
    }

    /// getaddrinfo cannot be cancelled, so its thread shares only what may outlive this object.
    void start_resolver() {
        resolved_notice_ = std::make_shared<unique_fd>(eventfd(0, EFD_CLOEXEC));
        if (!*resolved_notice_) throw_system_error("eventfd");
        std::promise<resolution> promise;
        resolved_ = promise.get_future();
        std::thread([promise = std::move(promise), host = host_, notice = resolved_notice_]() mutable {
            promise.set_value(resolve(host));
            eventfd_write(notice->get(), 1);
        }).detach();
        deadline_ = loop_.after(resolve_time_limit, [this] { fail_to_resolve("the name server does not answer"); });
        watch_ = loop_.when_readable(resolved_notice_->get(), [this] {
            auto found = resolved_.get();
            addresses_ = std::move(found.addresses);
            addresses_.empty() ? fail_to_resolve(found.error) : try_next({});
        });
    }

    void fail_to_resolve(const std::string& cause) { finish({}, fmt::format("cannot resolve '{}': {}", host_, cause)); }

    void try_next(int last_error) {
        watch_.reset();
        while (!addresses_.empty()) {
            const auto address = socket_address(addresses_.front(), port_);
            addresses_.pop_front();
            socket_ = make_socket();
            if (socket_ && (connect(socket_.get(), reinterpret_cast<const sockaddr*>(&address), sizeof address) == 0 ||
                            errno == EINPROGRESS)) {
                deadline_ = loop_.after(connect_time_limit, [this] { try_next(ETIMEDOUT); });
                watch_ = loop_.when_writable(socket_.get(), [this] { on_answer(); });
                return;
            }
            last_error = errno;
        }
        finish({}, std::generic_category().message(last_error));
    }

    void on_answer() {
        int error = 0;
        socklen_t size = sizeof error;
        getsockopt(socket_.get(), SOL_SOCKET, SO_ERROR, &error, &size);
        error == 0 ? finish(std::move(socket_), {}) : try_next(error);
    }

    void finish(unique_fd socket, const std::string& cause) {
        watch_.reset();
        deadline_.reset();
        // The callback may destroy this object.
        std::exchange(on_done_, {})(std::move(socket), cause);
    }

    event_loop& loop_;
    std::string host_;
    int port_;
    callback on_done_;
    std::future<resolution> resolved_;
    std::shared_ptr<unique_fd> resolved_notice_;
    std::deque<in_addr> addresses_;
    unique_fd socket_;
    event_loop::subscription watch_;
    event_loop::subscription deadline_;
};

}  // namespace

event_loop::subscription connect_tcp(event_loop& loop, const std::string& host, int port,
                                     std::function<void(unique_fd, const std::string&)> on_done) {
    return std::make_shared<connector>(loop, host, port, std::move(on_done));
}

unique_fd listen_tcp(const std::string& address, int port) {
    const auto failure = fmt::format("cannot listen on {}:{}", address, port);
    in_addr numeric{};
    if (inet_pton(AF_INET, address.c_str(), &numeric) != 1) throw_system_error(failure, EINVAL);
    const auto local = socket_address(numeric, port);
    const int on = 1;
    auto listener = make_socket();
    if (!listener || setsockopt(listener.get(), SOL_SOCKET, SO_REUSEADDR, &on, sizeof on) != 0 ||
        bind(listener.get(), reinterpret_cast<const sockaddr*>(&local), sizeof local) != 0 ||
        listen(listener.get(), SOMAXCONN) != 0) {
        throw_system_error(failure);
    }
    return listener;
}

bool is_loopback(const std::string& address) {
    in_addr numeric{};
    return inet_pton(AF_INET, address.c_str(), &numeric) == 1 &&
           ntohl(numeric.s_addr) >> IN_CLASSA_NSHIFT == IN_LOOPBACKNET;
}

tcp_endpoint local_endpoint(int socket) {
    sockaddr_in local{};
    socklen_t size = sizeof local;
    if (getsockname(socket, reinterpret_cast<sockaddr*>(&local), &size) != 0) throw_system_error("getsockname");
    std::array<char, INET_ADDRSTRLEN> text{};
    inet_ntop(AF_INET, &local.sin_addr, text.data(), text.size());
    return {text.data(), ntohs(local.sin_port)};
}

}  // namespace iop
