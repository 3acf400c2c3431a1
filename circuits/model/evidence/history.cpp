#include "circuits/model/evidence/history.hpp"

#include <algorithm>

namespace iop {

std::vector<const observation*> history::of(const std::string& entity, event_kind event) const {
    std::vector<const observation*> found;
    for (const auto& each : observations) {
        if (each.event == event && each.entity == entity) found.push_back(&each);
    }
    return found;
}

std::int64_t history::total(const std::string& entity, event_kind event) const {
    std::int64_t sum = 0;
    for (const auto* each : of(entity, event)) sum += std::clamp<std::int64_t>(each->count, 0, INT32_MAX);
    return sum;
}

std::vector<const observation*> history::around_mark(const std::string& entity, event_kind event,
                                                     mark_side when) const {
    auto found = of(entity, event);
    const auto marks = of(entity, event_kind::marked);
    const auto* const mark = marks.empty() || !is_reset_by_mark(event) ? observations.data() : marks.back();
    std::erase_if(found, [&](const observation* each) { return (each < mark) != (when == mark_side::before_mark); });
    return found;
}

std::vector<const observation*> history::samples_of(const std::string& reader) const {
    return around_mark(reader, event_kind::sample, mark_side::after_mark);
}

link_counts history::all_links() const {
    link_counts sum;
    for (const auto& [role, each] : links) sum.add(each);
    return sum;
}

bool was_written(const observation& sample, const std::vector<const observation*>& runs) {
    const auto& taken = sample.as<seen::sample>();
    return std::ranges::any_of(runs, [&](const observation* each) {
        const auto& run = each->as<seen::run>();
        return run.number <= taken.number && taken.number <= run.last && run.key == taken.key &&
               (taken.guid.empty() || taken.guid == each->entity);
    });
}

}  // namespace iop
