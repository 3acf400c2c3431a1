#include "client/drivers/shapemain/shape_role.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop::shapemain {
namespace {

using std::chrono::steady_clock;

/// How long the program may take to start, or to get on with its writes. Some check a licence first.
constexpr auto program_patience = 15s;

action::await wait_for(event_kind event, std::int64_t count = 1, duration period = {}) {
    return {.event = event, .count = count, .time = period + program_patience};
}

}  // namespace

shape_role::shape_role(const std::vector<std::string>& program, const dialect& spoken, role part,
                       const std::stop_token& stop)
    : round_player(std::move(part), stop) {
    if (!plan().network.multicast) {
        throw role_declined(lacks().at(feature::unicast) + ", and on a client that is not on loopback");
    }
    for (const auto& each : plan().entities) {
        auto& command = commands_[each.id] = program;
        std::ranges::move(flags_for(each, plan(), spoken), std::back_inserter(command));
        log().expect(each.id, wait_for(event_kind::created));
        log().expect(each.id, wait_for(event_kind::wrote));
    }
    for (const auto& round : plan().rounds) {
        for (const auto& order : round) {
            const bool deletes_reader =
                order.is<action::delete_>() && commands_.at(order.entity).at(program.size()) == "-S";
            if (!is_playable(order) || deletes_reader)
                throw role_declined("shape_main has no flag for the step " + order.name());
        }
    }
}

shape_role::~shape_role() {
    for (auto& [id, each] : entities_) each.ask_to_end();
}

role_report shape_role::status() {
    for (auto& [id, each] : entities_) each.await_current_write();
    return report(all_are_running());
}

bool shape_role::perform(const step& order, steady_time wait_start) {
    bool goes_on = true;
    if (order.is<action::create>()) {
        goes_on = create(order.entity);
    } else if (const auto* writes = order.as<action::write>()) {
        const auto due = writes_due_[order.entity] += writes->count;
        goes_on = log().await(order.entity, wait_for(event_kind::wrote, due, writes->period.value_or(0s)), wait_start);
    } else if (order.is<action::stop>() && has_ending(order.entity)) {
        entities_.at(order.entity).finish();
    } else if (order.is<action::delete_>()) {
        log().record({.entity = order.entity, .event = event_kind::deleted});
    } else {
        // The program joins, writes, takes and ends its instances by itself.
        goes_on = round_player::perform(order, wait_start);
        const auto* wait = order.as<action::await>();
        if (wait != nullptr && wait->count > 1 &&
            (wait->event == event_kind::matched || wait->event == event_kind::decided) &&
            entities_.at(order.entity).hides_matches())
            throw role_declined("this shape_main prints no match, so it cannot show that it has several");
    }
    return all_are_running() && goes_on;
}

bool shape_role::has_ending(const std::string& id) const {
    const auto ends = [&](const step& order) {
        return order.entity == id && order.is<action::dispose, action::unregister, action::delete_>();
    };
    return std::ranges::any_of(plan().rounds, [&](const auto& round) { return std::ranges::any_of(round, ends); });
}

bool shape_role::create(const std::string& id) {
    const auto& subject = *std::ranges::find(plan().entities, id, &entity::id);
    if (!entities_.try_emplace(id, commands_.at(id), subject, log()).second) {
        throw input_error(fmt::format("'{}' is created twice", id));
    }
    return log().await(id, wait_for(event_kind::created), steady_clock::now());
}

bool shape_role::all_are_running() {
    return std::ranges::all_of(entities_, [](auto& each) { return each.second.is_running(); });
}

}  // namespace iop::shapemain
