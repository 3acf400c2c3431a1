#include "coordinator/engine/circuit_session.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/json.hpp"

namespace iop {
namespace {

/// A client answers by itself when its driver's time is up. This is how long that answer may take to arrive.
constexpr duration reply_grace = 5s;
constexpr duration shortest_time_limit = 1s;
constexpr std::size_t max_observations = 2'000'000;

bool has_stream(const role& script) {
    return std::ranges::any_of(script.rounds, [](const std::vector<step>& round) {
        return std::ranges::count(round, action_kind::stream, &step::action) > 0;
    });
}

fault_kind fault_named(const std::string& name) {
    return name == "crashed" ? fault_kind::crashed : name == "hung" ? fault_kind::hung : fault_kind::error;
}

}  // namespace

circuit_session::circuit_session(run_channel& channel, std::string case_name, circuit_plan plan,
                                 const std::vector<const member*>& hosts, duration timeout)
    : channel_(channel),
      case_name_(std::move(case_name)),
      timeout_(timeout),
      deadline_(channel.now() + plan.scripted_time + timeout),
      wall_start_(channel.io().wall_time()) {
    for (auto& each : plan.roles) players_.push_back({.part = std::move(each), .host = hosts.at(players_.size())});
    for (auto& each : players_) {
        ask(each, {.type = control_type::assign_role,
                   .headers = {{header::test_name, case_name_},
                               {header::role, std::string(each.part.on == side::sender ? "SENDER" : "RECEIVER")}},
                   .body = to_json_text(each.part.script)});
    }
}

void circuit_session::ask(player& target, control_message request) {
    const auto now = channel_.now();
    const auto limit = phase_ == phase::ending ? timeout_ / 3 : deadline_ - now;
    const auto role_id = target.part.script.circuit + "/" + target.part.script.name;
    request.headers[header::role_id] = role_id;
    request.headers[header::sequence] = ++target.sequence;
    request.headers[header::time_limit] = std::int64_t{std::max(limit, shortest_time_limit) / 1ms};
    request.correlation_id = fmt::format("{}/{}", role_id, target.sequence);
    target.deadline = now + std::max(limit, shortest_time_limit) + reply_grace;
    target.next_repeat = now + repeat_interval;
    channel_.send(target.host->key, request);
    target.request = std::move(request);
}

void circuit_session::on_reply(const control_message& reply) {
    for (auto& each : players_) {
        if (!each.request || each.request->correlation_id != reply.correlation_id) continue;
        try {
            take_reply(each, reply);
        } catch (const input_error& cause) {
            add_fault(each, fault_kind::error,
                      fmt::format("'{}' sent a malformed reply: {}", each.host->info.name, cause.what()));
        }
        advance();
        return;
    }
}

void circuit_session::take_reply(player& source, const control_message& reply) {
    const auto& client = source.host->info.name;
    const auto expected = phase_ == phase::assigning ? control_type::accept_role : control_type::report;
    const auto trouble = reply.text(header::fault);
    if (reply.type == control_type::decline) {
        add_fault(source, fault_kind::declined, reply.text(header::reason));
        source.is_gone = true;
    } else if (!trouble.empty()) {
        add_fault(source, fault_named(trouble),
                  fmt::format("{} on {}: {}", source.part.script.name, client, reply.text(header::reason)));
        source.is_gone = true;
    } else if (reply.type != expected) {
        throw input_error(fmt::format("{} in place of {}", wire_name(reply.type), wire_name(expected)));
    }
    source.request.reset();
    if (reply.type == control_type::report && !reply.body.empty()) take_report(source, reply.body);
}

void circuit_session::take_report(const player& source, const std::string& body) {
    auto report = from_json_text<role_report>(body);
    const auto& script = source.part.script;
    if (observed_.observations.size() + report.observations.size() > max_observations) {
        throw input_error(fmt::format("a case may have at most {} observations", max_observations));
    }
    is_cut_short_ = is_cut_short_ || !report.complete;
    for (auto& each : report.observations) {
        if (each.entity.empty()) each.entity = script.name;
        each.at = std::clamp(each.at, duration{}, infinite / 2) + source.host->clock_offset - wall_start_;
        observed_.observations.push_back(std::move(each));
    }
    if (report.log.empty()) return;
    channel_.io().log(source.host->info.name, fmt::format("{} {} printed:\n{}", case_name_, script.name, report.log));
    observed_.logs[script.name] = std::move(report.log);
}

void circuit_session::add_fault(player& source, fault_kind kind, const std::string& text) {
    channel_.io().log(source.host->info.name, fmt::format("{} {}: {}", case_name_, name_of(kind), text));
    observed_.faults.push_back({kind, source.part.script.name, text});
    source.request.reset();
}

void circuit_session::on_tick() {
    const auto now = channel_.now();
    for (auto& each : players_) {
        if (each.is_gone) continue;
        if (!each.host->lost.empty()) {
            add_fault(each, fault_kind::error, each.host->lost);
            each.is_gone = true;
        } else if (each.request && now >= each.deadline) {
            add_fault(
                each, fault_kind::error,
                fmt::format("the client '{}' did not answer {}", each.host->info.name, wire_name(each.request->type)));
        } else if (each.request && now >= each.next_repeat) {
            each.next_repeat = now + repeat_interval;
            channel_.send(each.host->key, *each.request);
        }
    }
    advance();
}

void circuit_session::abandon(const std::string& reason) {
    observed_.faults.push_back({fault_kind::error, "", reason});
    phase_ = phase::finished;
}

void circuit_session::advance() {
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
            if (!is_cut_short_ && next_round_ < players_.front().part.script.rounds.size()) return start_round();
            // Roles that still write report last, so that their reports cover all that the readers took.
            return ask_for_status(false);
        case phase::asking_readers: return ask_for_status(true);
        case phase::asking_streams: return end_roles();
        default: phase_ = phase::finished;
    }
}

void circuit_session::start_round() {
    phase_ = phase::playing;
    for (auto& each : players_) {
        if (each.part.script.rounds.at(next_round_).empty()) continue;
        ask(each, {.type = control_type::start, .headers = {{header::round, static_cast<std::int64_t>(next_round_)}}});
    }
    ++next_round_;
}

void circuit_session::ask_for_status(bool of_streams) {
    phase_ = of_streams ? phase::asking_streams : phase::asking_readers;
    for (auto& each : players_) {
        if (has_stream(each.part.script) == of_streams) ask(each, {.type = control_type::status_request});
    }
}

void circuit_session::end_roles() {
    phase_ = phase::ending;
    for (auto& each : players_) {
        if (!each.is_gone) ask(each, {.type = control_type::end_role});
    }
}

}  // namespace iop
