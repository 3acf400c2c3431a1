#include "coordinator/engine/scheduling/scheduler.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <ranges>
#include <utility>

#include "circuits/planning/batch.hpp"
#include "coordinator/engine/lab/own_configurations.hpp"
#include "coordinator/engine/lab/path_check.hpp"
#include "coordinator/engine/lab/securing.hpp"

namespace iop {
namespace {

/// On a slow host, more cases would delay the rounds of those that run until their leases expire.
constexpr double room_while_lagging = 0.25;

}  // namespace

scheduler::scheduler(run_channel& channel, roster& clients, const engine_settings& settings, case_source& cases,
                     pairing pairs)
    : channel_(channel),
      roster_(clients),
      settings_(settings),
      cases_(cases),
      pairing_(std::move(pairs)),
      launcher_(channel, clients, settings, pairing_),
      invites_(channel, clients, settings, cases, pairing_),
      warn_(channel.io(), pairing_) {
    cases_.on_pairs(pairing_.pairs);
    for (std::size_t position = 0; position < cases_.size(); ++position) {
        const auto& each = cases_.at(position);
        if (std::ranges::count(each.definition.children, "security", &element::name) > 0)
            launcher_.foresee(each.make(apply_parameters(each, settings_.parameters, {}, {})));
    }
    take_new_cases();
}

void scheduler::take_new_cases() {
    invites_.add_new_cases();
    channel_.io().on_total(invites_.total_jobs());
    for (const auto pair : invites_.take_new_paths()) ready_.push_back({std::nullopt, pair});
}

const case_recipe& scheduler::source_of(const job& task) const {
    return task.position ? cases_.at(*task.position) : path_check_case(pairing_.pairs.at(task.pair));
}

bool scheduler::is_finished() const {
    return invites_.is_empty() && ready_.empty() && follow_ups_.empty() && circuits_.empty();
}

void scheduler::on_reply(const control_message& reply) {
    auto id = reply.correlation_id.substr(0, reply.correlation_id.find('/'));
    if (is_unlabelled(reply, channel_.run_id()) && reply.type != control_type::enlist) id = plain_circuit_;
    if (const auto found = circuits_.find(id); found != circuits_.end()) {
        found->second.last_heard = channel_.now();
        found->second.session->on_reply(reply);
        if (!found->second.session->is_finished()) return;
        finish(found->second);
        circuits_.erase(found);
    } else if (auto jobs = invites_.on_answer(reply); !jobs.empty()) {
        enqueue(std::move(jobs));
    } else {
        return;
    }
    make_progress();
}

void scheduler::on_tick() {
    for (auto each = circuits_.begin(); each != circuits_.end();) {
        each->second.session->on_tick();
        const bool is_over = each->second.session->is_finished();
        if (is_over) finish(each->second);
        each = is_over ? circuits_.erase(each) : std::next(each);
    }
    enqueue(invites_.on_tick());
    make_progress();
}

void scheduler::enqueue(std::vector<job> jobs) {
    const bool has_measurement = std::ranges::any_of(jobs, [](const job& each) { return each.kind.runs_alone; });
    for (auto& each : jobs) {
        if (pairing_.pairs.at(each.pair).has_plain_client()) {
            // They go first, because a plain client gives up when it is left waiting.
            ready_.insert(std::ranges::find_if(
                              ready_, [&](const job& other) { return !pairing_.pairs[other.pair].has_plain_client(); }),
                          std::move(each));
            ++plain_jobs_;
        } else {
            ready_.push_back(std::move(each));
        }
    }
    if (has_measurement) std::ranges::stable_sort(ready_, {}, &job::round);
}

void scheduler::make_progress() {
    // They tend to wait in vain as their case did, which at the end of the run would overlap with nothing.
    std::ranges::move(std::exchange(follow_ups_, {}), std::front_inserter(ready_));
    for (auto each = ready_.begin(); each != ready_.end() && has_room() && channel_.is_connected();) {
        each = must_wait(*each) ? std::next(each) : launch_from(each);
    }
    if (!is_abandoned_ && cases_.pull()) take_new_cases();
    if (channel_.is_connected()) invites_.send_more(ready_.size(), plain_jobs_ > 0);
}

bool scheduler::has_room() const {
    if (!circuits_.empty() && circuits_.begin()->second.jobs.front().task.kind.runs_alone) return false;
    double load = 0;
    for (const auto& [id, each] : circuits_)
        load += each.load.at(each.session->is_set_up(), channel_.now() - each.last_heard);
    // Each further two clients are as good as another lab.
    const auto labs = settings_.pairs == pairs_kind::libraries && !settings_.as_written
                          ? std::max<std::size_t>(pairing_.involved.size() / 2, 1)
                          : 1;
    return load < static_cast<double>(settings_.jobs * labs) * (channel_.is_lagging() ? room_while_lagging : 1);
}

bool scheduler::must_wait(job& task) const {
    if (task.was_ignored()) return false;
    const auto chosen = task.position ? chooser_.choose(task.pair, task.kind) : task.pair;
    if (!chosen) return true;
    task.pair = *chosen;
    const auto& clients = pairing_.pairs.at(task.pair);
    if (clients.has_lost_client() && !task.kind.spreads) return false;
    if (clients.has_plain_client() && circuits_.contains(plain_circuit_)) return true;
    if (task.kind.runs_alone && !circuits_.empty()) return true;
    return task.link_share && !launcher_.admits(*task.link_share);
}

/// Returns the job with its case, or reports why it cannot run.
std::optional<preparation> scheduler::prepare_or_report(const job& task) {
    auto made = prepare(task, source_of(task), {pairing_, roster_.members(), chooser_, settings_}, channel_.io());
    if (made.obstacles.empty()) return made;
    report(task,
           {.parameters = std::move(made.prepared.parameters), .observed = {.faults = std::move(made.obstacles)}});
    return std::nullopt;
}

/// Launches the job at `first`, with those after it that can share its circuit. Returns the next job to look at.
scheduler::job_iterator scheduler::launch_from(job_iterator first) {
    auto made = prepare_or_report(*first);
    if (!made) return ready_.erase(first);
    std::vector jobs{std::move(made->prepared)};
    auto paced = made->subject;
    first->link_share = launcher_.fit_to_link(*first, paced);
    if (!launcher_.admits(*first->link_share)) return std::next(first);
    std::optional<domain_pool::lease> domains;
    try {
        (void)pairing_.pairs.at(first->pair).timeout(settings_);
        domains = launcher_.take_domains(made->subject, jobs.front().is_recorded);
    } catch (const input_error& cause) {
        report_faults(*first, {set_up_fault(cause)});
        return ready_.erase(first);
    }
    if (!domains) return std::next(first);

    auto end = std::next(first);
    std::vector<test_case> members{std::move(made->subject)};
    const auto can_share = [&](const job& other) {
        return pairing_.pairs[other.pair].first_equal == pairing_.pairs[first->pair].first_equal &&
               other.inquiry == first->inquiry && other.position && are_variants(source_of(*first), source_of(other)) &&
               source_of(other).batch && !other.is_follow_up();
    };
    const auto room = members.front().batch && !settings_.as_written && !jobs.front().is_recorded && !first->cured
                          ? (first->inquiry ? first->inquiry->part_size() : max_batch_size)
                          : 1;
    for (; members.size() < room && end != ready_.end() && can_share(*end); ++end) {
        end->pair = first->pair;
        if (auto next = prepare_or_report(*end)) {
            members.push_back(std::move(next->subject));
            jobs.push_back(std::move(next->prepared));
        }
    }
    auto subject = members.size() == 1 ? std::move(members.front()) : merge_batch(members);
    auto circuit = launcher_.launch(std::move(jobs), std::move(subject), source_of(*first), *domains);
    chooser_.note_start(first->pair);
    const auto id = circuit.id;
    if (pairing_.pairs.at(first->pair).has_plain_client()) plain_circuit_ = id;
    circuits_[id] = std::move(circuit);
    return ready_.erase(first, end);
}

void scheduler::finish(running_circuit& finished) {
    chooser_.note_end(finished.jobs.front().task.pair);
    auto observed = finished.session->take_history();
    const auto& packets = finished.session->packets();
    warn_.of_foreign_participants(observed);
    if (settings_.capture) warn_.of_missing_captures(packets.refusals());
    const auto elapsed = channel_.io().steady_time() - finished.started;
    const auto is_in_vain = [](const observation& each) { return each.event == event_kind::timed_out; };
    const bool has_run_its_course = observed.faults.empty() && std::ranges::none_of(observed.observations, is_in_vain);
    launcher_.give_back(finished, has_run_its_course ? std::optional(elapsed) : std::nullopt);
    if (passes_to_equals(finished, observed)) {
        for (auto& each : finished.jobs) follow_ups_.push_back(std::move(each.task));
        return;
    }
    const auto count = finished.jobs.size();
    if (count > 1 && !observed.faults.empty()) {
        const auto struck = batch_inquiry::fault_to_trace(
            {.observed = observed, .stalls = finished.session->stalls(), .host = finished.session->host()});
        if (struck) return run_again_in_parts(std::move(finished.jobs), *struck);
    }
    const auto share = elapsed / std::ssize(finished.jobs);
    auto parts = count == 1 ? std::vector<history>(1) : split_batch(observed, count);
    if (count == 1) parts.front() = std::move(observed);
    for (std::size_t i = 0; i < count; ++i) {
        auto& each = finished.jobs[i];
        report(each.task,
               {.parameters = std::move(each.parameters),
                .elapsed = share,
                .observed = std::move(parts[i]),
                .stalls = finished.session->stalls(),
                .host = finished.session->host(),
                .packets = packets.merged(),
                .began = finished.session->began(),
                .host_captures = packets.of_hosts()},
               each.can_be_recorded && !each.is_recorded);
    }
}

/// Whether the circuit has no result because its client was lost, and another can take that one's place.
bool scheduler::passes_to_equals(const running_circuit& finished, const history& observed) const {
    const auto& task = finished.jobs.front().task;
    if (is_abandoned_ || !task.position || task.kind.spreads || !pairing_.pairs.at(task.pair).has_lost_client())
        return false;
    const auto errors = std::ranges::count(observed.faults, fault_kind::error, &fault::kind);
    return errors > 0 && errors == std::ssize(observed.faults) && chooser_.choose(task.pair, task.kind) != task.pair;
}

void scheduler::run_again_in_parts(std::vector<prepared_job> batch, const fault& struck) {
    const auto& first = batch.front().task;
    const auto& clients = pairing_.pairs.at(first.pair);
    const auto name =
        fmt::format("{}/{} to {} on {} -> {}", source_of(first).suite, source_of(first).name,
                    source_of(batch.back().task).name, clients.sender->info.name, clients.receiver->info.name);
    const auto inquiry = std::make_shared<batch_inquiry>(struck, name, batch.size());
    for (auto& each : std::views::reverse(batch)) {
        settle_inquiry(each.task, {struck});
        ready_.emplace_front(std::move(each.task)).inquiry = inquiry;
    }
}

void scheduler::settle_inquiry(const job& task, const std::vector<fault>& faults) {
    if (!task.inquiry) return;
    if (const auto error = task.inquiry->settle(faults)) channel_.io().on_run_error("batch", *error);
}

void scheduler::report(const job& task, trial finished, bool may_diagnose) {
    settle_inquiry(task, finished.observed.faults);
    const auto& clients = pairing_.pairs.at(task.pair);
    if (!task.position) {
        auto obstacle = diagnose_path(finished.observed, clients);
        if (const auto cause = find_host_cause(finished); cause && obstacle && obstacle->kind == fault_kind::error)
            obstacle->text = "the path check failed because " + *cause;
        const auto equals = pairing_.equals.find(clients.first_equal);
        if (obstacle && !is_abandoned_ && equals != pairing_.equals.end() && equals->second.size() > 1)
            warn_.of_broken_path(clients, *obstacle);
        return chooser_.set_path(task.pair, std::move(obstacle));
    }
    if (clients.has_plain_client()) --plain_jobs_;
    finished.position = *task.position;
    if (finished.parameters.shapes_in_xcdr2 && finished.observed.faults.empty())
        disclose_xcdr2(clients, finished.observed);
    if (finished.parameters.starter != starter_kind::any && finished.observed.faults.empty())
        disclose_starter(clients, finished.observed);
    if (!task.kind.spreads) {
        finished.sender = clients.sender->info.name;
        finished.receiver = clients.receiver->info.name;
    }
    if (task.is_diagnosis) return channel_.io().on_diagnosis(finished);
    if (task.cured) return channel_.io().on_cure(finished, *task.cured);
    const auto wanted = channel_.io().on_trial(finished);
    if (wanted.diagnosis && may_diagnose && !is_abandoned_)
        follow_ups_.push_back({.position = task.position, .pair = task.pair, .kind = task.kind, .is_diagnosis = true});
    if (wanted.cured && !is_abandoned_ && !clients.has_plain_client())
        follow_ups_.push_back({.position = task.position, .pair = task.pair, .kind = task.kind, .cured = wanted.cured});
    cases_.on_trial(finished);
}

void scheduler::report_faults(const job& task, std::vector<fault> faults) {
    report(task, {.observed = {.faults = std::move(faults)}});
}

bool scheduler::wind_down(const std::string& reason) {
    if (circuits_.size() != 1 || !circuits_.begin()->second.session->wind_down()) return false;
    auto last = std::exchange(circuits_, {});
    abandon(reason);
    circuits_ = std::move(last);
    return true;
}

void scheduler::abandon(const std::string& reason) {
    is_abandoned_ = true;
    follow_ups_.clear();
    for (auto& [id, each] : std::exchange(circuits_, {})) {
        each.session->abandon(reason);
        finish(each);
    }
    enqueue(invites_.abandon());
    for (const auto& task : std::exchange(ready_, {})) report_faults(task, {{.text = reason}});
}

}  // namespace iop
