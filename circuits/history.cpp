#include "circuits/history.hpp"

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

std::vector<const observation*> history::samples_of(const std::string& reader) const {
    std::vector<const observation*> samples;
    for (const auto& each : observations) {
        if (each.entity != reader) continue;
        if (each.event == event_kind::marked) samples.clear();
        if (each.event == event_kind::sample) samples.push_back(&each);
    }
    return samples;
}

bool was_written(const observation& sample, const std::vector<const observation*>& runs) {
    return std::ranges::any_of(runs, [&](const observation* run) {
        return run->number <= sample.number && sample.number <= run->last && run->key == sample.key;
    });
}

}  // namespace iop
