#pragma once

#include "circuits/planning/plan.hpp"
#include "coordinator/engine/lab/roster.hpp"
#include "coordinator/engine/sessions/host_observer.hpp"
#include "coordinator/engine/sessions/packet_collection.hpp"

namespace iop {

using header_map = decltype(control_message::headers);

struct session_setup {
    std::string case_name;
    /// They go with each role, and may ask for a capture.
    header_map headers;
    circuit_plan plan;
    /// The client of each of the plan's roles.
    std::vector<const member*> hosts;
    duration timeout{};
};

/// Takes one circuit through its life: assign the roles, start each round, collect the reports, end the roles.
/// Correlation ids start with the circuit's id and a slash.
class circuit_session {
  public:
    /// `channel` must outlive it.
    circuit_session(run_channel& channel, session_setup setup);
    virtual ~circuit_session() = default;

    /// Sends the roles.
    void start();
    void on_reply(const control_message& reply);
    void on_tick();

    /// Ends the session at once with an error. The clients drop its roles when they are dismissed.
    void abandon(const std::string& reason);

    /// Ends a measurement after its current interval. Returns false if the case is not one.
    virtual bool wind_down() { return false; }

    [[nodiscard]] bool is_finished() const { return phase_ == phase::finished; }
    history take_history() { return std::move(observed_); }
    [[nodiscard]] const packet_collection& packets() const { return packets_; }
    /// The system clock when it began.
    [[nodiscard]] duration began() const { return wall_start_; }
    [[nodiscard]] const stall_map& stalls() const { return observer_.stalls(); }
    [[nodiscard]] const host_evidence& host() const { return observer_.evidence(); }
    /// Whether its entities exist, which is most of the work of a case that waits.
    [[nodiscard]] bool is_set_up() const { return next_round_ >= setup_.plan.set_up_rounds; }

  protected:
    enum class phase { assigning, playing, asking_readers, asking_streams, ending, finished };

    struct player {
        placed_role part;
        const member* host = nullptr;
        std::int64_t sequence = 0;
        /// The request that it has yet to answer.
        std::optional<control_message> request;
        bool is_sent = false;
        /// The system clock when that was made.
        duration asked{};
        /// The same on the steady clock.
        duration asked_steadily{};
        duration deadline{};
        duration next_repeat{};
        /// Its script has killed its driver, so a crash is no fault.
        bool is_killed = false;
        bool is_gone = false;
        /// False in one that takes the place of a killed one, until its first round.
        bool is_assigned = false;
        /// It has been told to end, to make way for that one.
        bool is_replaced = false;
    };

    // What each phase means for one player.
    virtual void assign(player& target, control_message assignment);
    virtual void start_round(player& target, std::size_t round);
    virtual void ask_for_status(player& target);
    virtual void end_role(player& target);

    // The life of one request.
    void ask(player& target, control_message request);
    virtual void send_request(player& target);
    virtual void watch_request(player& target);
    [[nodiscard]] virtual bool answers(const control_message& reply, const player& asked) const;
    virtual void take_report(player& source, const control_message& reply);
    virtual void take_evidence(player& source, role_report report);

    /// The round to play when `due` is next in the script.
    virtual std::size_t choose_round(std::size_t due) { return due; }
    /// Goes on for as long as no request is open.
    virtual void advance();

    /// Gives the script its whole time again.
    void renew_deadline() { deadline_ = channel_.now() + setup_.plan.scripted_time + setup_.timeout; }
    [[nodiscard]] duration since_start() const { return channel_.io().wall_time() - wall_start_; }
    void observe(observation seen) { observed_.observations.push_back(std::move(seen)); }

    [[nodiscard]] run_channel& channel() const { return channel_; }
    [[nodiscard]] const std::string& case_name() const { return setup_.case_name; }
    [[nodiscard]] std::vector<player>& players() { return players_; }
    [[nodiscard]] bool is_playing() const { return phase_ == phase::playing; }

  private:
    void take_reply(player& source, const control_message& reply);
    void add_fault(player& source, fault_kind kind, const std::string& text);
    void send_role(player& target);
    bool respawn_for(std::size_t round);
    void begin_next_phase();
    void ask_all_for_status(phase next);
    void end_roles();
    [[nodiscard]] bool is_captured() const;

    run_channel& channel_;
    /// Its roles have gone to the players.
    session_setup setup_;
    std::vector<player> players_;
    duration deadline_{};
    duration wall_start_;
    phase phase_ = phase::assigning;
    std::size_t next_round_ = 0;
    bool is_cut_short_ = false;
    history observed_;
    packet_collection packets_;
    host_observer observer_;
};

}  // namespace iop
