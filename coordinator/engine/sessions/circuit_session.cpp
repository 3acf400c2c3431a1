#include "coordinator/engine/sessions/circuit_session.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <iterator>
#include <utility>

#include "circuits/judging/figures.hpp"
#include "control/protocol/role_wire.hpp"
#include "support/json/json.hpp"
#include "support/text/base64.hpp"

namespace iop {
namespace {

/// A client answers by itself when its driver's time is up. This is how long that answer may take to arrive.
constexpr duration reply_grace = 5s;
constexpr duration shortest_time_limit = 1s;
constexpr std::size_t max_raw_bytes = 160'000'000;
constexpr std::size_t max_observations = 2'000'000;

/// Whether the role may go on writing between requests.
bool has_stream(const role& script, const client_info& host) {
    const bool runs_free = !host.meets(scripted_writes_need);
    return std::ranges::any_of(script.rounds, [&](const std::vector<step>& round) {
        return std::ranges::any_of(round, [&](const step& each) {
            return each.action == action_kind::stream || (runs_free && each.action == action_kind::write);
        });
    });
}

/// A driver that is older than one of the role's types calls that an error. Empty for any other.
std::string type_unknown_to_driver(const role& script, const control_message& reply) {
    const auto unknown = std::ranges::find_if(script.entities, [&](const entity& each) {
        return reply.text(header::reason).starts_with(fmt::format("unknown type '{}'", each.type));
    });
    return unknown == script.entities.end() ? "" : unknown->type;
}

fault_kind fault_named(const std::string& name) {
    return name == "crashed" ? fault_kind::crashed : name == "hung" ? fault_kind::hung : fault_kind::error;
}

}  // namespace

circuit_session::circuit_session(run_channel& channel, roster& clients, std::string case_name,
                                 const header_map& headers, circuit_plan plan, const std::vector<const member*>& hosts,
                                 duration timeout)
    : channel_(channel),
      roster_(clients),
      case_name_(std::move(case_name)),
      timeout_(timeout),
      deadline_(channel.now() + plan.scripted_time + timeout),
      wall_start_(channel.io().wall_time()),
      is_captured_(headers.contains(header::capture)),
      observer_(channel),
      scripted_time_(plan.scripted_time),
      set_up_rounds_(plan.set_up_rounds) {
    if (plan.measures) loop_.emplace(*plan.measures);
    for (auto& each : plan.roles) players_.push_back({.part = std::move(each), .host = hosts.at(players_.size())});
    for (auto& each : players_) {
        control_message assignment{.type = control_type::assign_role, .headers = headers};
        assignment.headers[header::role] = std::string(each.part.on == side::sender ? "SENDER" : "RECEIVER");
        if (each.host->is_plain()) {
            each.plain.emplace(each.part);
        } else {
            if (loop_) each.part.script.clock_offset = each.host->clock_offset;
            assignment.body = to_json_text(each.part.script);
        }
        ask(each, std::move(assignment));
    }
    send_to_plain_player();
}

void circuit_session::ask(player& target, control_message request) {
    const auto now = channel_.now();
    const auto limit = phase_ == phase::ending ? timeout_ / 3 : deadline_ - now;
    const auto role_id = target.part.script.circuit + "/" + target.part.script.name;
    request.headers[header::role_id] = role_id;
    request.headers[header::sequence] = ++target.sequence;
    request.headers[header::time_limit] = std::int64_t{std::max(limit, shortest_time_limit) / 1ms};
    request.correlation_id = fmt::format("{}/{}", role_id, target.sequence);
    target.asked = channel_.io().wall_time();
    target.deadline = now + std::max(limit, shortest_time_limit) + reply_grace;
    target.next_repeat = now + repeat_interval;
    target.is_sent = !target.plain;
    if (target.is_sent) channel_.send(target.host->key, request);
    target.request = std::move(request);
}

/// A plain client need not say what it answers, so only one such request is open at a time, and none is repeated.
void circuit_session::send_to_plain_player() {
    const auto is_asked = [](const player& each) { return each.plain && each.request; };
    const auto next = std::ranges::find_if(players_, is_asked);
    if (next != players_.end() && !std::exchange(next->is_sent, true)) channel_.send(next->host->key, *next->request);
}

void circuit_session::on_reply(const control_message& reply) {
    const bool is_for_plain = is_unlabelled(reply, channel_.run_id());
    for (auto& each : players_) {
        if (!each.request || !each.is_sent) continue;
        if (is_for_plain ? !each.plain : each.request->correlation_id != reply.correlation_id) continue;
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
    if (reply.type == control_type::decline) {
        add_fault(source, fault_kind::declined, reply.text(header::reason));
        source.is_gone = true;
    } else if (const auto type = trouble == "error" ? type_unknown_to_driver(source.part.script, reply) : "";
               !type.empty()) {
        add_fault(source, fault_kind::declined,
                  fmt::format("the driver of '{}' does not have the type '{}'; update it", client, type));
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
    if (is_captured_ && reply.type == control_type::accept_role) packets_.take_acceptance(source.host->info, reply);
    if (reply.type != control_type::report) return;
    if (source.plain) return take_plain_reply(source, reply);
    if (source.part.script.transport == transport_kind::none && phase_ == phase::asking_readers) {
        observed_.observations.push_back({.entity = source.part.script.name, .event = event_kind::answered});
    }
    if (!reply.body.empty()) take_report(source, reply.body);
}

void circuit_session::take_plain_reply(player& source, const control_message& reply) {
    if (source.plain->take_report(reply, channel_.now()) && phase_ == phase::playing)
        ask(source, {.type = control_type::status_request});
}

void circuit_session::take_report(player& source, const std::string& body) {
    auto report = from_json_text<role_report>(body);
    const auto& script = source.part.script;
    if (observed_.observations.size() + report.observations.size() > max_observations) {
        throw input_error(fmt::format("a case may have at most {} observations", max_observations));
    }
    is_cut_short_ = is_cut_short_ || !report.complete;
    for (auto& each : report.observations) {
        if (each.entity.empty()) each.entity = script.name;
        source.is_killed = source.is_killed || each.event == event_kind::killed;
        each.at = std::clamp(each.at, duration{}, infinite / 2) + source.host->clock_offset - wall_start_;
        if (each.event != event_kind::interval) {
            observed_.observations.push_back(std::move(each));
        } else if (loop_ && each.measured) {
            loop_->add(*each.measured);
        }
    }
    if (is_captured_) packets_.take_attachment(source.host->info, report.attachment);
    if (loop_ && loop_->plan().fetches_raw && !report.attachment.empty()) {
        const auto bytes = from_base64(report.attachment);
        raw_bytes_ += bytes.size();
        if (bytes.empty() || raw_bytes_ > max_raw_bytes)
            throw input_error("its raw timings are not base64, or are too many");
        channel_.io().on_attachment(fmt::format("raw/{}.{}.bin", case_name_, pair_name("--")), bytes);
        has_more_raw_ = true;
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
    observer_.on_tick();
    const bool crosses_broker = players_.front().part.script.transport == transport_kind::amqp;
    if (crosses_broker && !channel_.is_connected() && observed_.faults.empty() && phase_ < phase::ending) {
        observed_.faults.push_back(
            {fault_kind::error, "", "the broker went away while it carried this case's messages"});
    }
    for (auto& each : players_) {
        if (each.is_gone) continue;
        if (each.plain && each.request && each.is_sent && now >= each.deadline) {
            // A late answer would be taken for that to its next request.
            roster_.give_up(each.host->info.name,
                            fmt::format("the client '{}' did not answer {} in {}", each.host->info.name,
                                        wire_name(each.request->type), case_name_));
        }
        if (!each.host->lost.empty()) {
            add_fault(each, fault_kind::error, each.host->lost);
            each.is_gone = true;
        } else if (each.plain) {
            continue;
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
    observer_.look();
    if (!observed_.faults.empty() && phase_ < phase::ending) end_roles();
    while (!is_finished() &&
           std::ranges::none_of(players_, [](const player& each) { return each.request.has_value(); })) {
        begin_next_phase();
    }
    send_to_plain_player();
}

void circuit_session::begin_next_phase() {
    switch (phase_) {
        case phase::assigning:
        case phase::playing:
            if (loop_ && !is_cut_short_) steer_loop(*loop_);
            if (!is_cut_short_ && next_round_ < players_.front().part.script.rounds.size()) return start_round();
            // Roles that still write report last, so that their reports cover all that the readers took.
            return ask_for_status(false);
        case phase::asking_readers: return ask_for_status(true);
        case phase::asking_streams: return end_roles();
        default: phase_ = phase::finished;
    }
}

bool circuit_session::wind_down() {
    if (loop_) loop_->wind_down();
    return loop_.has_value();
}

void circuit_session::steer_loop(measuring_loop& loop) {
    const auto now = channel_.now();
    deadline_ = now + scripted_time_ + timeout_;
    if (std::exchange(has_more_raw_, false)) --next_round_;
    std::optional<reading> finished;
    next_round_ = loop.before_round(next_round_, channel_.io().steady_time(), finished);
    if (!finished) return;

    const auto at = channel_.io().wall_time() - wall_start_;
    observed_.observations.push_back({.at = at, .event = event_kind::interval, .measured = finished});
    const auto error = loop.plan().is_one_way ? clock_error() : 0ns;
    if (loop.plan().is_one_way && error > worst_clock_error_) {
        worst_clock_error_ = error;
        observed_.observations.push_back(
            {.at = at, .event = event_kind::clock_error, .number = error.value_or(0ns).count()});
    }
    const auto error_us = error ? std::optional(static_cast<double>(error->count()) / 1e3) : std::nullopt;
    channel_.io().on_interval(
        fmt::format("{}{} {:5.1f}s {}", case_name_, loop.plan().datatype.empty() ? "" : " " + pair_name(" -> "),
                    static_cast<double>(at / 1ms) / 1e3, describe(*finished, loop.plan().sample_bytes, error_us)));
}

/// The roles keep the offsets that they began with, so what their clocks have drifted since is an error too.
std::optional<std::chrono::nanoseconds> circuit_session::clock_error() const {
    auto error = 0ns;
    if (players_.front().host == players_.back().host) return error;
    for (const auto& each : players_) {
        if (!each.host->clock_error) return std::nullopt;
        error += *each.host->clock_error + std::chrono::abs(each.host->clock_offset - each.part.script.clock_offset);
    }
    return error;
}

std::string circuit_session::pair_name(std::string_view separator) const {
    return fmt::format("{}{}{}", players_.front().host->info.name, separator, players_.back().host->info.name);
}

void circuit_session::start_round() {
    phase_ = phase::playing;
    for (auto& each : players_) {
        if (each.plain) {
            if (const auto type = each.plain->begin_round(next_round_, channel_.now())) ask(each, {.type = *type});
        } else if (!each.is_killed && !each.part.script.rounds.at(next_round_).empty()) {
            ask(each,
                {.type = control_type::start, .headers = {{header::round, static_cast<std::int64_t>(next_round_)}}});
        }
    }
    ++next_round_;
}

void circuit_session::ask_for_status(bool of_streams) {
    phase_ = of_streams ? phase::asking_streams : phase::asking_readers;
    for (auto& each : players_) {
        if (each.is_killed || (each.plain && !each.plain->is_asked_for_status())) continue;
        if (has_stream(each.part.script, each.host->info) == of_streams)
            ask(each, {.type = control_type::status_request});
    }
}

void circuit_session::end_roles() {
    phase_ = phase::ending;
    for (auto& each : players_) {
        if (each.plain) {
            // It cannot be told to stop, so the session waits for the answer to a request that it has.
            if (!each.is_sent) each.request.reset();
            std::ranges::copy(each.plain->observations(), std::back_inserter(observed_.observations));
        } else if (!each.is_gone) {
            ask(each, {.type = control_type::end_role});
        }
    }
}

}  // namespace iop
