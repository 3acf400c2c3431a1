#include "control/clock/clock_track.hpp"

#include <algorithm>
#include <iterator>

namespace iop {
namespace {

using std::chrono::abs;

double ratio(clock_time part, clock_time whole) {
    return static_cast<double>(part.count()) / static_cast<double>(whole.count());
}

/// `known` at another time, if the offset changes at `rate`, give or take `doubt`.
clock_estimate carried(clock_estimate known, clock_time time, double rate = 0, double doubt = max_clock_drift) {
    known.offset += drift_over(time - known.at, rate);
    known.bound += drift_over(abs(time - known.at), doubt);
    known.at = time;
    return known;
}

bool agree(const clock_estimate& one, const clock_estimate& other) {
    return abs(one.offset - other.offset) <= one.bound + other.bound;
}

bool is_jump(const clock_estimate& earlier, const clock_estimate& later) {
    return later.at <= earlier.at || !agree(carried(earlier, later.at), later);
}

double rate_between(const clock_estimate& earlier, const clock_estimate& later) {
    return ratio(later.offset - earlier.offset, later.at - earlier.at);
}

clock_estimate between(const clock_estimate& earlier, const clock_estimate& later, clock_time time) {
    auto nearer = time - earlier.at < later.at - time ? earlier : later;
    nearer.bound = std::max(earlier.bound, later.bound);
    if (!is_jump(earlier, later)) return carried(nearer, time, rate_between(earlier, later), max_clock_wander);
    // Nothing says on which side of the jump `time` lies.
    nearer.bound += abs(later.offset - earlier.offset) + drift_over(later.at - earlier.at, max_clock_drift);
    nearer.at = time;
    return nearer;
}

}  // namespace

clock_track::change clock_track::add(const clock_estimate& measured) {
    auto outcome = change::refined;
    if (!estimates_.empty()) {
        const auto expected = predicted(measured.at);
        if (is_jump(estimates_.back(), measured)) {
            outcome = change::jumped;
        } else if (agree(expected, measured) && expected.bound < measured.bound) {
            return change::none;
        }
    }
    // When the coordinator's own clock was set back, those times come again.
    std::erase_if(estimates_, [&](const clock_estimate& each) { return each.at >= measured.at; });
    estimates_.push_back(measured);
    return outcome;
}

clock_estimate clock_track::at(clock_time time) const {
    const auto later = std::ranges::upper_bound(estimates_, time, {}, &clock_estimate::at);
    if (later == estimates_.end()) return predicted(time);
    if (later == estimates_.begin()) return carried(*later, time);
    return between(*std::prev(later), *later, time);
}

clock_estimate clock_track::predicted(clock_time time) const {
    const auto& last = estimates_.back();
    if (estimates_.size() > 1) {
        const auto& previous = estimates_[estimates_.size() - 2];
        const double doubt = ratio(previous.bound + last.bound, last.at - previous.at) + max_clock_wander;
        if (!is_jump(previous, last) && doubt < max_clock_drift) {
            return carried(last, time, rate_between(previous, last), doubt);
        }
    }
    return carried(last, time);
}

}  // namespace iop
