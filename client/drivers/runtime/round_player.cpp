#include "client/drivers/runtime/round_player.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <utility>

namespace iop {
namespace {

using std::chrono::steady_clock;

/// The sample awaits whose reader goes on to `take` and `mark`. That is how older coordinators wait for a primer,
/// without naming its number.
std::set<const step*> priming_awaits(const role& plan) {
    std::set<const step*> found;
    std::map<std::string, std::vector<const step*>> latest;
    std::map<std::string, bool> has_just_taken;
    const auto visit = [&](const step& order) {
        auto& awaits = latest[order.entity];
        const bool follows_take = std::exchange(has_just_taken[order.entity], order.is<action::take>());
        if (order.is<action::mark>() && follows_take) found.insert(awaits.begin(), awaits.end());
        if (follows_take || !order.is<action::await, action::take>()) awaits.clear();
        if (order.is<action::await>()) awaits.push_back(&order);
    };
    for (const auto& round : plan.rounds) std::ranges::for_each(round, visit);
    return found;
}

}  // namespace

round_player::round_player(role plan, const std::stop_token& stop)
    : plan_(std::move(plan)),
      priming_awaits_(priming_awaits(plan_)),
      on_stop_(stop, [this] { log_.fail("the driver's input has ended"); }) {
    validate(plan_);
    for (const auto& round : plan_.rounds) {
        for (const auto& order : round) {
            if (const auto* wait = order.as<action::await>())
                log_.expect(order.entity, *wait, priming_awaits_.contains(&order));
        }
    }
}

role_report round_player::play_round(std::size_t round) {
    if (round >= plan_.rounds.size())
        throw input_error(fmt::format("there is no round {}: the role has {}", round, plan_.rounds.size()));
    auto wait_start = steady_clock::now();
    for (const auto& order : plan_.rounds[round]) {
        if (!perform(order, wait_start)) return report(false);
        if (!order.is<action::await>()) wait_start = steady_clock::now();
    }
    return report(true);
}

bool round_player::perform(const step& order, steady_time wait_start) {
    if (const auto* wait = order.as<action::await>())
        return log_.await(order.entity, *wait, wait_start, priming_awaits_.contains(&order)) || order.optional;
    if (order.is<action::mark>()) log_.record({.entity = order.entity, .event = event_kind::marked});
    if (order.is<action::pause>()) log_.pause_until(steady_clock::now() + order.length());
    return true;
}

}  // namespace iop
