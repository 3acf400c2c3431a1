#pragma once

#include <memory>
#include <string>
#include <vector>

#include "circuits/judging/defects/cure.hpp"
#include "circuits/judging/trial.hpp"
#include "control/clock/clock_wire.hpp"
#include "control/protocol/message.hpp"

namespace iop {

/// How a trial is to be played again.
struct follow_up {
    /// With its packets recorded, for `on_diagnosis`.
    bool diagnosis = false;
    /// For `on_cure`.
    std::shared_ptr<const cured_case> cured;
};

/// All that the engine asks of the world. It does no I/O and reads no clock itself, so tests drive it with fake time.
/// No call may re-enter the engine.
class engine_io {
  public:
    virtual ~engine_io() = default;

    virtual void send(const std::string& address, const control_message& message) = 0;
    /// It may get lost.
    virtual void send_datagram(const udp_endpoint& target, std::string_view bytes) = 0;
    /// A monotonic clock.
    virtual duration steady_time() = 0;
    /// The system clock, since 1970.
    virtual clock_time precise_wall_time() = 0;
    duration wall_time() { return std::chrono::duration_cast<duration>(precise_wall_time()); }
    /// Keeps other runs off `domain` for as long as the result lives. Null when another run has it.
    virtual std::shared_ptr<void> claim_domain(int domain) = 0;

    /// Enlistment is over.
    virtual void on_enlisted(const std::vector<client_info>& clients) = 0;
    /// How many trials the run has, with the cases that it has so far.
    virtual void on_total(std::size_t trials) = 0;
    /// A new measurement of the clock of a client that `on_enlisted` has named.
    virtual void on_clock(const std::string& client, const clock_estimate& measured) = 0;
    virtual follow_up on_trial(const trial& finished) = 0;
    /// Whether a known issue foretells that this will not pass, so that its packets are worth recording at once.
    virtual bool foresees_failure(const test_case& /*subject*/, const std::string& /*sender*/,
                                  const std::string& /*receiver*/) {
        return false;
    }
    virtual void on_diagnosis(const trial& /*again*/) {}
    virtual void on_cure(const trial& /*again*/, const cured_case& /*cured*/) {}
    /// A line about a measurement that is under way.
    virtual void on_interval(const std::string& /*text*/) {}
    /// The next piece of the file `name`, a path inside the results folder that the engine chose.
    virtual void on_attachment(const std::string& /*name*/, std::string_view /*bytes*/) {}
    virtual void on_warning(const std::string& text) = 0;
    /// An error of the run as a whole, which reports show under `name`.
    virtual void on_run_error(const std::string& name, const std::string& text) = 0;
    /// A line for the log of `client`, or of the coordinator when that is empty.
    virtual void log(const std::string& client, const std::string& text) = 0;
};

}  // namespace iop
