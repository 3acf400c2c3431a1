#pragma once

#include <functional>

#include "client/link/impairer.hpp"
#include "client/link/preload/delay_line.hpp"

namespace iop {

/// The link inside one process. Any thread may call it.
class process_link {
  public:
    /// Null in a process that no client has given one. It is never destroyed, as threads may send during the exit.
    static process_link* get();

    /// Whether the link is concerned with a message that starts like this. It leaves all else alone.
    static bool takes(int socket, std::string_view start);

    /// For what it does not take: counts a message with samples that goes over TCP. `bytes` is called for its text.
    static void watch(int socket, std::string_view start, const std::function<std::string()>& bytes);

    /// Returns what `send_now` returned, or the size if the datagram is dropped or held back.
    ssize_t send(int socket, std::string_view bytes, const sockaddr* to, socklen_t to_size,
                 const std::function<ssize_t()>& send_now);

    /// Returns whether the library may have it. `from` may be null.
    bool receive(int socket, std::string_view bytes, const sockaddr* from);

  private:
    explicit process_link(shared_link& shared) : shared_(shared), impairer_(shared.counts) {}

    void record(int socket, std::string_view bytes, const sockaddr* peer, fate became);

    shared_link& shared_;
    std::mutex mutex_;
    impairer impairer_;
    delay_line delayed_;
};

}  // namespace iop
