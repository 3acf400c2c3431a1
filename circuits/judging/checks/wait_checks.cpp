#include "circuits/judging/checks/wait_checks.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "circuits/judging/checks/tracing.hpp"

namespace iop {
namespace {

/// Follows one entity through its steps, to tell which of them a wait that ran out was.
class step_follower {
  public:
    void add(const scripted_step& next) { steps_.push_back(&next); }

    /// Returns the step that `seen` ends, if it ends one.
    const scripted_step* follow(const observation& seen) {
        switch (seen.event) {
            case event_kind::marked:
                std::erase_if(counted_, [](const observation* each) { return is_reset_by_mark(each->event); });
                return advance_to(&step::is<action::mark>);
            case event_kind::killed: counted_.clear(); return nullptr;
            case event_kind::acknowledged:
            case event_kind::unacknowledged:
                counted_.push_back(&seen);
                return advance_to(&step::is<action::wait_for_acks>);
            case event_kind::timed_out: {
                const auto fits = [&](const step& order) {
                    const auto* wait = order.as<action::await>();
                    return wait != nullptr && name_of(wait->event) == seen.text() &&
                           wait->count == seen.as<seen::shortfall>().last;
                };
                const auto* unmet =
                    advance_to([&](const step& order) { return fits(order) && !is_met(*order.as<action::await>()); });
                return unmet != nullptr ? unmet : advance_to(fits);
            }
            default: counted_.push_back(&seen); return nullptr;
        }
    }

  private:
    const scripted_step* advance_to(auto&& is_it) {
        for (auto index = next_; index < steps_.size(); ++index) {
            if (!std::invoke(is_it, steps_[index]->base)) continue;
            next_ = index + 1;
            return steps_[index];
        }
        return nullptr;
    }

    [[nodiscard]] bool is_met(const action::await& wait) const {
        std::int64_t total = 0;
        for (const auto* each : counted_) {
            if (wait.counts(*each)) total += std::clamp<std::int64_t>(each->count, 0, INT32_MAX);
        }
        return total >= wait.count;
    }

    std::vector<const scripted_step*> steps_;
    std::size_t next_ = 0;
    std::vector<const observation*> counted_;
};

bool is_last_stage_of(const test_case& subject, const scripted_step* wait) {
    return std::ranges::any_of(subject.script.back(), [&](const scripted_step& each) { return &each == wait; });
}

/// The report that was still missing when `wait` ran out. Whether a late one gets into the history is a matter of
/// milliseconds, and the finding must not depend on that.
findings check_overdue_reports(const observation& wait, const test_case& subject, const history& observed) {
    const auto in_time = traced(subject, {.observations = {observed.observations.data(), &wait}});
    for (const auto& each : subject.expectations) {
        const auto* promise = each.as<expected::reports>();
        if (promise == nullptr || promise->entity != wait.entity || name_of(promise->event) != wait.text()) continue;
        if (auto found = promise->check(subject, in_time); !found.empty()) {
            found.front().text += " in time";
            return found;
        }
    }
    return {};
}

/// A reliable pair that has matched must carry some primer. When the last is acknowledged is the libraries' choice.
finding explain_priming(const failed_wait& wait, const test_case& subject) {
    const auto& id = wait.seen->entity;
    if (wait.seen->event == event_kind::unacknowledged) {
        return {
            id + ".prime-failed",
            fmt::format("the case did not begin, as the wait of {} for the acknowledgement of its primers failed ({})",
                        id, wait.seen->text()),
            true};
    }
    const auto pairs = subject.all<expected::matched>();
    const auto pair = std::ranges::find_if(pairs, [&](const auto* each) {
        return each->reader == id && subject.endpoint_named(each->writer).key == wait.step->base.key();
    });
    if (pair == pairs.end()) throw input_error(id + " waited for the primer of a writer that it need not match");
    const auto& writer = (*pair)->writer;
    const auto& reader = subject.endpoint_named(id).spec;
    const bool may_drop_primers = !reader.filter.empty() || !reader.key_filter.empty();
    return {writer + ".prime-failed",
            fmt::format("the case did not begin, as no primer of {} arrived at {}{}", writer, id,
                        may_drop_primers ? ", whose filter must pass the number -1 with that writer's key" : ""),
            may_drop_primers};
}

}  // namespace

std::optional<failed_wait> find_failed_wait(const test_case& subject, const history& observed) {
    const auto is_in_vain = [](const observation& each) {
        return each.event == event_kind::timed_out || each.event == event_kind::unacknowledged;
    };
    if (std::ranges::none_of(observed.observations, is_in_vain)) return std::nullopt;
    std::map<std::string, step_follower> followers;
    for (const auto& steps : subject.script) {
        for (const auto& each : steps) followers[each.base.entity].add(each);
    }
    for (const auto& each : observed.observations) {
        const auto* ended = followers[each.entity].follow(each);
        if (!is_in_vain(each) || (ended != nullptr && ended->base.optional)) continue;
        const bool is_about_acks = each.event == event_kind::unacknowledged;
        return failed_wait{&each, ended,
                           ended != nullptr && (ended->primes || (is_about_acks && !is_last_stage_of(subject, ended)))};
    }
    return std::nullopt;
}

findings explain(const failed_wait& wait, const test_case& subject, const history& observed) {
    const auto& seen = *wait.seen;
    if (wait.step != nullptr && wait.step->primes) return {explain_priming(wait, subject)};
    if (seen.event == event_kind::unacknowledged)
        return {{seen.entity + ".unacknowledged", seen.entity + " waited in vain for acknowledgements"}};
    if (auto overdue = check_overdue_reports(seen, subject, observed); !overdue.empty()) return overdue;
    const auto& missed = seen.as<seen::shortfall>();
    return {{seen.entity + ".timed-out", fmt::format("{} waited in vain for '{}' ({} of {} came)", seen.entity,
                                                     missed.text, missed.number, missed.last)}};
}

}  // namespace iop
