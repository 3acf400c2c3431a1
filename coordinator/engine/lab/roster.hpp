#pragma once

#include <map>
#include <optional>

#include "coordinator/engine/engine_settings.hpp"
#include "coordinator/engine/run_channel.hpp"

namespace iop {

/// A client of the run.
struct member {
    client_info info;
    /// Its private routing key.
    std::string key;
    /// Its CLIENT_ID, if it has one.
    std::string process_id;
    duration last_heard{};
    /// Added to a reading of its system clock, this gives the coordinator's.
    duration clock_offset{};
    /// How far that may be from the truth. Unset until its clock has been measured.
    std::optional<std::chrono::nanoseconds> clock_error;
    /// Why the run gave it up. Empty while it takes part.
    std::string lost;
    /// Why it could not compile users' types, if it tried and its tools failed.
    std::string compiler_trouble;

    /// Whether it knows only the Qpid specification's messages.
    [[nodiscard]] bool is_plain() const { return info.capabilities.empty(); }
};

constexpr auto enlistment_id = "enlist";

/// Whether `reply` does not say which request it answers. The specification does not ask a client to.
bool is_unlabelled(const control_message& reply, const std::string& run_id);

/// Enlists the run's clients, keeps them held with heartbeats, and notices when one falls silent.
class roster {
  public:
    roster(run_channel& channel, const engine_settings& settings);

    /// Notes that the sender is alive, and takes an answer to the compulsory invite. Returns whether others may act on
    /// the message: not one from a client that is lost or is another's namesake.
    bool on_message(const control_message& message);
    void on_tick();

    [[nodiscard]] bool is_enlisting() const { return enlisting_; }

    /// By name. Once enlistment is over, the members stay where they are.
    [[nodiscard]] const std::map<std::string, member>& members() const { return members_; }

    void set_clock(const std::string& name, duration offset, std::chrono::nanoseconds error) {
        members_.at(name).clock_offset = offset;
        members_.at(name).clock_error = error;
    }

    void add_lack(const std::string& name, const std::string& feature, const std::string& reason) {
        members_.at(name).info.lacks[feature] = reason;
    }
    void set_compiler_trouble(const std::string& name, const std::string& cause) {
        members_.at(name).compiler_trouble = cause;
    }

    /// Takes a client out of the run, with a warning. Its open and remaining cases become errors that give `reason`.
    void give_up(const std::string& name, const std::string& reason);

    /// Ends the hold on every client, and with `terminate` the clients too.
    void dismiss(bool terminate);

  private:
    void on_answer(const control_message& answer);
    void enlist(const std::string& name, const control_message& answer);
    [[nodiscard]] bool is_complete() const;
    void close_enlistment();
    void watch_members();

    run_channel& channel_;
    const engine_settings& settings_;
    std::map<std::string, member> members_;
    /// Why each client that answered but did not enlist is not there.
    string_map declined_;
    bool enlisting_ = true;
    std::optional<duration> last_invite_;
    duration next_heartbeat_{};
};

}  // namespace iop
