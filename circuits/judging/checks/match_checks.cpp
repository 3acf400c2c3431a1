#include "circuits/judging/checks/match_checks.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {

matches::matches(const std::string& id, const test_case& subject, const history& observed) {
    for (const auto* each : observed.of(id, event_kind::matched)) {
        if (each->guid().empty()) {
            unnamed += std::clamp<std::int64_t>(each->count, 0, INT32_MAX);
        } else {
            named.insert(each->guid());
        }
    }
    for (const auto* pair : subject.all<expected::matched>()) {
        if (pair->writer != id && pair->reader != id) continue;
        const auto& counterpart = pair->writer == id ? pair->reader : pair->writer;
        wanted.insert(counterpart);
        missing += named.contains(counterpart) ? 0 : 1;
    }
}

std::string matches_of(const endpoint& end, std::int64_t count) {
    return counted(count, end.is_writer() ? "reader" : "writer");
}

std::array<std::pair<std::string, std::string>, 2> ends_of(const expected::of_match& pair) {
    return {{{pair.writer, pair.reader}, {pair.reader, pair.writer}}};
}

findings check_kept_apart(const expected::of_match& pair, const test_case& subject, const history& observed) {
    findings found;
    for (const auto& [id, counterpart] : ends_of(pair)) {
        // One that has no security is not bound by its rules.
        if (subject.participant_of(subject.endpoint_named(id)).identity.certificate == certificate_kind::none) continue;
        const matches told(id, subject, observed);
        if (told.named.contains(counterpart)) {
            found.push_back(
                {id + ".unexpected-match", fmt::format("{} matched {}, which it must not", id, counterpart)});
        } else if (told.unnamed > told.missing) {
            found.push_back({id + ".unexpected-match",
                             fmt::format("{} matched {}, but should match {}", id,
                                         matches_of(subject.endpoint_named(id), std::ssize(told.named) + told.unnamed),
                                         told.wanted.empty() ? "none" : std::to_string(told.wanted.size()))});
        }
    }
    if (const auto taken = std::ranges::count(observed.samples_of(pair.reader), pair.writer, &observation::guid);
        taken > 0) {
        found.push_back(
            {pair.reader + ".unexpected-sample", fmt::format("{} took {} from {}, which it must not match", pair.reader,
                                                             counted(taken, "sample"), pair.writer)});
    }
    return found;
}

}  // namespace iop
