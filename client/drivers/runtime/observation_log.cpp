#include "client/drivers/runtime/observation_log.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace iop {
namespace {

using std::chrono::steady_clock;

/// A run either counts up or repeats one number.
bool continues(const observation& written, std::int64_t number) {
    const auto& run = written.as<seen::run>();
    const bool counts_up = run.last - run.number + 1 == written.count && number == run.last + 1;
    const bool repeats = run.last == run.number && number == run.last;
    return counts_up || repeats;
}

}  // namespace

duration time_since_1970() {
    return std::chrono::duration_cast<duration>(std::chrono::system_clock::now().time_since_epoch());
}

void observation_log::expect(const std::string& entity, const action::await& awaited, bool with_primers) {
    const std::scoped_lock lock(mutex_);
    tally_for(entity, awaited, with_primers);
}

void observation_log::record(observation seen) {
    const std::scoped_lock lock(mutex_);
    seen.at = time_since_1970();
    count(seen);
    append(std::move(seen));
}

observation_log::place observation_log::reserve(const std::string& entity) {
    const std::scoped_lock lock(mutex_);
    return append({.at = time_since_1970(), .entity = entity});
}

void observation_log::settle(place reserved, event_kind event, seen::details details) {
    const std::scoped_lock lock(mutex_);
    if (auto* seen = find(reserved)) {
        seen->event = event;
        seen->details = std::move(details);
        count(*seen);
    }
}

void observation_log::record_write(place& run, const std::string& entity, const std::string& key, std::int64_t number,
                                   duration at) {
    observation seen{.at = at, .entity = entity, .event = event_kind::wrote, .details = seen::run{key, number, number}};
    const std::scoped_lock lock(mutex_);
    count(seen);
    if (auto* open = find(run); open != nullptr && continues(*open, number)) {
        ++open->count;
        std::get<seen::run>(open->details).last = number;
    } else {
        run = append(std::move(seen));
    }
}

bool observation_log::await(const std::string& entity, const action::await& awaited, steady_time start,
                            bool with_primers) {
    std::unique_lock lock(mutex_);
    const auto& progress = tally_for(entity, awaited, with_primers);
    awaited_ = &progress;
    target_ = awaited.count;
    while (!failure_ && !is_interrupted_ && progress.count < awaited.count) {
        const auto deadline = std::max(start, progress.last_progress) + awaited.time;
        if (steady_clock::now() >= deadline) break;
        wake_.wait_until(lock, deadline);
    }
    awaited_ = nullptr;
    throw_if_failed();
    if (progress.count >= awaited.count) return true;
    if (is_interrupted_) return false;

    observation ran_out{.at = time_since_1970(),
                        .entity = entity,
                        .event = event_kind::timed_out,
                        .details = seen::shortfall{name_of(awaited.event), progress.count, awaited.count}};
    count(ran_out);
    append(std::move(ran_out));
    return false;
}

void observation_log::pause_until(steady_time end) {
    std::unique_lock lock(mutex_);
    while (!failure_ && !is_interrupted_ && steady_clock::now() < end) wake_.wait_until(lock, end);
    throw_if_failed();
}

void observation_log::interrupt() {
    const std::scoped_lock lock(mutex_);
    is_interrupted_ = true;
    wake_.notify_all();
}

void observation_log::fail(const std::string& reason) {
    const std::scoped_lock lock(mutex_);
    if (!failure_) failure_ = reason;
    wake_.notify_all();
}

std::vector<observation> observation_log::drain() {
    const std::scoped_lock lock(mutex_);
    throw_if_failed();
    ++report_;
    return std::exchange(unreported_, {});
}

observation_log::tally& observation_log::tally_for(const std::string& entity, const action::await& awaited,
                                                   bool with_primers) {
    auto& tallies = tallies_[entity];
    const auto found = std::ranges::find_if(tallies, [&](const tally& each) {
        return each.awaited.event == awaited.event && each.awaited.key == awaited.key &&
               each.awaited.number == awaited.number && each.with_primers == with_primers;
    });
    if (found != tallies.end()) return *found;
    return tallies.emplace_back(tally{awaited, with_primers});
}

void observation_log::count(const observation& seen) {
    const auto found = tallies_.find(seen.entity);
    if (found == tallies_.end()) return;
    for (auto& each : found->second) {
        if (seen.event == event_kind::marked && is_reset_by_mark(each.awaited.event)) each.count = 0;
        if (!each.awaited.counts(seen, each.with_primers)) continue;
        each.count += seen.count;
        each.last_progress = steady_clock::now();
        if (&each == awaited_ && each.count >= target_) wake_.notify_all();
    }
}

observation_log::place observation_log::append(observation seen) {
    if (failure_) return {};
    if (unreported_.size() == max_unreported_observations) {
        failure_ = fmt::format("the role made more than {} observations between two reports, which is the limit",
                               max_unreported_observations);
        wake_.notify_all();
        return {};
    }
    unreported_.push_back(std::move(seen));
    return {.report = report_, .index = unreported_.size() - 1};
}

observation* observation_log::find(place wanted) {
    return wanted.report == report_ ? &unreported_.at(wanted.index) : nullptr;
}

void observation_log::throw_if_failed() const {
    if (failure_) throw std::runtime_error(*failure_);
}

}  // namespace iop
