#pragma once

#include <chrono>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "circuits/model/role.hpp"
#include "client/host/host_probe.hpp"
#include "control/clock/clock_wire.hpp"
#include "control/protocol/message.hpp"
#include "support/process/child_process.hpp"

namespace iop {

/// A running driver. Destroying this kills it, and is allowed inside one of its callbacks.
class driver_handle {
  public:
    virtual ~driver_handle() = default;

    /// Adds the newline.
    virtual void write_line(std::string_view line) = 0;
    virtual void close_input() = 0;
    /// To its whole process group.
    virtual void signal_all(int /*signal*/) {}
    [[nodiscard]] virtual driver_place place() const { return {}; }
};

enum class severity { info, warning };

/// All that the client's protocol logic needs from outside, so that it does no I/O itself. No function calls back
/// into the logic before it has returned.
class surroundings {
  public:
    using time_point = std::chrono::steady_clock::time_point;

    virtual ~surroundings() = default;

    [[nodiscard]] virtual time_point now() const = 0;
    [[nodiscard]] duration steady_time() const {
        return std::chrono::duration_cast<duration>(now().time_since_epoch());
    }
    /// The system clock, which drivers stamp their observations with.
    [[nodiscard]] virtual clock_time wall_time() const = 0;
    [[nodiscard]] virtual const host_probe& probe() const = 0;
    /// Begins to tell the time over UDP, unless it already does. Unset when it cannot.
    virtual std::optional<time_port> open_time_port() = 0;
    /// Closes that port.
    virtual void end_run() = 0;
    /// Destroying the result cancels the call, also from inside it.
    virtual std::shared_ptr<void> after(duration delay, std::function<void()> on_due) = 0;
    /// The file that a driver preloads to get a link.
    [[nodiscard]] virtual std::string link_library() const = 0;
    virtual void send(const std::string& address, const control_message& message) = 0;
    /// Throws `std::system_error` when the driver cannot be started.
    virtual std::unique_ptr<driver_handle> start_driver(transport_kind transport, child_process::handler events,
                                                        std::vector<std::string> environment) = 0;
    /// `text` may come from a peer, so it may hold any bytes.
    virtual void log(severity level, std::string_view text) = 0;
    /// Ends the client with this exit status.
    virtual void finish(int status, const std::string& reason) = 0;
};

}  // namespace iop
