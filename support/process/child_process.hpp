#pragma once

#include <csignal>
#include <functional>
#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "support/process/event_loop.hpp"

namespace iop {

struct exit_status {
    int code = 0;
    /// The signal that ended the process, or 0.
    int signal = 0;

    /// "exited with status 3", or "was killed by SIGKILL".
    [[nodiscard]] std::string describe() const;
};

/// A program on three pipes, in a process group of its own. It gets no other descriptor, and dies with its parent.
/// Destroying this kills the group and reaps the child, and is allowed inside a callback.
class child_process {
  public:
    struct handler {
        /// One line of standard output, without its newline.
        std::function<void(std::string_view)> on_line;
        /// Standard error, in pieces of any size.
        std::function<void(std::string_view)> on_error_output;
        /// The last call, after all output. What was left of the process group has been killed.
        std::function<void(exit_status)> on_exit;
    };

    /// A longer line of output is cut to this, and its rest is dropped.
    static constexpr std::size_t max_line_size = 15U << 20U;

    /// `command` starts with a path or a name on PATH. `environment` holds `NAME=value` entries that are added to the
    /// parent's. `working_folder`, from which a relative path in `command` then starts, defaults to the parent's.
    /// It gets `orphan_signal` if the parent dies. Throws `std::system_error` when the program cannot be started.
    child_process(event_loop& loop, const std::vector<std::string>& command, handler events,
                  const std::vector<std::string>& environment = {}, const std::string& working_folder = {},
                  int orphan_signal = SIGKILL);
    child_process(const child_process&) = delete;
    child_process& operator=(const child_process&) = delete;
    ~child_process();

    /// Never blocks. Text for a child that has gone is dropped.
    void write(std::string_view text);
    /// Closes standard input once all that was written has gone out.
    void close_input();
    void send_signal(int signal);
    void signal_group(int signal);
    [[nodiscard]] int pid() const;

  private:
    struct state;
    std::shared_ptr<state> state_;
};

/// The folder that holds the running program, and so its sibling programs.
std::string program_folder();

}  // namespace iop
