#include "support/network/tcp.hpp"

#include <fcntl.h>
#include <fmt/core.h>

#include <algorithm>
#include <boost/asio/io_context.hpp>
#include <boost/asio/ip/tcp.hpp>
#include <deque>
#include <set>

namespace iop {
namespace {

constexpr std::chrono::seconds resolve_time_limit{5};
/// Leaves room for one lost SYN, which Linux repeats after a second.
constexpr std::chrono::seconds connect_time_limit{3};

namespace ip = boost::asio::ip;
using boost::system::error_code;

unique_fd released(auto& socket) {
    socket.native_non_blocking(true);
    unique_fd descriptor(socket.release());
    fcntl(descriptor.get(), F_SETFD, FD_CLOEXEC);
    return descriptor;
}

/// A context's destructor waits for its look-up, which cannot be cancelled. A silent name server must not delay the
/// exit.
void keep_for_ever(std::shared_ptr<boost::asio::io_context> context) {
    static auto* const kept = new std::set<std::shared_ptr<boost::asio::io_context>>;
    kept->insert(std::move(context));
}

class connector : public std::enable_shared_from_this<connector> {
  public:
    using callback = std::function<void(unique_fd, const std::string&)>;

    connector(event_loop& loop, std::string host, int port, callback on_done)
        : loop_(loop), host_(std::move(host)), port_(static_cast<std::uint16_t>(port)), on_done_(std::move(on_done)) {
        deadline_ = loop_.after({}, [this] { start(); });
    }

  private:
    /// A completion handler that does nothing once the attempt is over or cancelled.
    auto unless_over(auto action) {
        return [weak = weak_from_this(), action](const error_code& error, const auto&... results) {
            const auto alive = weak.lock();
            if (alive && alive->on_done_ && error != boost::asio::error::operation_aborted) action(error, results...);
        };
    }

    void start() {
        error_code is_a_name;
        const auto numeric = ip::make_address(host_, is_a_name);
        if (!is_a_name) {
            addresses_.emplace_back(numeric);
            return try_next({});
        }
        keep_for_ever(context_);
        deadline_ = loop_.after(resolve_time_limit, [this] { fail_to_resolve("the name server does not answer"); });
        try {
            resolver_.async_resolve(host_, "0", ip::tcp::resolver::numeric_service,
                                    unless_over([this](const error_code& error, const auto& found) {
                                        for (const auto& each : found) addresses_.push_back(each.endpoint().address());
                                        // Every client and driver has IPv4, and a broker that has both is often set up
                                        // for that.
                                        std::ranges::stable_partition(addresses_, &ip::address::is_v4);
                                        error ? fail_to_resolve(error.message()) : try_next({});
                                    }));
        } catch (const boost::system::system_error& no_thread) {
            fail_to_resolve(no_thread.what());
        }
    }

    void fail_to_resolve(const std::string& cause) { finish({}, fmt::format("cannot resolve '{}': {}", host_, cause)); }

    void try_next(const error_code& last_error) {
        socket_.close();
        if (addresses_.empty()) return finish({}, last_error.message());
        deadline_ = loop_.after(connect_time_limit, [this] { try_next(boost::asio::error::timed_out); });
        socket_.async_connect({addresses_.front(), port_},
                              unless_over([this, attempt = ++attempts_](const error_code& error) {
                                  if (attempt == attempts_) error ? try_next(error) : finish(released(socket_), {});
                              }));
        addresses_.pop_front();
    }

    void finish(unique_fd socket, const std::string& cause) {
        deadline_.reset();
        // The callback may destroy this object.
        std::exchange(on_done_, {})(std::move(socket), cause);
    }

    event_loop& loop_;
    std::string host_;
    std::uint16_t port_;
    callback on_done_;
    std::shared_ptr<boost::asio::io_context> context_ = loop_.context();
    ip::tcp::resolver resolver_{*context_};
    ip::tcp::socket socket_{*context_};
    std::deque<ip::address> addresses_;
    int attempts_ = 0;
    event_loop::subscription deadline_;
};

}  // namespace

event_loop::subscription connect_tcp(event_loop& loop, const std::string& host, int port,
                                     std::function<void(unique_fd, const std::string&)> on_done) {
    return std::make_shared<connector>(loop, host, port, std::move(on_done));
}

unique_fd listen_tcp(const std::string& address, int port) try {
    boost::asio::io_context context;
    ip::tcp::acceptor listener(context, {ip::make_address(address), static_cast<std::uint16_t>(port)});
    return released(listener);
} catch (const boost::system::system_error& cause) {
    throw_system_error("cannot listen on " + host_and_port(address, port), cause.code().value());
}

std::string host_and_port(const std::string& host, int port) {
    return fmt::format("{}:{}", host.find(':') == std::string::npos ? host : "[" + host + "]", port);
}

bool is_ipv6(const std::string& address) {
    error_code error;
    ip::make_address_v6(address, error);
    return !error;
}

bool is_loopback(const std::string& address) {
    error_code ignored;
    return ip::make_address(address, ignored).is_loopback();
}

tcp_endpoint local_endpoint(int socket) {
    ip::tcp::endpoint local;
    auto size = static_cast<socklen_t>(local.capacity());
    if (getsockname(socket, local.data(), &size) != 0) throw_system_error("getsockname");
    return {local.address().to_string(), local.port()};
}

}  // namespace iop
