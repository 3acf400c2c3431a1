#include "coordinator/engine/scheduling/invite_queue.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "circuits/language/case_recipe.hpp"
#include "circuits/planning/needs.hpp"
#include "coordinator/engine/sessions/plain_session.hpp"
#include "support/json/json.hpp"

namespace iop {
namespace {

/// Invites run ahead of the circuits by about this many trials, so that waiting for answers costs no time.
constexpr std::size_t look_ahead = 1000;

}  // namespace

invite_queue::invite_queue(run_channel& channel, roster& clients, const engine_settings& settings,
                           const case_source& cases, pairing& pairs)
    : channel_(channel), roster_(clients), settings_(settings), cases_(cases), pairing_(pairs) {}

void invite_queue::add_new_cases() {
    for (auto first = cases_taken_, end = first; first < cases_.size(); first = end) {
        const auto& source = cases_.at(first);
        const auto subject = source.make(apply_parameters(source, settings_.parameters, {}, {}));
        const auto kind = kind_of(subject);
        while (end < cases_.size() && are_variants(source, cases_.at(end))) ++end;
        cases_taken_ = end;
        note_paths(source, kind);
        invite next{first, end, kind};
        std::vector<job> jobs;
        add_jobs(next, jobs);
        total_jobs_ += jobs.size();
        if (jobs.empty()) continue;
        if (!kind.runs_alone) next.scripted_time = plan_circuit(subject, {}).scripted_time;
        const auto failing = settings_.known_to_fail.lower_bound(first);
        next.may_wait_in_vain = failing != settings_.known_to_fail.end() && *failing < end;
        (kind.admits_plain_clients && pairing_.has_plain_listener ? waiting_for_plain_ : waiting_)
            .push_back(std::move(next));
    }
    // The longest cases go first, so that their waits overlap the others' work.
    const auto likely_time = [](const invite& each) {
        return std::max<duration>(each.scripted_time, each.may_wait_in_vain ? 1s : 0s);
    };
    if (!settings_.as_written) std::ranges::stable_sort(waiting_, std::greater{}, likely_time);
}

void invite_queue::note_paths(const case_recipe& source, case_kind kind) try {
    if (kind.transport != transport_kind::dds) return;
    const auto note = [&](std::size_t pair) {
        if (paths_.insert(pair).second) new_paths_.push_back(pair);
    };
    if (kind.spreads) {
        auto applied = apply_parameters(source, settings_.parameters, {}, {});
        name_nodes(pairing_, kind, applied);
        std::ranges::for_each(add_pairs_under(source.make(applied), roster_.members(), pairing_), note);
    } else if (!std::exchange(needs_every_path_, true)) {
        for (std::size_t pair = 0; pair < pairing_.pairs.size(); ++pair) {
            if (pairing_.pairs[pair].plays({})) note(pair);
        }
    }
} catch (const input_error&) {
    // The job of a load that cannot be placed says so.
    return;
}

void invite_queue::send_more(std::size_t jobs_waiting, bool plain_clients_have_jobs) {
    const auto open_next = [&](std::deque<invite>& lane) {
        auto id = fmt::format("{}-invite-{}", channel_.run_id(), lane.front().first);
        open(std::move(lane.front()), id);
        lane.pop_front();
        return id;
    };
    if (!waiting_for_plain_.empty() && !plain_clients_have_jobs && !open_.contains(plain_invite_)) {
        plain_invite_ = open_next(waiting_for_plain_);
    }
    while (!waiting_.empty() && jobs_waiting + open_.size() * pairing_.equals.size() < look_ahead) open_next(waiting_);
}

void invite_queue::open(invite next, const std::string& id) {
    const auto& source = cases_.at(next.first);
    const auto subject = source.make(apply_parameters(source, settings_.parameters, {}, {}));
    // Where variants or a client's own parameters may change the needs, they are known only for each job.
    const bool has_fixed_needs = source.parameters.empty() && next.end == next.first + 1;
    control_message message{.type = control_type::invite,
                            .headers = specified_headers(source.invite_name(), subject, "iop_" + channel_.run_id()),
                            .correlation_id = id,
                            .body = to_json_text(has_fixed_needs ? needs_of(subject) : case_needs{})};
    auto invited = pairing_.involved;
    std::erase_if(invited, [&](const member* each) { return !plays(*each, next.kind); });
    next.answers = std::make_unique<invitation>(channel_, roster_, std::move(message), invited,
                                                next.kind.admits_plain_clients || !pairing_.has_plain_listener,
                                                patience_for(settings_.timeout.value_or(default_timeout)));
    open_[id] = std::move(next);
}

std::vector<job> invite_queue::on_answer(const control_message& answer) {
    std::vector<job> jobs;
    const auto found = open_.find(is_unlabelled(answer, channel_.run_id()) ? plain_invite_ : answer.correlation_id);
    if (found == open_.end()) return jobs;
    found->second.answers->on_answer(answer);
    if (found->second.answers->is_settled()) {
        add_jobs(found->second, jobs);
        open_.erase(found);
    }
    return jobs;
}

std::vector<job> invite_queue::on_tick() {
    std::vector<job> jobs;
    for (auto each = open_.begin(); each != open_.end();) {
        each->second.answers->on_tick();
        const bool is_over = each->second.answers->is_settled();
        if (is_over) add_jobs(each->second, jobs);
        each = is_over ? open_.erase(each) : std::next(each);
    }
    return jobs;
}

std::vector<job> invite_queue::abandon() {
    std::vector<job> jobs;
    for (const auto& [id, each] : std::exchange(open_, {})) add_jobs(each, jobs);
    for (const auto& each : std::exchange(waiting_for_plain_, {})) add_jobs(each, jobs);
    for (const auto& each : std::exchange(waiting_, {})) add_jobs(each, jobs);
    return jobs;
}

bool invite_queue::is_wanted(std::size_t position, const client_pair& clients, case_kind kind) const {
    if (settings_.only.empty()) return cases_.is_for(position, clients);
    const auto& source = cases_.at(position);
    if (kind.spreads) return settings_.only.contains({source.suite, source.name});
    return settings_.only.contains(
        {source.suite, source.name, label_in(settings_, *clients.sender), label_in(settings_, *clients.receiver)});
}

std::size_t invite_queue::rounds_of(std::size_t position) const {
    if (settings_.repeat > 1) return settings_.repeat;
    const auto& source = cases_.at(position);
    auto applied = apply_parameters(source, settings_.parameters, {}, {});
    applied.network = settings_.network;
    return static_cast<std::size_t>(source.make(applied).measures.value_or(measurement{}).rounds);
}

/// Each round starts with another pair, so that none always follows the same one.
void invite_queue::add_rounds(const std::vector<job>& plays, std::vector<job>& jobs) const {
    std::map<std::size_t, std::vector<job>> by_case;
    for (const auto& each : plays) by_case[each.position.value_or(0)].push_back(each);
    for (auto& [position, of_case] : by_case) {
        for (std::size_t round = 0, rounds = rounds_of(position); round < rounds; ++round) {
            for (auto& each : of_case) each.round = round;
            jobs.insert(jobs.end(), of_case.begin(), of_case.end());
            std::ranges::rotate(of_case, of_case.begin() + 1);
        }
    }
}

void invite_queue::add_jobs(const invite& settled, std::vector<job>& jobs) const {
    std::vector<job> measurements;
    for (const auto& [first, equals] : pairing_.equals) {
        // A client that is lost has answered no invite.
        const auto whole =
            std::ranges::find_if(equals, [&](std::size_t each) { return !pairing_.pairs[each].has_lost_client(); });
        const auto pair = whole == equals.end() ? first : *whole;
        const auto& clients = pairing_.pairs[pair];
        if (!clients.plays(settled.kind)) continue;
        job task{.pair = pair, .kind = settled.kind};
        for (const auto which : {side::sender, side::receiver}) {
            if (!settled.answers) break;
            if (auto refusal = settled.answers->refusal(clients.on(which), which)) task.refusals.push_back(*refusal);
        }
        for (auto position = settled.first; position < settled.end; ++position) {
            task.position = position;
            if (!is_wanted(position, clients, settled.kind)) continue;
            if (settled.kind.runs_alone) {
                measurements.push_back(task);
            } else {
                jobs.insert(jobs.end(), settings_.repeat, task);
            }
        }
        if (settled.kind.spreads) break;
    }
    add_rounds(measurements, jobs);
}

}  // namespace iop
