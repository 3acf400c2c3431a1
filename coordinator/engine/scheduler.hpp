#pragma once

#include <deque>
#include <map>
#include <memory>
#include <set>

#include "coordinator/engine/circuit_session.hpp"
#include "coordinator/engine/domain_pool.hpp"
#include "coordinator/engine/invitation.hpp"
#include "coordinator/engine/pairing.hpp"

namespace iop {

/// Runs every case on every pair: invites, checks the path, and keeps as many circuits in flight as it may. Each case
/// and pair gives exactly one trial.
class scheduler {
  public:
    /// All arguments must outlive it.
    scheduler(run_channel& channel, const engine_settings& settings, const std::vector<case_source>& cases,
              pairing pairs);

    [[nodiscard]] std::size_t total_trials() const { return cases_.size() * pairing_.pairs.size(); }

    void on_reply(const control_message& reply);
    void on_tick();

    /// Makes an error of all that is in flight or has not run.
    void abandon(const std::string& reason);

    [[nodiscard]] bool is_finished() const;

  private:
    /// A case on a pair, or without a position the pair's path check.
    struct job {
        std::optional<std::size_t> position;
        std::size_t pair = 0;
        /// What the clients answered to the invite, where that was not ENLIST.
        std::vector<fault> refusals;
    };

    struct flight {
        job task;
        applied_parameters parameters;
        domain_pool::lease domains;
        duration started{};
        std::unique_ptr<circuit_session> session;
    };

    struct open_invite {
        std::size_t position = 0;
        std::unique_ptr<invitation> answers;
    };

    void make_progress();
    void send_invites();
    void accept_answers(const open_invite& invite);
    bool try_launch(const job& task);
    bool launch(const job& task, applied_parameters parameters);
    void land(flight& finished);
    void report(const job& task, trial finished);
    void report_faults(const job& task, std::vector<fault> faults);
    [[nodiscard]] const case_source& source_of(const job& task) const;

    run_channel& channel_;
    const engine_settings& settings_;
    const std::vector<case_source>& cases_;
    pairing pairing_;
    domain_pool domains_;
    std::deque<std::size_t> uninvited_;
    std::map<std::string, open_invite> invites_;
    std::deque<job> ready_;
    std::map<std::string, flight> flights_;
    /// By pair, once its path is checked: why it cannot be tested, if it cannot.
    std::map<std::size_t, std::optional<std::string>> paths_;
    std::set<std::string> foreigners_;
    std::size_t circuits_made_ = 0;
};

}  // namespace iop
