#pragma once

#include <deque>
#include <map>

#include "coordinator/engine/case_source.hpp"
#include "coordinator/engine/lab/lab_warnings.hpp"
#include "coordinator/engine/lab/pairing.hpp"
#include "coordinator/engine/scheduling/circuit_launcher.hpp"
#include "coordinator/engine/scheduling/invite_queue.hpp"
#include "coordinator/engine/scheduling/pair_chooser.hpp"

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
    using job_iterator = std::deque<job>::iterator;

    void take_new_cases();
    void make_progress();
    void enqueue(std::vector<job> jobs);
    [[nodiscard]] bool has_room() const;

    /// Gives the job the pair that is to play it, unless it has to wait.
    [[nodiscard]] bool must_wait(job& task) const;
    std::optional<preparation> prepare_or_report(const job& task);
    job_iterator launch_from(job_iterator first);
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
    circuit_launcher launcher_;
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
    bool is_abandoned_ = false;
};

}  // namespace iop
