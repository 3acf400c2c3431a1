#include "circuits/judging/checks/standing_checks.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {
namespace {

bool is_expected(const observation& seen, const test_case& subject) {
    return std::ranges::any_of(subject.all<expected::reports>(),
                               [&](const auto* promise) { return promise->counts(seen); });
}

/// A participant that has read the last message of a handshake, and still asks for it, never matches anything.
findings check_handshakes(const test_case& subject, const history& observed) {
    const auto has = [&](event_kind event) {
        return std::ranges::count(observed.observations, event, &observation::event) > 0;
    };
    if (!observed.wire || !has(event_kind::timed_out)) return {};
    const auto is_kept_out = [&](const std::string& role) {
        return std::ranges::any_of(
            subject.endpoints, [&](const endpoint& each) { return each.role == role && subject.is_outsider(each); });
    };
    for (const auto& last : observed.wire->handshakes) {
        if (last.part != handshake_part::final_ || is_kept_out(last.sender) || is_kept_out(last.receiver)) continue;
        // After a match, an answered repetition may have ended the handshake.
        const auto end = has(event_kind::matched) ? last.last_frame : last.frame;
        for (const auto& reply : observed.wire->handshakes) {
            if (reply.part == handshake_part::reply && reply.sender == last.receiver && reply.receiver == last.sender &&
                reply.last_frame > end)
                return {{reply.sender + ".unfinished-handshake",
                         fmt::format("the {} read the handshake's final message in frame {}, and still repeated its "
                                     "reply in frame {}",
                                     reply.sender, end, reply.last_frame)}};
        }
    }
    return {};
}

}  // namespace

bool has_never_begun(const findings& found) {
    return std::ranges::any_of(found, [](const finding& each) {
        return each.code.ends_with(".unfinished-handshake") || each.code.ends_with(".no-peer");
    });
}

findings check_setup(const test_case& subject, const history& observed) {
    auto found = check_handshakes(subject, observed);
    for (const auto& each : observed.observations) {
        if (each.event == event_kind::refused && !subject.expects_refusal_of(each.entity)) {
            found.push_back({each.entity + ".refused",
                             fmt::format("the library refused to create {}: {}", each.entity, each.text())});
        } else if (each.event == event_kind::timed_out && each.text() == name_of(event_kind::peer_joined)) {
            // The path check has shown that the two meet without security.
            found.push_back({each.entity + ".no-peer",
                             fmt::format("the {}'s participant did not discover the other end's", each.entity),
                             !subject.security});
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

findings check_payloads(const test_case& subject, const history& observed) {
    findings found;
    for (const auto& each : observed.observations) {
        if (each.event != event_kind::corrupt || is_expected(each, subject)) continue;
        found.push_back({each.entity + ".corrupt",
                         fmt::format("sample {} came to {} changed: {}", each.number(), each.entity, each.text())});
    }
    return found;
}

findings check_operations(const test_case& subject, const history& observed) {
    findings found;
    for (const auto& each : observed.observations) {
        using enum event_kind;
        if (each.event != write_failed && each.event != operation_failed && each.event != change_refused) continue;
        if (is_expected(each, subject)) continue;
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
