#pragma once

#include <functional>
#include <future>
#include <string_view>
#include <thread>

#include "support/process/child_process.hpp"
#include "support/process/spawn.hpp"

namespace iop::shapemain {

/// A program that prints to a terminal, and a thread that reads both its output streams.
class terminal_program {
  public:
    /// Both are called on that thread. `on_exit` is the last call.
    struct handler {
        std::function<void(std::string_view)> on_line;
        std::function<void(exit_status)> on_exit;
    };

    /// Throws `std::system_error`. The program is killed if the calling thread ends.
    terminal_program(const std::vector<std::string>& command, handler events);
    terminal_program(const terminal_program&) = delete;
    terminal_program& operator=(const terminal_program&) = delete;
    /// Kills the program and what it has started.
    ~terminal_program();

    void interrupt() const;
    /// Whether `on_exit` has returned by then.
    [[nodiscard]] bool ends_by(std::chrono::steady_clock::time_point deadline) const;

  private:
    void follow();

    handler events_;
    spawned_process process_;
    std::future<void> follower_;
};

}  // namespace iop::shapemain
