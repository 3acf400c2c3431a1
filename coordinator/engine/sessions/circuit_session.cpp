#include "coordinator/engine/sessions/circuit_session.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>
#include <utility>

#include "control/protocol/role_wire.hpp"
#include "support/json/json.hpp"

namespace iop {
namespace {

/// A client answers by itself when its driver's time is up. This is how long that answer may take to arrive.
constexpr duration reply_grace = 5s;
constexpr duration shortest_time_limit = 1s;
constexpr std::size_t max_observations = 2'000'000;

/// Whether the role may go on writing between requests.
bool has_stream(const role& script, const client_info& host) {
    const bool runs_free = !host.meets(feature::scripted_writes);
    return std::ranges::any_of(script.rounds, [&](const std::vector<step>& round) {
        return std::ranges::any_of(round, [&](const step& each) {
            return each.is<action::stream>() || (runs_free && each.is<action::write>());
        });
    });
}

fault_kind fault_named(const std::string& name) {
    return name == "crashed" ? fault_kind::crashed : name == "hung" ? fault_kind::hung : fault_kind::error;
}

}  // namespace

circuit_session::circuit_session(run_channel& channel, session_setup setup)
    : channel_(channel), setup_(std::move(setup)), wall_start_(channel.io().wall_time()), observer_(channel) {
    for (auto& each : std::exchange(setup_.plan.roles, {}))
        players_.push_back({.part = std::move(each), .host = setup_.hosts.at(players_.size())});
}

bool circuit_session::is_captured() const { return setup_.headers.contains(header::capture); }

void circuit_session::start() {
    renew_deadline();
    for (auto& each : players_) {
        if (each.part.first_round == 0) send_role(each);
    }
    advance();
}

void circuit_session::send_role(player& target) {
    target.is_assigned = true;
    control_message assignment{.type = control_type::assign_role, .headers = setup_.headers};
    assignment.headers[header::role] = std::string(target.part.on == side::sender ? "SENDER" : "RECEIVER");
    assign(target, std::move(assignment));
}

/// Returns whether `round` has to wait for an answer. The old process goes first, so that its ports are free.
bool circuit_session::respawn_for(std::size_t round) {
    const auto next = std::ranges::find_if(
        players_, [&](const player& each) { return !each.is_assigned && each.part.first_round == round; });
    if (next == players_.end()) return false;
    for (auto& each : std::span(players_.begin(), next)) {
        if (each.part.script.name != next->part.script.name || std::exchange(each.is_replaced, true)) continue;
        end_role(each);
        return true;
    }
    observe({.at = since_start(), .entity = next->part.respawns, .event = event_kind::respawned});
    send_role(*next);
    return true;
}

void circuit_session::assign(player& target, control_message assignment) {
    assignment.body = to_json_text(target.part.script);
    ask(target, std::move(assignment));
}

void circuit_session::start_round(player& target, std::size_t round) {
    if (target.is_killed || target.part.script.rounds.at(round).empty()) return;
    ask(target, {.type = control_type::start, .headers = {{header::round, static_cast<std::int64_t>(round)}}});
}

void circuit_session::ask_for_status(player& target) {
    if (target.is_assigned && !target.is_killed) ask(target, {.type = control_type::status_request});
}

void circuit_session::end_role(player& target) {
    if (target.is_assigned && !target.is_gone) ask(target, {.type = control_type::end_role});
}

void circuit_session::ask(player& target, control_message request) {
    const auto now = channel_.now();
    const auto limit = phase_ == phase::ending ? setup_.timeout / 3 : deadline_ - now;
    const auto role_id = target.part.script.circuit + "/" + target.part.script.name +
                         (target.part.first_round == 0 ? "" : fmt::format(".{}", target.part.first_round));
    request.headers[header::role_id] = role_id;
    request.headers[header::sequence] = ++target.sequence;
    request.headers[header::time_limit] = std::int64_t{std::max(limit, shortest_time_limit) / 1ms};
    request.correlation_id = fmt::format("{}/{}", role_id, target.sequence);
    target.asked = channel_.io().wall_time();
    target.asked_steadily = channel_.io().steady_time();
    target.deadline = now + std::max(limit, shortest_time_limit) + reply_grace;
    target.request = std::move(request);
    target.is_sent = false;
    send_request(target);
}

void circuit_session::send_request(player& target) {
    target.is_sent = true;
    target.next_repeat = channel_.now() + repeat_interval;
    channel_.send(target.host->key, *target.request);
}

void circuit_session::watch_request(player& target) {
    if (channel_.now() >= target.deadline) {
        add_fault(
            target, fault_kind::error,
            fmt::format("the client '{}' did not answer {}", target.host->info.name, wire_name(target.request->type)));
    } else if (channel_.now() >= target.next_repeat) {
        send_request(target);
    }
}

bool circuit_session::answers(const control_message& reply, const player& asked) const {
    return asked.request->correlation_id == reply.correlation_id;
}

void circuit_session::on_reply(const control_message& reply) {
    for (auto& each : players_) {
        if (!each.request || !each.is_sent || !answers(reply, each)) continue;
        try {
            take_reply(each, reply);
        } catch (const input_error& cause) {
            add_fault(each, fault_kind::error,
                      fmt::format("'{}' sent a malformed reply: {}", each.host->info.name, cause.what()));
        }
        // A receiver that is still draining is asked again at the next tick.
        if (!each.request) advance();
        return;
    }
}

void circuit_session::take_reply(player& source, const control_message& reply) {
    const auto& client = source.host->info.name;
    const auto expected =
        source.request->type == control_type::assign_role ? control_type::accept_role : control_type::report;
    const auto trouble = reply.text(header::fault);
    observer_.on_reply(client, reply, source.asked);
    if (source.request->type == control_type::start)
        observer_.on_round(client, reply, channel_.io().steady_time() - source.asked_steadily);
    if (reply.type == control_type::decline) {
        add_fault(source, fault_kind::declined, reply.text(header::reason));
        source.is_gone = true;
    } else if (trouble == "crashed" && source.is_killed) {
        source.is_gone = true;
    } else if (!trouble.empty()) {
        add_fault(source, fault_named(trouble),
                  fmt::format("{} on {}: {}", source.part.script.name, client, reply.text(header::reason)));
        source.is_gone = true;
    } else if (reply.type != expected) {
        throw input_error(fmt::format("{} in place of {}", wire_name(reply.type), wire_name(expected)));
    }
    source.request.reset();
    if (is_captured() && reply.type == control_type::accept_role) packets_.take_acceptance(source.host->info, reply);
    if (reply.type == control_type::report) take_report(source, reply);
}

void circuit_session::take_report(player& source, const control_message& reply) {
    if (source.part.script.transport == transport_kind::none && phase_ == phase::asking_readers)
        observe({.entity = source.part.script.name, .event = event_kind::answered});
    const auto requested = is_captured() ? attached_file::kind::packets : attached_file::kind::raw_timings;
    if (!reply.body.empty()) take_evidence(source, read_report(reply.body, requested));
}

void circuit_session::take_evidence(player& source, role_report report) {
    const auto& script = source.part.script;
    if (observed_.observations.size() + report.observations.size() > max_observations) {
        throw input_error(fmt::format("a case may have at most {} observations", max_observations));
    }
    is_cut_short_ = is_cut_short_ || (!report.complete && !source.is_replaced);
    for (auto& each : report.observations) {
        if (each.entity.empty()) each.entity = script.name;
        source.is_killed = source.is_killed || each.event == event_kind::killed;
        each.at = std::clamp(each.at, duration{}, infinite / 2) + source.host->clock_offset - wall_start_;
        observe(std::move(each));
    }
    if (report.file && report.file->holds == attached_file::kind::packets)
        packets_.take_file(source.host->info, script.name, source.host->clock_offset, std::move(report.file->bytes));
    if (report.link) observed_.links[script.name].add(*report.link);
    if (report.log.empty()) return;
    channel_.io().log(source.host->info.name, fmt::format("{} {} printed:\n{}", case_name(), script.name, report.log));
    observed_.logs[script.name] = std::move(report.log);
}

void circuit_session::add_fault(player& source, fault_kind kind, const std::string& text) {
    channel_.io().log(source.host->info.name, fmt::format("{} {}: {}", case_name(), name_of(kind), text));
    observed_.faults.push_back({kind, source.part.script.name, text});
    source.request.reset();
}

void circuit_session::on_tick() {
    observer_.on_tick();
    const bool crosses_broker = players_.front().part.script.transport == transport_kind::amqp;
    if (crosses_broker && !channel_.is_connected() && observed_.faults.empty() && phase_ < phase::ending) {
        observed_.faults.push_back(
            {fault_kind::error, "", "the broker went away while it carried this case's messages"});
    }
    for (auto& each : players_) {
        if (each.is_gone) continue;
        if (each.request && each.is_sent && each.host->lost.empty()) watch_request(each);
        if (each.host->lost.empty()) continue;
        add_fault(each, fault_kind::error, each.host->lost);
        each.is_gone = true;
    }
    advance();
}

void circuit_session::abandon(const std::string& reason) {
    observed_.faults.push_back({fault_kind::error, "", reason});
    phase_ = phase::finished;
}

void circuit_session::advance() {
    observer_.look();
    if (!observed_.faults.empty() && phase_ < phase::ending) end_roles();
    while (!is_finished() &&
           std::ranges::none_of(players_, [](const player& each) { return each.request.has_value(); })) {
        begin_next_phase();
    }
}

void circuit_session::begin_next_phase() {
    switch (phase_) {
        case phase::assigning:
        case phase::playing:
            if (!is_cut_short_) next_round_ = choose_round(next_round_);
            if (is_cut_short_ || next_round_ == players_.front().part.script.rounds.size())
                return ask_all_for_status(phase::asking_readers);
            phase_ = phase::playing;
            if (respawn_for(next_round_)) return;
            for (auto& each : players_) start_round(each, next_round_);
            ++next_round_;
            return;
        // Roles that still write report last, so that their reports cover all that the readers took.
        case phase::asking_readers: return ask_all_for_status(phase::asking_streams);
        case phase::asking_streams: return end_roles();
        default: phase_ = phase::finished;
    }
}

void circuit_session::ask_all_for_status(phase next) {
    phase_ = next;
    for (auto& each : players_) {
        if (has_stream(each.part.script, each.host->info) == (next == phase::asking_streams)) ask_for_status(each);
    }
}

void circuit_session::end_roles() {
    phase_ = phase::ending;
    for (auto& each : players_) end_role(each);
}

}  // namespace iop
