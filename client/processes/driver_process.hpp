#pragma once

#include <string>
#include <vector>

#include "circuits/model/client_info.hpp"
#include "client/surroundings.hpp"
#include "support/process/private_folder.hpp"

namespace iop {

/// Ours answer in milliseconds; this leaves room for one that starts a virtual machine or a container.
constexpr duration hello_time_limit = 20s;

/// A driver's process, in a private working folder that is also its TMPDIR.
class driver_process final : public driver_handle {
  public:
    /// Throws `std::system_error`.
    driver_process(event_loop& loop, const std::vector<std::string>& command, child_process::handler events,
                   std::vector<std::string> environment = {});

    void write_line(std::string_view line) override;
    void close_input() override { process_.close_input(); }
    void signal_all(int signal) override { process_.signal_group(signal); }
    [[nodiscard]] driver_place place() const override { return {process_.pid(), folder_.path()}; }

  private:
    /// In this order, so that the process is gone before its folder is removed.
    private_folder folder_;
    child_process process_;
};

/// Runs one driver process for its hello. Returns nothing if something else stops the loop first. Throws
/// `std::runtime_error` with the cause and what to check.
std::optional<client_info> ask_for_hello(event_loop& loop, const std::vector<std::string>& command);

}  // namespace iop
