#include "coordinator/engine/scheduler.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "coordinator/engine/path_check.hpp"

namespace iop {
namespace {

constexpr std::size_t max_foreigners_named = 10;

}  // namespace

scheduler::scheduler(run_channel& channel, roster& clients, const engine_settings& settings,
                     const std::vector<case_source>& cases, pairing pairs)
    : channel_(channel),
      roster_(clients),
      settings_(settings),
      cases_(cases),
      pairing_(std::move(pairs)),
      domains_(pairing_.domains, std::hash<std::string>{}(channel.run_id())),
      invites_(channel, clients, settings, cases, pairing_) {
    for (std::size_t pair = 0; pair < pairing_.pairs.size() && invites_.has_dds_cases(); ++pair) {
        if (pairing_.pairs[pair].plays({})) ready_.push_back({std::nullopt, pair});
    }
}

const case_source& scheduler::source_of(const job& task) const {
    return task.position ? cases_.at(*task.position) : path_check_case();
}

bool scheduler::is_finished() const { return invites_.is_empty() && ready_.empty() && flights_.empty(); }

void scheduler::on_reply(const control_message& reply) {
    auto id = reply.correlation_id.substr(0, reply.correlation_id.find('/'));
    if (is_unlabelled(reply, channel_.run_id()) && reply.type != control_type::enlist) id = plain_circuit_;
    if (const auto found = flights_.find(id); found != flights_.end()) {
        found->second.session->on_reply(reply);
        if (!found->second.session->is_finished()) return;
        land(found->second);
        flights_.erase(found);
    } else if (auto jobs = invites_.on_answer(reply); !jobs.empty()) {
        enqueue(std::move(jobs));
    } else {
        return;
    }
    make_progress();
}

void scheduler::on_tick() {
    for (auto each = flights_.begin(); each != flights_.end();) {
        each->second.session->on_tick();
        const bool is_over = each->second.session->is_finished();
        if (is_over) land(each->second);
        each = is_over ? flights_.erase(each) : std::next(each);
    }
    enqueue(invites_.on_tick());
    make_progress();
}

void scheduler::enqueue(std::vector<job> jobs) {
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
}

void scheduler::make_progress() {
    if (!channel_.is_connected()) return;
    for (auto each = ready_.begin(); each != ready_.end() && flights_.size() < settings_.jobs;) {
        each = try_launch(*each) ? ready_.erase(each) : std::next(each);
    }
    invites_.send_more(ready_.size(), plain_jobs_ > 0);
}

/// Returns false when the job has to wait.
bool scheduler::try_launch(const job& task) {
    const auto& clients = pairing_.pairs.at(task.pair);
    const auto end_with = [&](std::vector<fault> faults) {
        report_faults(task, std::move(faults));
        return true;
    };
    for (const auto* each : {clients.sender, clients.receiver}) {
        if (!each->lost.empty()) return end_with({{.text = each->lost}});
    }
    if (std::ranges::count(task.refusals, fault_kind::ignored_invite, &fault::kind) > 0) return end_with(task.refusals);
    if (clients.has_plain_client() && flights_.contains(plain_circuit_)) return false;
    if (task.position && invites_.uses_dds(*task.position)) {
        const auto path = paths_.find(task.pair);
        if (path == paths_.end()) return false;
        if (const auto& obstacle = path->second) return end_with({{.text = *obstacle}});
    }
    if (!task.refusals.empty()) return end_with(task.refusals);
    try {
        const auto parameters = apply_parameters(source_of(task), settings_.parameters, clients.sender->info.parameters,
                                                 clients.receiver->info.parameters);
        return launch(task, read_case(source_of(task), parameters), parameters);
    } catch (const input_error& cause) {
        return end_with({{.text = std::string("the case cannot be set up for this pair: ") + cause.what()}});
    }
}

std::optional<domain_pool::lease> scheduler::take_domains(const test_case& subject) {
    if (subject.transport != transport_kind::dds) return domain_pool::lease{};
    return subject.names_domains || settings_.as_written ? domains_.take_named(domains_of(subject))
                                                         : domains_.take_any();
}

bool scheduler::launch(const job& task, const test_case& subject, applied_parameters parameters) {
    const auto& clients = pairing_.pairs.at(task.pair);
    const auto needs = needs_of(subject);
    for (const auto which : {side::sender, side::receiver}) {
        if (const auto lack =
                first_lack(clients.on(which).info, which == side::sender ? needs.sender : needs.receiver)) {
            report(task,
                   {.parameters = parameters, .observed = {.faults = {{fault_kind::declined, name_of(which), *lack}}}});
            return true;
        }
    }
    const auto timeout = clients.timeout(settings_);
    const auto domains = take_domains(subject);
    if (!domains) return false;

    const auto circuit = fmt::format("{}-{}", channel_.run_id(), ++circuits_made_);
    auto plan = plan_circuit(subject, {.circuit = circuit,
                                       .as_written = settings_.as_written,
                                       .patience = patience_for(timeout),
                                       .domains = *domains,
                                       .network = subject.transport == transport_kind::dds ? clients.network(settings_)
                                                                                           : network_settings{}});
    std::vector<const member*> hosts;
    for (const auto& each : plan.roles) {
        hosts.push_back(&clients.on(each.on));
        channel_.io().log(hosts.back()->info.name, fmt::format("{} {}: plays {} in circuit {}", subject.suite,
                                                               subject.name, each.script.name, circuit));
    }
    const auto& entities = plan.roles.front().script.entities;
    const auto headers =
        specified_headers(source_of(task).invite_name(), subject, entities.empty() ? "" : entities.front().topic);
    if (clients.has_plain_client()) plain_circuit_ = circuit;
    flights_[circuit] = {
        task, std::move(parameters), *domains, channel_.io().steady_time(),
        std::make_unique<circuit_session>(channel_, roster_, subject.name, headers, std::move(plan), hosts, timeout)};
    return true;
}

void scheduler::land(flight& finished) {
    domains_.give_back(finished.domains);
    auto observed = finished.session->take_history();
    for (const auto& each : observed.observations) {
        if (each.event != event_kind::foreign_participant || foreigners_.size() >= max_foreigners_named) continue;
        if (!foreigners_.insert(each.text).second) continue;
        channel_.io().on_warning("a participant that is not ours is on a test domain (" + each.text +
                                 "); --domains moves the run");
    }
    report(finished.task, {.parameters = std::move(finished.parameters),
                           .elapsed = channel_.io().steady_time() - finished.started,
                           .observed = std::move(observed)});
}

void scheduler::report(const job& task, trial finished) {
    const auto& clients = pairing_.pairs.at(task.pair);
    if (!task.position) {
        paths_[task.pair] = diagnose_path(finished.observed, clients.sender->info, clients.receiver->info);
        return;
    }
    if (clients.has_plain_client()) --plain_jobs_;
    finished.position = *task.position;
    finished.sender = clients.sender->info.name;
    finished.receiver = clients.receiver->info.name;
    channel_.io().on_trial(finished);
}

void scheduler::report_faults(const job& task, std::vector<fault> faults) {
    report(task, {.observed = {.faults = std::move(faults)}});
}

void scheduler::abandon(const std::string& reason) {
    for (auto& [id, each] : std::exchange(flights_, {})) {
        each.session->abandon(reason);
        land(each);
    }
    enqueue(invites_.abandon());
    for (const auto& task : std::exchange(ready_, {})) report_faults(task, {{.text = reason}});
}

}  // namespace iop
