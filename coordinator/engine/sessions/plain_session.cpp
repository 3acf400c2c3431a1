#include "coordinator/engine/sessions/plain_session.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <span>

namespace iop {

header_map specified_headers(const std::string& test_name, const test_case& subject, const std::string& topic) {
    header_map headers{{header::test_name, test_name}};
    for (const auto& each : subject.headers) {
        if (each.is == header_meaning::topic) {
            headers[each.name] = topic;
        } else {
            headers[each.name] = subject.figure(each.is);
        }
    }
    return headers;
}

void plain_session::assign(player& target, control_message assignment) {
    if (!target.host->is_plain()) return circuit_session::assign(target, std::move(assignment));
    ask(target, std::move(assignment));
}

void plain_session::start_round(player& target, std::size_t round) {
    if (!target.host->is_plain()) return circuit_session::start_round(target, round);
    const auto rest = std::span(target.part.script.rounds).subspan(round);
    if (target.part.on == side::sender) {
        const bool is_its_last = !rest.front().empty() && std::ranges::all_of(rest.subspan(1), std::ranges::empty);
        if (is_its_last) ask(target, {.type = control_type::start});
        return;
    }
    auto& state = progress_[&target];
    for (const auto& each : rest.front()) {
        if (const auto* wait = each.as<action::await>()) {
            state.awaited += wait->count;
            state.patience = wait->time;
        }
    }
    state.last_change = channel().now();
    if (state.awaited > 0) ask_for_status(target);
}

void plain_session::ask_for_status(player& target) {
    if (!target.host->is_plain() || target.part.on == side::receiver) circuit_session::ask_for_status(target);
}

void plain_session::end_role(player& target) {
    if (!target.host->is_plain()) return circuit_session::end_role(target);
    // It cannot be told to stop, so the session waits for the answer to a request that it has.
    if (!target.is_sent) target.request.reset();
    const auto& state = progress_[&target];
    const auto& role = target.part.script.name;
    if (state.has_reported) observe({.entity = role, .event = event_kind::answered});
    if (state.count) observe({.entity = role, .event = event_kind::counted, .count = *state.count});
}

void plain_session::send_request(player& target) {
    if (!target.host->is_plain()) circuit_session::send_request(target);
}

void plain_session::advance() {
    circuit_session::advance();
    const auto next =
        std::ranges::find_if(players(), [](const player& each) { return each.host->is_plain() && each.request; });
    if (next != players().end() && !next->is_sent) circuit_session::send_request(*next);
}

void plain_session::watch_request(player& target) {
    if (!target.host->is_plain()) return circuit_session::watch_request(target);
    if (channel().now() < target.deadline) return;
    // A late answer would be taken for that to its next request.
    const auto& name = target.host->info.name;
    roster_.give_up(name, fmt::format("the client '{}' did not answer {} in {}", name, wire_name(target.request->type),
                                      case_name()));
}

bool plain_session::answers(const control_message& reply, const player& asked) const {
    return is_unlabelled(reply, channel().run_id()) ? asked.host->is_plain() : circuit_session::answers(reply, asked);
}

void plain_session::take_report(player& source, const control_message& reply) {
    if (!source.host->is_plain()) return circuit_session::take_report(source, reply);
    auto& state = progress_[&source];
    const auto count = reply.integer(header::message_count);
    if (count > state.count) state.last_change = channel().now();
    state.has_reported = true;
    state.count = count;
    const bool is_draining = count && *count < state.awaited && channel().now() - state.last_change < state.patience;
    if (!is_draining) state.awaited = 0;
    if (is_draining && is_playing()) ask_for_status(source);
}

}  // namespace iop
