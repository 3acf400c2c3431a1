#pragma once

#include <filesystem>
#include <functional>
#include <list>

#include "support/process/child_process.hpp"

namespace iop {

/// The drivers beside this program that bring a DDS library of their own.
std::vector<std::string> built_drivers();
/// Those, and the `further` ones of `--with`.
std::vector<std::string> local_drivers(const std::vector<std::string>& further);

/// The lab of `--local`: a private broker on a free loopback port, and one client for each driver.
/// Destroying it kills whatever still runs.
class local_lab {
  public:
    struct handler {
        std::function<void(int port, const std::vector<std::string>& client_names)> on_ready;
        /// The lab did not come up.
        std::function<void(const std::string& cause)> on_failure;
    };

    /// What a client gets beside its name and its broker.
    using client_arguments = std::function<std::vector<std::string>(const std::string& client)>;

    /// Exactly one of the handlers is called, from the loop, unless `stop` comes first.
    local_lab(event_loop& loop, std::vector<std::string> drivers, client_arguments arguments_of, handler events);
    local_lab(const local_lab&) = delete;
    local_lab& operator=(const local_lab&) = delete;
    ~local_lab();

    /// Asks every process to end, and calls back when they have or after a few seconds.
    void stop(std::function<void()> on_stopped);

  private:
    struct program {
        std::string name;
        std::unique_ptr<child_process> process;
        std::string last_errors;
        bool has_exited = false;
    };

    void start(const std::string& name, const std::vector<std::string>& command,
               std::function<void(std::string_view)> on_line);
    void start_clients(int port);
    void on_exit(program& ended, exit_status status);
    void fail(const std::string& cause);
    void call_back_if_stopped(bool is_overdue);

    event_loop& loop_;
    std::vector<std::string> drivers_;
    client_arguments arguments_of_;
    handler events_;
    std::list<program> programs_;
    std::size_t clients_ready_ = 0;
    bool is_starting_ = true;
    event_loop::subscription deadline_;
    std::function<void()> on_stopped_;
};

}  // namespace iop
