#pragma once

#include <string>
#include <vector>

#include "control/message.hpp"
#include "coordinator/trial.hpp"

namespace iop {

/// All that the engine asks of the world. It does no I/O and reads no clock itself, so tests drive it with fake time.
/// No call may re-enter the engine.
class engine_io {
  public:
    virtual ~engine_io() = default;

    virtual void send(const std::string& address, const control_message& message) = 0;
    /// A monotonic clock.
    virtual duration steady_time() = 0;
    /// The system clock, since 1970.
    virtual duration wall_time() = 0;

    /// Enlistment is over, and `total` trials will follow.
    virtual void on_enlisted(const std::vector<client_info>& clients, std::size_t total) = 0;
    virtual void on_trial(const trial& finished) = 0;
    virtual void on_warning(const std::string& text) = 0;
    /// An error of the run as a whole, which reports show under `name`.
    virtual void on_run_error(const std::string& name, const std::string& text) = 0;
    /// A line for the log of `client`, or of the coordinator when that is empty.
    virtual void log(const std::string& client, const std::string& text) = 0;
};

}  // namespace iop
