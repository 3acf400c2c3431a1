#include "control/amqp/amqp_connection.hpp"

#include <fmt/core.h>
#include <netinet/in.h>
#include <netinet/tcp.h>
#include <proton/connection.h>
#include <proton/link.h>
#include <proton/session.h>
#include <proton/ssl.h>
#include <sys/socket.h>

#include <proton/error_condition.hpp>
#include <proton/timestamp.hpp>
#include <proton/transport.hpp>

#include "support/process/log.hpp"
#include "support/process/random_id.hpp"

namespace iop {
namespace {

using std::chrono::milliseconds;

/// The idle timeout starts only once the connection is open.
constexpr std::chrono::seconds open_time_limit{10};
constexpr std::uint32_t max_frame_size = 128U << 10U;
/// One busy peer must not keep the loop from the others.
constexpr int reads_per_turn = 8;
constexpr std::size_t congestion_size = 1U << 20U;
/// A peer that makes us hold this much, in unfinished messages or in output that it does not read, is dropped.
constexpr std::size_t max_buffered_size = 64U << 20U;
/// To find its sessions Proton goes through every link, and a coordinator has one for each client.
constexpr std::size_t bytes_between_checks = 1U << 20U;

/// Proton's C++ options would check the certificate against the virtual host.
bool start_tls(const proton::transport& transport, const tls_settings& tls) {
    const std::unique_ptr<pn_ssl_domain_t, decltype(&pn_ssl_domain_free)> domain(pn_ssl_domain(PN_SSL_MODE_CLIENT),
                                                                                 pn_ssl_domain_free);
    auto* ssl = pn_ssl(c_object(transport));
    return domain && ssl != nullptr &&
           (tls.ca_file.empty() || pn_ssl_domain_set_trusted_ca_db(domain.get(), tls.ca_file.c_str()) == 0) &&
           pn_ssl_domain_set_peer_authentication(domain.get(), PN_SSL_VERIFY_PEER_NAME, nullptr) == 0 &&
           pn_ssl_init(ssl, domain.get(), nullptr) == 0 && pn_ssl_set_peer_hostname(ssl, tls.peer_name.c_str()) == 0;
}

}  // namespace

std::string describe(const proton::error_condition& error) { return error.empty() ? "" : excerpt(error.what()); }

amqp_connection::amqp_connection(event_loop& loop, unique_fd socket, side role, proton::connection_options options,
                                 amqp_handler& handler, const std::optional<tls_settings>& tls)
    : loop_(loop), handler_(handler), socket_(std::move(socket)), driver_("iop-" + random_id()) {
    const int on = 1;
    setsockopt(socket_.get(), IPPROTO_TCP, TCP_NODELAY, &on, sizeof on);
    options.handler(handler).max_frame_size(max_frame_size);
    if (tls && !start_tls(driver_.transport(), *tls)) {
        cause_ = "cannot set up TLS" + (tls->ca_file.empty() ? "" : " with the certificates in " + tls->ca_file);
        aborted_ = true;
    }
    role == side::client ? driver_.connect(options) : driver_.accept(options);
    readable_ = loop_.when_readable(socket_.get(), [this] {
        read_input();
        wake();
    });
    open_deadline_ = loop_.after(open_time_limit, [this] {
        if ((pn_connection_state(c_object(connection())) & PN_REMOTE_UNINIT) == 0) return;
        abort(fmt::format("no AMQP 1.0 handshake within {} s", open_time_limit.count()));
    });
    wake();
}

void amqp_connection::wake() {
    if (posted_turn_ || finished_) return;
    posted_turn_ = std::make_shared<bool>();
    loop_.post([this, alive = std::weak_ptr(posted_turn_)] {
        if (alive.expired()) return;
        posted_turn_.reset();
        turn();
    });
}

bool amqp_connection::congested(const proton::session& session) const {
    return backlog() + session.outgoing_bytes() >= congestion_size;
}

void amqp_connection::abort(const std::string& cause) {
    if (std::exchange(aborted_, true)) return;
    // What Proton or the peer has already said explains more than the socket does.
    cause_ = describe(connection().error());
    if (cause_.empty()) cause_ = describe(driver_.transport().error());
    if (cause_.empty() && !connection().closed()) cause_ = cause;
    wake();
}

void amqp_connection::turn() {
    tick();
    bool active = true;
    for (bool again = true; again && active && !aborted_;) {
        active = dispatch();
        handler_.on_turn();
        const bool produced = collect_output();
        write_output();
        // A handler that stopped for congestion may have more, now that all is written.
        again = driver_.has_events() || (produced && backlog() == 0);
    }
    check_limits();
    if (!active || aborted_) finish();
}

void amqp_connection::read_input() {
    for (int i = 0; i < reads_per_turn && !aborted_; ++i) {
        const auto buffer = driver_.read_buffer();
        if (buffer.size == 0) return;
        const auto count = recv(socket_.get(), buffer.data, buffer.size, 0);
        if (count < 0 && should_try_later()) return;
        if (count <= 0) {
            abort(count == 0 ? "the connection was closed" : std::generic_category().message(errno));
            return;
        }
        read_since_check_ += count;
        driver_.read_done(count);
        dispatch();
        if (static_cast<std::size_t>(count) < buffer.size) return;
    }
}

bool amqp_connection::dispatch() {
    const bool active = driver_.dispatch();
    for (const auto& link : std::exchange(retired_links_, {})) pn_link_free(c_object(link));
    for (const auto& session : std::exchange(retired_sessions_, {})) pn_session_free(c_object(session));
    // The driver notes an exception, such as that of an undecodable message, and would go on with a stuck link.
    if (driver_.transport().error().name() == "exception") abort({});
    return active;
}

void amqp_connection::tick() {
    const auto now = duration_cast<milliseconds>(std::chrono::steady_clock::now().time_since_epoch()).count();
    const auto due = driver_.tick(proton::timestamp(now)).milliseconds();
    if (due == 0 || (tick_timer_ && next_tick_ms_ <= due)) return;
    next_tick_ms_ = due;
    tick_timer_ = loop_.after(milliseconds(due - now), [this] {
        tick_timer_.reset();
        // After a stall of our own, the peer's heartbeats are waiting in the socket.
        read_input();
        wake();
    });
}

bool amqp_connection::collect_output() {
    const auto before = output_.size();
    for (auto buffer = driver_.write_buffer(); buffer.size > 0; buffer = driver_.write_done(buffer.size)) {
        output_.append(buffer.data, buffer.size);
    }
    return output_.size() > before;
}

void amqp_connection::write_output() {
    while (backlog() > 0) {
        const auto count = send(socket_.get(), &output_[output_sent_], backlog(), MSG_NOSIGNAL);
        if (count < 0 && should_try_later()) break;
        // After an error the peer's last messages may still be unread, so reading finds the end.
        output_sent_ += count < 0 ? backlog() : count;
    }
    if (output_sent_ >= backlog()) output_.erase(0, std::exchange(output_sent_, 0));
    if (backlog() == 0) {
        writable_.reset();
    } else if (!writable_) {
        writable_ = loop_.when_writable(socket_.get(), [this] { wake(); });
    }
}

std::size_t amqp_connection::unfinished_bytes() {
    std::size_t bytes = 0;
    for (auto* session = pn_session_head(c_object(connection()), 0); session != nullptr;
         session = pn_session_next(session, 0)) {
        bytes += pn_session_incoming_bytes(session);
    }
    return bytes;
}

void amqp_connection::check_limits() {
    if (read_since_check_ >= bytes_between_checks) {
        read_since_check_ = 0;
        if (unfinished_bytes() > max_buffered_size) abort("the peer sent a message that is too large");
    }
    if (backlog() > max_buffered_size) abort("the peer does not read");
    // Proton has given up on the peer, and would wait to say so for as long as the peer stays silent.
    if (!driver_.transport().error().empty()) abort({});
}

void amqp_connection::finish() {
    finished_ = true;
    abort({});
    posted_turn_.reset();
    readable_ = writable_ = tick_timer_ = open_deadline_ = nullptr;
    socket_.reset();
    handler_.on_disconnected(std::string(cause_));
}

}  // namespace iop
