#include "coordinator/engine/scheduler.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>
#include <utility>

#include "coordinator/engine/path_check.hpp"

namespace iop {
namespace {

/// Invites run ahead of the circuits by about this many trials, so that waiting for answers costs no time.
constexpr std::size_t look_ahead = 1000;
constexpr std::size_t max_foreigners_named = 10;

/// The longest cases go first, so that their waits overlap the others' work.
std::deque<std::size_t> running_order(const std::vector<case_source>& cases, bool as_written) {
    std::deque<std::size_t> order(cases.size());
    std::iota(order.begin(), order.end(), 0);
    if (as_written) return order;
    std::vector<duration> lengths;
    lengths.reserve(cases.size());
    for (const auto& each : cases) lengths.push_back(plan_circuit(read_case(each, {}), {}).scripted_time);
    std::ranges::stable_sort(order, std::greater{}, [&](std::size_t position) { return lengths[position]; });
    return order;
}

}  // namespace

scheduler::scheduler(run_channel& channel, const engine_settings& settings, const std::vector<case_source>& cases,
                     pairing pairs)
    : channel_(channel),
      settings_(settings),
      cases_(cases),
      pairing_(std::move(pairs)),
      domains_(pairing_.domains, std::hash<std::string>{}(channel.run_id())),
      uninvited_(running_order(cases, settings.as_written)) {
    for (std::size_t pair = 0; pair < pairing_.pairs.size(); ++pair) ready_.push_back({std::nullopt, pair});
}

const case_source& scheduler::source_of(const job& task) const {
    return task.position ? cases_.at(*task.position) : path_check_case();
}

bool scheduler::is_finished() const {
    return uninvited_.empty() && invites_.empty() && ready_.empty() && flights_.empty();
}

void scheduler::on_reply(const control_message& reply) {
    const auto id = reply.correlation_id.substr(0, reply.correlation_id.find('/'));
    if (const auto found = flights_.find(id); found != flights_.end()) {
        found->second.session->on_reply(reply);
        if (!found->second.session->is_finished()) return;
        land(found->second);
        flights_.erase(found);
    } else if (const auto invite = invites_.find(id); invite != invites_.end()) {
        invite->second.answers->on_answer(reply);
        if (!invite->second.answers->is_settled()) return;
        accept_answers(invite->second);
        invites_.erase(invite);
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
    for (auto each = invites_.begin(); each != invites_.end();) {
        each->second.answers->on_tick();
        const bool is_over = each->second.answers->is_settled();
        if (is_over) accept_answers(each->second);
        each = is_over ? invites_.erase(each) : std::next(each);
    }
    make_progress();
}

void scheduler::make_progress() {
    if (!channel_.is_connected()) return;
    for (auto each = ready_.begin(); each != ready_.end() && flights_.size() < settings_.jobs;) {
        each = try_launch(*each) ? ready_.erase(each) : std::next(each);
    }
    send_invites();
}

void scheduler::send_invites() {
    while (!uninvited_.empty() && ready_.size() + invites_.size() * pairing_.pairs.size() < look_ahead) {
        const auto position = uninvited_.front();
        uninvited_.pop_front();
        const auto& source = cases_.at(position);
        // Where a client's own parameters may change the needs, they are known only for each pair.
        const auto needs = source.parameters.empty() ? needs_of(read_case(source, {})) : case_needs{};
        const auto id = fmt::format("invite-{}", position);
        invites_[id] = {position, std::make_unique<invitation>(
                                      channel_, id, source.name, needs, pairing_.involved, !pairing_.has_plain_listener,
                                      patience_for(settings_.timeout.value_or(default_timeout)))};
    }
}

void scheduler::accept_answers(const open_invite& invite) {
    for (std::size_t pair = 0; pair < pairing_.pairs.size(); ++pair) {
        const auto& clients = pairing_.pairs[pair];
        job task{invite.position, pair};
        for (const auto which : {side::sender, side::receiver}) {
            if (auto refusal = invite.answers->refusal(clients.on(which), which)) task.refusals.push_back(*refusal);
        }
        ready_.push_back(std::move(task));
    }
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
    if (task.position) {
        const auto path = paths_.find(task.pair);
        if (path == paths_.end()) return false;
        if (const auto& obstacle = path->second) return end_with({{.text = *obstacle}});
    }
    if (!task.refusals.empty()) return end_with(task.refusals);
    try {
        return launch(task, apply_parameters(source_of(task), settings_.parameters, clients.sender->info.parameters,
                                             clients.receiver->info.parameters));
    } catch (const input_error& cause) {
        return end_with({{.text = std::string("the case cannot be set up for this pair: ") + cause.what()}});
    }
}

bool scheduler::launch(const job& task, applied_parameters parameters) {
    const auto& clients = pairing_.pairs.at(task.pair);
    const auto subject = read_case(source_of(task), parameters);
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
    const auto domains =
        subject.names_domains || settings_.as_written ? domains_.take_named(domains_of(subject)) : domains_.take_any();
    if (!domains) return false;

    const auto circuit = fmt::format("{}-{}", channel_.run_id(), ++circuits_made_);
    auto plan = plan_circuit(subject, {.circuit = circuit,
                                       .as_written = settings_.as_written,
                                       .patience = patience_for(timeout),
                                       .domains = *domains,
                                       .network = clients.network(settings_)});
    std::vector<const member*> hosts;
    for (const auto& each : plan.roles) {
        hosts.push_back(&clients.on(each.on));
        channel_.io().log(hosts.back()->info.name, fmt::format("{} {}: plays {} in circuit {}", subject.suite,
                                                               subject.name, each.script.name, circuit));
    }
    flights_[circuit] = {task, std::move(parameters), *domains, channel_.io().steady_time(),
                         std::make_unique<circuit_session>(channel_, subject.name, std::move(plan), hosts, timeout)};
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
    for (const auto& task : std::exchange(ready_, {})) report_faults(task, {{.text = reason}});
    for (const auto& [id, each] : std::exchange(invites_, {})) uninvited_.push_back(each.position);
    for (const auto position : std::exchange(uninvited_, {})) {
        for (std::size_t pair = 0; pair < pairing_.pairs.size(); ++pair)
            report_faults({position, pair}, {{.text = reason}});
    }
}

}  // namespace iop
