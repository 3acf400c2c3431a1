#pragma once

#include "circuits/planning/plan.hpp"
#include "coordinator/engine/lab/roster.hpp"
#include "coordinator/engine/sessions/host_observer.hpp"
#include "coordinator/engine/sessions/measuring_loop.hpp"
#include "coordinator/engine/sessions/packet_collection.hpp"
#include "coordinator/engine/sessions/plain_dialogue.hpp"

namespace iop {

/// Takes one circuit through its life: assign the roles, start each round, collect the reports, end the roles.
class circuit_session {
  public:
    /// Sends the roles. `hosts` has the client of each of the plan's roles. Correlation ids start with the circuit's
    /// id and a slash. `headers` go with each role, and may ask for a capture.
    circuit_session(run_channel& channel, roster& clients, std::string case_name, const header_map& headers,
                    circuit_plan plan, const std::vector<const member*>& hosts, duration timeout);

    void on_reply(const control_message& reply);
    void on_tick();

    /// Ends the session at once with an error. The clients drop its roles when they are dismissed.
    void abandon(const std::string& reason);

    /// Ends a measurement after its current interval. Returns false if the case is not one.
    bool wind_down();

    [[nodiscard]] bool is_finished() const { return phase_ == phase::finished; }
    history take_history() { return std::move(observed_); }
    [[nodiscard]] const packet_collection& packets() const { return packets_; }
    [[nodiscard]] const stall_map& stalls() const { return observer_.stalls(); }
    [[nodiscard]] const host_evidence& host() const { return observer_.evidence(); }
    /// Whether its entities exist, which is most of the work of a case that waits.
    [[nodiscard]] bool is_set_up() const { return next_round_ >= set_up_rounds_; }

  private:
    enum class phase { assigning, playing, asking_readers, asking_streams, ending, finished };

    struct player {
        placed_role part;
        const member* host = nullptr;
        /// Set when the host knows only the Qpid specification.
        std::optional<plain_dialogue> plain;
        std::int64_t sequence = 0;
        /// The request that it has yet to answer.
        std::optional<control_message> request;
        bool is_sent = false;
        /// The system clock when that was made.
        duration asked{};
        duration deadline{};
        duration next_repeat{};
        /// Its script has killed its driver, so a crash is no fault.
        bool is_killed = false;
        bool is_gone = false;
    };

    void ask(player& target, control_message request);
    void send_to_plain_player();
    void take_plain_reply(player& source, const control_message& reply);
    void take_reply(player& source, const control_message& reply);
    void take_report(player& source, const std::string& body);
    void add_fault(player& source, fault_kind kind, const std::string& text);
    void advance();
    void begin_next_phase();
    void start_round();
    void steer_loop(measuring_loop& loop);
    [[nodiscard]] std::optional<std::chrono::nanoseconds> clock_error() const;
    [[nodiscard]] std::string pair_name(std::string_view separator) const;
    void ask_for_status(bool of_streams);
    void end_roles();

    run_channel& channel_;
    roster& roster_;
    std::string case_name_;
    std::vector<player> players_;
    duration timeout_;
    duration deadline_;
    duration wall_start_;
    phase phase_ = phase::assigning;
    std::size_t next_round_ = 0;
    bool is_cut_short_ = false;
    history observed_;
    bool is_captured_;
    packet_collection packets_;
    host_observer observer_;
    duration scripted_time_;
    std::size_t set_up_rounds_;
    std::optional<measuring_loop> loop_;
    std::optional<std::chrono::nanoseconds> worst_clock_error_;
    std::size_t raw_bytes_ = 0;
    bool has_more_raw_ = false;
};

}  // namespace iop
