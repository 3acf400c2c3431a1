#include "circuits/judging/checks/tracing.hpp"

#include <algorithm>

namespace iop {

bool is_primer(const observation& seen) {
    return seen.number() == primer_number && (seen.event == event_kind::sample || seen.event == event_kind::wrote);
}

possible_writers::possible_writers(const endpoint& reader, const test_case& subject, const history& observed) {
    for (const auto& each : subject.endpoints) {
        if (each.is_writer() && each.spec.topic == reader.spec.topic)
            runs_[each.spec.id] = observed.of(each.spec.id, event_kind::wrote);
    }
}

std::vector<std::string> possible_writers::of(const observation& sample) const {
    std::vector<std::string> ids;
    for (const auto& [id, runs] : runs_) {
        if (was_written(sample, runs)) ids.push_back(id);
    }
    return ids;
}

history traced(const test_case& subject, const history& observed) {
    std::map<std::string, std::string> ids;
    for (const auto& each : observed.observations) {
        if (each.event != event_kind::created || each.guid().empty()) continue;
        // A GUID that two entities claim identifies neither.
        if (!ids.emplace(each.guid(), each.entity).second) ids[each.guid()].clear();
    }
    history result{.links = observed.links, .wire = observed.wire};
    for (const auto& each : observed.observations) {
        if (is_primer(each)) continue;
        result.observations.emplace_back(each).set_guid(ids[each.guid()]);
    }
    std::map<std::string, possible_writers> sources;
    for (auto& each : result.observations) {
        if (each.event != event_kind::sample || !each.guid().empty()) continue;
        const auto reader = std::ranges::find(
            subject.endpoints, each.entity, [](auto& one) -> auto& { return one.spec.id; });
        if (reader == subject.endpoints.end()) continue;
        const auto writers = sources.try_emplace(each.entity, *reader, subject, result).first->second.of(each);
        if (writers.size() == 1) each.set_guid(writers.front());
    }
    return result;
}

}  // namespace iop
