#pragma once

#include <string>
#include <vector>

#include "circuits/client_info.hpp"
#include "client/surroundings.hpp"

namespace iop {

/// A folder that only this user can enter, removed with all that it holds on destruction.
class private_folder {
  public:
    /// In TMPDIR if that is set, else in memory if possible. Throws `std::system_error`.
    private_folder();
    ~private_folder();
    private_folder(const private_folder&) = delete;
    private_folder& operator=(const private_folder&) = delete;

    [[nodiscard]] const std::string& path() const { return path_; }

  private:
    std::string path_;
};

/// A driver's process, in a private working folder that is also its TMPDIR.
class driver_process final : public driver_handle {
  public:
    /// Throws `std::system_error`.
    driver_process(event_loop& loop, const std::vector<std::string>& command, child_process::handler events,
                   std::vector<std::string> environment = {});

    void write_line(std::string_view line) override;
    void close_input() override { process_.close_input(); }

  private:
    /// In this order, so that the process is gone before its folder is removed.
    private_folder folder_;
    child_process process_;
};

/// Runs one driver process for its hello. Returns nothing if something else stops the loop first. Throws
/// `std::runtime_error` with the cause and what to check.
std::optional<client_info> ask_for_hello(event_loop& loop, const std::vector<std::string>& command);

}  // namespace iop
