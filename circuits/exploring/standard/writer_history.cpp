#include "circuits/exploring/standard/writer_history.hpp"

#include <algorithm>
#include <ranges>

namespace iop::standard {

void writer_history::add(std::size_t index, bool has_reader) {
    own_.push_back(index);
    if (has_reader) unsettled_.insert(index);
}

bool writer_history::has_registered(std::size_t instance) const {
    for (const auto index : std::views::reverse(own_)) {
        if (changes_[index].instance == instance) return changes_[index].is != change::kind::unregister;
    }
    return false;
}

std::int64_t writer_history::successors(std::size_t index, std::initializer_list<change::kind> kinds) const {
    return std::ranges::count_if(own_, [&](std::size_t other) {
        return other > index && changes_[other].instance == changes_[index].instance &&
               std::ranges::count(kinds, changes_[other].is) > 0;
    });
}

bool writer_history::may_be_pushed_out(std::size_t index, const qos_settings& offered) const {
    using enum change::kind;
    return offered.history == history_kind::keep_last &&
           successors(index, {sample, dispose, unregister}) >= offered.depth;
}

bool writer_history::may_be_freed(std::size_t index) const {
    return successors(index, {change::kind::dispose, change::kind::unregister}) > 0;
}

std::vector<channel::parcel> writer_history::backlog(const qos_settings& offered, const qos_settings& requested) const {
    using enum change::kind;
    std::vector<channel::parcel> parcels;
    // What the optional service of TRANSIENT keeps is its own affair.
    const bool has_service = offered.durability >= durability_kind::transient;
    for (const auto index : own_) {
        const bool is_replaced = changes_[index].is == sample && offered.history == history_kind::keep_last &&
                                 successors(index, {sample}) >= offered.depth;
        const bool is_kept = requested.durability != durability_kind::volatile_ && (has_service || !is_replaced);
        if (!is_kept && !unsettled_.contains(index)) continue;

        const bool is_owed = is_kept && !has_service && requested.reliability == reliability_kind::reliable &&
                             !may_be_pushed_out(index, offered) && !may_be_freed(index);
        parcels.push_back({index, !is_owed});
    }
    return parcels;
}

void writer_history::send_latest(const qos_settings& offered, const qos_settings& requested, channel& way) const {
    for (std::size_t place = 0; auto& each : way.parcels) {
        const bool is_history = place++ < way.backlog;
        if (may_be_pushed_out(each.change, offered) || (is_history && may_be_freed(each.change)))
            each.may_be_lost = true;
    }
    way.parcels.push_back({own_.back(), requested.reliability == reliability_kind::best_effort});
}

}  // namespace iop::standard
