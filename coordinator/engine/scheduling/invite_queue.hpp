#pragma once

#include <algorithm>
#include <deque>
#include <memory>
#include <utility>

#include "circuits/language/suite.hpp"
#include "coordinator/engine/case_source.hpp"
#include "coordinator/engine/lab/pairing.hpp"
#include "coordinator/engine/scheduling/batch_inquiry.hpp"
#include "coordinator/engine/scheduling/invitation.hpp"
#include "coordinator/engine/scheduling/link_budget.hpp"

namespace iop {

/// A case on a pair, or without a position the pair's path check.
struct job {
    std::optional<std::size_t> position;
    std::size_t pair = 0;
    case_kind kind{.transport = transport_kind::none};
    /// What the clients answered to the invite, where that was not ENLIST.
    std::vector<fault> refusals;
    /// Set when it runs again because a fault struck its batch.
    std::shared_ptr<batch_inquiry> inquiry;
    /// What it would take of the network, once it has had to wait for that.
    std::optional<link_budget::share> link_share;
    /// It has failed, and runs again only for its packets.
    bool is_diagnosis = false;
    /// It has failed, and this is played in its place.
    std::shared_ptr<const cured_case> cured;
    /// Of a measurement, from 0. All cases play a round on all pairs before the next, so that they meet the same host.
    std::size_t round = 0;

    [[nodiscard]] bool was_ignored() const {
        return std::ranges::count(refusals, fault_kind::ignored_invite, &fault::kind) > 0;
    }
    [[nodiscard]] bool is_follow_up() const { return is_diagnosis || cured; }
};

/// Invites the clients to each case in turn, and turns their answers into jobs. The variants of a case share an invite.
class invite_queue {
  public:
    /// All arguments must outlive it. `pairs` gains the routes of a load that it lacks.
    invite_queue(run_channel& channel, roster& clients, const engine_settings& settings, const case_source& cases,
                 pairing& pairs);

    /// Takes up the cases that it has not seen yet.
    void add_new_cases();

    [[nodiscard]] std::size_t total_jobs() const { return total_jobs_; }

    /// The pairs whose paths its cases need, each once.
    std::vector<std::size_t> take_new_paths() { return std::exchange(new_paths_, {}); }
    [[nodiscard]] bool is_empty() const { return waiting_.empty() && waiting_for_plain_.empty() && open_.empty(); }

    /// Sends as many invites as keep the scheduler supplied. A plain client plays the case that it was last invited to,
    /// so it gets the next only when it has no job left.
    void send_more(std::size_t jobs_waiting, bool plain_clients_have_jobs);

    /// These three return the jobs of the invites that they settle.
    std::vector<job> on_answer(const control_message& answer);
    std::vector<job> on_tick();
    std::vector<job> abandon();

  private:
    struct invite {
        /// The cases `first` up to but not including `end`.
        std::size_t first = 0;
        std::size_t end = 0;
        case_kind kind;
        duration scripted_time{};
        bool may_wait_in_vain = false;
        std::unique_ptr<invitation> answers;
    };

    void note_paths(const case_recipe& source, case_kind kind);
    void open(invite next, const std::string& id);
    [[nodiscard]] bool is_wanted(std::size_t position, const client_pair& clients, case_kind kind) const;
    [[nodiscard]] std::size_t rounds_of(std::size_t position) const;
    void add_rounds(const std::vector<job>& plays, std::vector<job>& jobs) const;
    void add_jobs(const invite& settled, std::vector<job>& jobs) const;

    run_channel& channel_;
    roster& roster_;
    const engine_settings& settings_;
    const case_source& cases_;
    pairing& pairing_;
    std::deque<invite> waiting_;
    std::deque<invite> waiting_for_plain_;
    std::map<std::string, invite> open_;
    /// The id of the latest invite that plain clients got.
    std::string plain_invite_;
    std::size_t total_jobs_ = 0;
    std::size_t cases_taken_ = 0;
    std::set<std::size_t> paths_;
    std::vector<std::size_t> new_paths_;
    bool needs_every_path_ = false;
};

}  // namespace iop
