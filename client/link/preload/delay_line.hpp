#pragma once

#include <sys/socket.h>

#include <chrono>
#include <condition_variable>
#include <map>
#include <memory>
#include <mutex>
#include <string>

#include "support/process/unique_fd.hpp"

namespace iop {

/// Sends datagrams when they are due, from a thread that starts with the first. It lives as long as the process.
class delay_line {
  public:
    using time_point = std::chrono::steady_clock::time_point;

    /// Returns false if it has no room, or no descriptor or thread to spare.
    bool add(time_point due, int socket, std::string_view bytes, const sockaddr* to, socklen_t to_size);

    /// Whether a datagram that is sent at once would overtake one that is already due.
    bool is_behind(time_point now);

  private:
    struct waiting {
        /// A copy, because the library may close its own and get the number again for another socket.
        std::shared_ptr<unique_fd> socket;
        std::string bytes;
        std::string address;
    };

    std::shared_ptr<unique_fd> hold(int socket);
    bool start();
    [[noreturn]] void run();

    std::mutex mutex_;
    std::condition_variable changed_;
    std::multimap<time_point, waiting> queue_;
    /// By inode.
    std::map<ino_t, std::weak_ptr<unique_fd>> sockets_;
    std::size_t queued_bytes_ = 0;
    bool is_running_ = false;
};

}  // namespace iop
