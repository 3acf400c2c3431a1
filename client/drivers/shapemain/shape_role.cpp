#include "client/drivers/shapemain/shape_role.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop::shapemain {
namespace {

using std::chrono::steady_clock;

/// How long the program may take to start, or to get on with its writes. Some check a licence first.
constexpr auto program_patience = 15s;

step wait_for(const std::string& id, event_kind event, std::int64_t count = 1, duration period = {}) {
    return {
        .action = action_kind::await, .entity = id, .event = event, .count = count, .time = period + program_patience};
}

}  // namespace

shape_role::shape_role(const std::vector<std::string>& program, const dialect& spoken, role plan,
                       const std::stop_token& stop)
    : plan_(std::move(plan)), on_stop_(stop, [this] { log_.fail("the driver's input has ended"); }) {
    validate(plan_);
    if (!plan_.network.multicast) {
        throw role_declined(lacks().at(unicast_need) + ", and on a client that is not on loopback");
    }
    for (const auto& each : plan_.entities) {
        auto& command = commands_[each.id] = program;
        std::ranges::move(flags_for(each, plan_, spoken), std::back_inserter(command));
        log_.expect(wait_for(each.id, event_kind::created));
        log_.expect(wait_for(each.id, event_kind::wrote));
    }
    for (const auto& round : plan_.rounds) {
        for (const auto& order : round) {
            if (order.action == action_kind::await) log_.expect(order);
            if (order.action > action_kind::pause || order.backdate)
                throw role_declined("shape_main has no flag for the step " + name_of(order.action));
        }
    }
}

shape_role::~shape_role() {
    for (auto& [id, each] : entities_) each.ask_to_end();
}

role_report shape_role::play_round(std::size_t round) {
    if (round >= plan_.rounds.size()) {
        throw input_error(fmt::format("there is no round {}: the role has {}", round, plan_.rounds.size()));
    }
    auto wait_start = steady_clock::now();
    for (const auto& order : plan_.rounds[round]) {
        const bool goes_on = perform(order, wait_start);
        if (!all_are_running() || !goes_on) return {.complete = false, .observations = log_.drain()};
        if (order.action != action_kind::await) wait_start = steady_clock::now();
    }
    return {.observations = log_.drain()};
}

role_report shape_role::status() {
    for (auto& [id, each] : entities_) each.await_current_write();
    return {.complete = all_are_running(), .observations = log_.drain()};
}

bool shape_role::perform(const step& order, steady_time wait_start) {
    switch (order.action) {
        case action_kind::create: return create(order.entity);
        case action_kind::await: return log_.await(order, wait_start) || order.optional;
        case action_kind::write:
            writes_due_[order.entity] += order.count;
            return log_.await(wait_for(order.entity, event_kind::wrote, writes_due_[order.entity], order.period),
                              wait_start);
        case action_kind::mark: log_.record({.entity = order.entity, .event = event_kind::marked}); return true;
        case action_kind::pause: log_.pause_until(steady_clock::now() + order.time); return true;
        // The program joins, writes and takes by itself. No case that depends on a `stop` gets here.
        default: return true;
    }
}

bool shape_role::create(const std::string& id) {
    const auto& subject = *std::ranges::find(plan_.entities, id, &entity::id);
    if (!entities_.try_emplace(id, commands_.at(id), subject, log_).second) {
        throw input_error(fmt::format("'{}' is created twice", id));
    }
    return log_.await(wait_for(id, event_kind::created), steady_clock::now());
}

bool shape_role::all_are_running() {
    return std::ranges::all_of(entities_, [](auto& each) { return each.second.is_running(); });
}

}  // namespace iop::shapemain
