#pragma once

#include <deque>
#include <map>
#include <memory>

#include "circuits/security/authority.hpp"
#include "coordinator/engine/case_source.hpp"
#include "coordinator/engine/lab/lab_warnings.hpp"
#include "coordinator/engine/lab/pairing.hpp"
#include "coordinator/engine/scheduling/circuit_load.hpp"
#include "coordinator/engine/scheduling/domain_pool.hpp"
#include "coordinator/engine/scheduling/invite_queue.hpp"
#include "coordinator/engine/scheduling/pair_chooser.hpp"
#include "coordinator/engine/sessions/circuit_session.hpp"

namespace iop {

/// Runs every case on every pair: invites, checks the path, and keeps as many circuits running as it may. Each case
/// and pair gives exactly one trial.
class scheduler {
  public:
    /// All arguments must outlive it.
    scheduler(run_channel& channel, roster& clients, const engine_settings& settings, case_source& cases,
              pairing pairs);

    void on_reply(const control_message& reply);
    void on_tick();

    /// Lets a measurement that is under way end soon with its result, and makes an error of all else. Returns false,
    /// and does nothing, if none is.
    bool wind_down(const std::string& reason);
    /// Makes an error of all that is running or has not run.
    void abandon(const std::string& reason);

    [[nodiscard]] bool is_finished() const;

  private:
    /// A job whose case has been read.
    struct prepared_job {
        job task;
        applied_parameters parameters;
        bool is_recorded = false;
        bool can_be_recorded = false;
    };

    /// One circuit: a job, or a batch of them.
    struct running_circuit {
        std::vector<prepared_job> jobs;
        domain_pool::lease domains;
        link_budget::share link_share;
        duration started{};
        circuit_load load;
        std::unique_ptr<circuit_session> session;
    };

    using job_iterator = std::deque<job>::iterator;

    void take_new_cases();
    void make_progress();
    void enqueue(std::vector<job> jobs);
    [[nodiscard]] bool has_room() const;

    /// Gives the job the pair that is to play it, unless it has to wait.
    [[nodiscard]] bool must_wait(job& task) const;
    std::optional<test_case> prepare(prepared_job& candidate);

    [[nodiscard]] link_budget::share fit_to_link(const job& task, test_case& subject) const;
    job_iterator launch_from(job_iterator first);
    void launch(std::vector<prepared_job> jobs, test_case subject, const domain_pool::lease& domains);
    std::unique_ptr<circuit_session> make_session(session_setup setup);
    std::optional<domain_pool::lease> take_domains(const test_case& subject, bool is_recorded);
    [[nodiscard]] bool records(const job& task, const test_case& subject) const;
    [[nodiscard]] bool can_record(const job& task, const test_case& subject) const;
    void finish(running_circuit& finished);
    [[nodiscard]] bool passes_to_equals(const running_circuit& finished, const history& observed) const;
    void run_again_in_parts(std::vector<prepared_job> batch, const fault& struck);
    void settle_inquiry(const job& task, const std::vector<fault>& faults);
    void report(const job& task, trial finished, bool may_diagnose = false);
    void report_faults(const job& task, std::vector<fault> faults);
    [[nodiscard]] const case_recipe& source_of(const job& task) const;

    run_channel& channel_;
    roster& roster_;
    const engine_settings& settings_;
    case_source& cases_;
    pairing pairing_;
    domain_pool domains_;
    link_budget links_;
    authority authority_;
    invite_queue invites_;
    lab_warnings warn_;
    std::deque<job> ready_;
    /// They join those that are ready when nobody is going through them.
    std::vector<job> follow_ups_;
    std::map<std::string, running_circuit> circuits_;
    pair_chooser chooser_{pairing_};
    /// Plain clients take turns: how many of their jobs are unfinished, and the circuit of the one that runs.
    std::size_t plain_jobs_ = 0;
    std::string plain_circuit_;
    std::size_t circuits_made_ = 0;
    std::set<std::size_t> checked_paths_;
    bool is_abandoned_ = false;
};

}  // namespace iop
