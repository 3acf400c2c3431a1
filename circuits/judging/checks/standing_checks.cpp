#include "circuits/judging/checks/standing_checks.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {

findings check_setup(const test_case& subject, const history& observed) {
    findings found;
    for (const auto& each : observed.observations) {
        if (each.event == event_kind::refused && !subject.expects_refusal_of(each.entity)) {
            found.push_back({each.entity + ".refused",
                             fmt::format("the library refused to create {}: {}", each.entity, each.text())});
        } else if (each.event == event_kind::timed_out && each.text() == name_of(event_kind::peer_joined)) {
            found.push_back({each.entity + ".no-peer",
                             fmt::format("the {}'s participant did not discover the other end's", each.entity), true});
        }
    }
    return found;
}

findings check_nothing_invented(const test_case& subject, const history& observed) {
    findings found;
    for (const auto& reader : subject.endpoints) {
        if (reader.is_writer()) continue;
        std::vector<const observation*> runs;
        for (const auto& writer : subject.endpoints) {
            if (writer.spec.topic != reader.spec.topic) continue;
            for (const auto* run : observed.of(writer.spec.id, event_kind::wrote)) runs.push_back(run);
        }
        for (const auto* each : observed.of(reader.spec.id, event_kind::sample)) {
            if (was_written(*each, runs)) continue;
            const auto& sample = each->as<seen::sample>();
            found.push_back({reader.spec.id + ".invented",
                             fmt::format("{} took {} number {}, which {}", reader.spec.id, sample.key, sample.number,
                                         sample.guid.empty()
                                             ? "nobody wrote on its topic"
                                             : "its library ascribes to " + sample.guid + ", which did not write it")});
            break;
        }
    }
    return found;
}

findings check_payloads(const history& observed) {
    findings found;
    for (const auto& each : observed.observations) {
        if (each.event != event_kind::corrupt) continue;
        found.push_back({each.entity + ".corrupt",
                         fmt::format("sample {} came to {} changed: {}", each.number(), each.entity, each.text())});
    }
    return found;
}

findings check_operations(const test_case& subject, const history& observed) {
    findings found;
    const auto promises = subject.all<expected::reports>();
    for (const auto& each : observed.observations) {
        using enum event_kind;
        if (each.event != write_failed && each.event != operation_failed && each.event != change_refused) continue;
        if (std::ranges::any_of(promises, [&](const auto* promise) { return promise->counts(each); })) continue;
        const auto& call = each.as<seen::failed_call>();
        if (each.event == event_kind::write_failed) {
            found.push_back({each.entity + ".write-failed",
                             fmt::format("{} could not write sample {}: {}", each.entity, call.number, call.text)});
        } else if (each.event == change_refused) {
            found.push_back({each.entity + ".change-refused",
                             fmt::format("the library refused {} a change: {}", each.entity, each.text())});
        } else {
            found.push_back(
                {each.entity + ".operation-failed", fmt::format("{} could not {}", each.entity, call.text)});
        }
    }
    return found;
}

}  // namespace iop
