#include <fmt/core.h>

#include <algorithm>
#include <functional>

#include "circuits/judging/checks/sample_checks.hpp"

namespace iop::expected {

/// The reader took `count` samples from the writer and none from the others, although they all wrote. With `once_seen`,
/// samples before the writer's first do not matter.
findings only::check(const test_case& subject, const history& observed) const {
    auto found = check_received(history_of(*this, observed), count);
    const auto runs = observed.of(from, event_kind::wrote);
    const auto is_wanted = [&](const observation* sample) { return was_written(*sample, runs); };
    const auto samples = observed.samples_of(reader);
    const auto start = once_seen ? std::ranges::find_if(samples, is_wanted) : samples.begin();
    if (const auto stray = std::find_if_not(start, samples.end(), is_wanted); stray != samples.end()) {
        found.push_back({reader + ".unexpected-sample",
                         fmt::format("{} took {} not from {}, first {} number {}", reader,
                                     counted(std::count_if(stray, samples.end(), std::not_fn(is_wanted)), "sample"),
                                     from, (*stray)->key(), (*stray)->number())});
    }
    for (const auto& other : subject.endpoints) {
        if (found.empty() && other.is_writer() && !other.is_witness && !subject.expects_refusal_of(other.spec.id) &&
            observed.total(other.spec.id, event_kind::wrote) == 0)
            return no_evidence(reader, other.spec.id + " never wrote, so nothing was kept out");
    }
    return found;
}

std::string only::wording(const test_case& /*subject*/) const {
    return takes(*this) + (once_seen ? " and, from the first on, no other's" : " and no other's");
}

}  // namespace iop::expected
