#pragma once

#include <functional>
#include <memory>
#include <stdexcept>
#include <stop_token>

#include "circuits/model/client_info.hpp"

namespace iop {

/// The library turned out to lack something that the role needs. The text says what.
class role_declined : public std::runtime_error {
  public:
    using std::runtime_error::runtime_error;
};

/// Plays one role. One thread calls it. Destroying it deletes the role's entities and participants.
class role_performer {
  public:
    virtual ~role_performer() = default;

    /// Both throw `role_declined`, or another `std::runtime_error` for what makes the case an error.
    virtual role_report play_round(std::size_t round) = 0;
    virtual role_report status() = 0;

    /// Whether the last round had a `kill` step, so that the process must die once it has reported.
    [[nodiscard]] virtual bool must_die() const { return false; }
    /// Whether the process will be as good as new once this role has been destroyed.
    [[nodiscard]] virtual bool leaves_no_trace() const { return false; }
};

/// All that tells one driver from another.
struct driver_definition {
    client_info about;
    /// Throws `role_declined` or `input_error`. A request on the token makes every wait of the role throw.
    std::function<std::unique_ptr<role_performer>(role, const std::stop_token&)> take_on;
    /// Prints what the library has logged but still holds back.
    std::function<void()> flush_log = [] {};
};

}  // namespace iop
