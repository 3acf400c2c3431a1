#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/checks/sample_checks.hpp"

namespace iop::expected {

/// The reader took `count` samples. With `among_first` it took that many, and `count` of those came from the writer.
findings received::check(const test_case& /*subject*/, const history& observed) const {
    if (!among_first) return check_received(history_of(*this, observed), count);
    auto found = check_received(history_of({reader}, observed), *among_first);
    if (!found.empty() || from.empty()) return found;
    const auto samples = observed.samples_of(reader);
    const auto runs = observed.of(from, event_kind::wrote);
    const auto own = std::count_if(samples.begin(), samples.begin() + *among_first,
                                   [&](const observation* sample) { return was_written(*sample, runs); });
    if (own >= count) return {};
    return {{reader + ".writer-missing",
             fmt::format("{} of the first {} samples that {} took came from {}", own, *among_first, reader, from)}};
}

std::string received::wording(const test_case& /*subject*/) const {
    return takes(*this) + (among_first ? fmt::format(" among its first {}", *among_first) : " or more");
}

}  // namespace iop::expected
