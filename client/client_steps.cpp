#include "client/client_steps.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <csignal>

namespace iop {

client_steps::client_steps(surroundings& outside, role& part, driver_link* link) : outside_(outside), link_(link) {
    for (std::int64_t index = 0; auto& round : part.rounds) {
        if (!round.empty() && round.front().is_for_client()) rounds_[index] = std::exchange(round, {});
        ++index;
    }
    part.link.reset();
}

void client_steps::play(std::int64_t round, driver_handle& driver, finisher on_done) {
    left_.assign(rounds_.at(round).begin(), rounds_.at(round).end());
    on_done_ = std::move(on_done);
    go_on(driver);
}

void client_steps::go_on(driver_handle& driver) {
    while (!left_.empty()) {
        const auto order = std::move(left_.front());
        left_.pop_front();
        // Noted first, so that all that follows from it has a later time.
        if (const auto* impair = order.as<action::impair>()) note(order, event_kind::impaired, impair->network);
        if (const auto* drop = order.as<action::drop>())
            note(order, event_kind::impaired, fmt::format("drop {} {}", name_of(drop->what), drop->nth));
        if (const auto* tamper = order.as<action::tamper>())
            note(order, event_kind::impaired, fmt::format("tamper {}", tamper->nth));
        if (const auto* outage = order.as<action::cut>()) note(order, event_kind::cut, name_of(outage->direction));
        if (order.is<action::mend>()) note(order, event_kind::mended);
        if (order.is<action::link_call>()) {
            link_->apply(order);
        } else {
            note(order, order.is<action::freeze>() ? event_kind::frozen : event_kind::thawed);
            freeze(driver, order.is<action::freeze>());
        }
        const auto* outage = order.as<action::cut>();
        const auto* stop = order.as<action::freeze>();
        if ((outage == nullptr || !outage->lasts) && (stop == nullptr || !stop->lasts)) continue;
        timer_ = outside_.after(order.length(), [this, &driver, order] {
            note(order, order.is<action::cut>() ? event_kind::mended : event_kind::thawed);
            order.is<action::cut>() ? link_->end_outage() : freeze(driver, false);
            go_on(driver);
        });
        return;
    }
    std::exchange(on_done_, {})(std::exchange(report_, {}));
}

void client_steps::wake(driver_handle& driver) {
    if (is_frozen_) freeze(driver, false);
}

void client_steps::note(const step& order, event_kind event, std::string text) {
    report_.observations.push_back({.at = std::chrono::duration_cast<duration>(outside_.wall_time()),
                                    .entity = order.entity,
                                    .event = event,
                                    .details = seen::note{std::move(text)}});
}

void client_steps::freeze(driver_handle& driver, bool is_frozen) {
    is_frozen_ = is_frozen;
    driver.signal_all(is_frozen ? SIGSTOP : SIGCONT);
}

}  // namespace iop
