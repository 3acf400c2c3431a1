#pragma once

#include <memory>
#include <optional>
#include <proton/connection.hpp>
#include <proton/connection_options.hpp>
#include <proton/io/connection_driver.hpp>
#include <proton/link.hpp>
#include <proton/messaging_handler.hpp>
#include <proton/session.hpp>
#include <proton/transport.hpp>
#include <string>
#include <vector>

#include "support/process/event_loop.hpp"
#include "support/process/unique_fd.hpp"

namespace iop {

/// The C object behind a Proton C++ one, for the few things that only the C API can do.
template <class Object>
Object* c_object(const proton::internal::object<Object>& wrapper) {
    struct access : proton::internal::object<Object> {
        using proton::internal::object<Object>::pn_object;
    };
    return (wrapper.*&access::pn_object)();
}

/// An error from a peer, fit for a log. Empty when there is none.
std::string describe(const proton::error_condition& error);

/// Proton's events, and those of the socket. An exception from a Proton event ends the connection.
class amqp_handler : public proton::messaging_handler {
  public:
    /// Called in every turn, before output is written: the place to send, while the connection is not `congested`.
    virtual void on_turn() = 0;
    /// The last call, and the only one that may destroy the connection. `cause` is empty after an orderly close.
    virtual void on_disconnected(const std::string& cause) = 0;

    /// Proton's default throws. Errors reach the handler through the `on_*_close` events and `on_disconnected`.
    void on_error(const proton::error_condition& /*error*/) override {}
};

/// A client's TLS. The peer's certificate must be for `peer_name`, and from an authority that is trusted.
struct tls_settings {
    std::string peer_name;
    /// PEM certificates to trust beside the system's. May be empty.
    std::string ca_file;
};

/// One AMQP connection on a connected socket, driven by the event loop. It works in turns: read, dispatch events, then
/// write all that they produced at once. It does not reconnect.
class amqp_connection {
  public:
    enum class side { client, server };

    amqp_connection(event_loop& loop, unique_fd socket, side role, proton::connection_options options,
                    amqp_handler& handler, const std::optional<tls_settings>& tls = {});

    [[nodiscard]] proton::connection connection() const { return driver_.connection(); }
    [[nodiscard]] proton::transport transport() const { return driver_.transport(); }

    /// Asks for a turn. Call it after touching a Proton object from outside the handler.
    void wake();

    /// Whether enough is waiting to be written. Senders that respect this bound their memory whatever the credit.
    [[nodiscard]] bool congested(const proton::session& session) const;

    /// Frees an endpoint that the peer has ended, once the current events are done. Proton would keep it for as long
    /// as the connection lives.
    void retire(const proton::link& link) { retired_links_.push_back(link); }
    void retire(const proton::session& session) { retired_sessions_.push_back(session); }

    /// Drops the socket without a goodbye. `on_disconnected` follows with `cause`.
    void abort(const std::string& cause);

  private:
    void turn();
    void read_input();
    bool dispatch();
    void tick();
    bool collect_output();
    void write_output();
    std::size_t unfinished_bytes();
    void check_limits();
    void finish();
    [[nodiscard]] std::size_t backlog() const { return output_.size() - output_sent_; }

    event_loop& loop_;
    amqp_handler& handler_;
    unique_fd socket_;
    proton::io::connection_driver driver_;
    std::vector<proton::link> retired_links_;
    std::vector<proton::session> retired_sessions_;
    std::string output_;
    std::size_t output_sent_ = 0;
    std::size_t read_since_check_ = 0;
    std::string cause_;
    bool aborted_ = false;
    bool finished_ = false;
    /// Set while a turn is posted. The posted work holds it weakly, so it does nothing once this object is gone.
    std::shared_ptr<bool> posted_turn_;
    std::int64_t next_tick_ms_ = 0;
    event_loop::subscription readable_, writable_, tick_timer_, open_deadline_;
};

}  // namespace iop
