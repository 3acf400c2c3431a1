#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/checks/packet_checks.hpp"
#include "support/text/number_ranges.hpp"

namespace iop::expected {

/// The writer wrote those numbers and sent none of them, while it did send another.
findings withheld::check(const test_case& /*subject*/, const history& observed) const {
    const auto samples = observed.wire->samples_of(entity);
    for (const auto* each : samples) {
        if (each->number && std::ranges::count(numbers, *each->number) > 0)
            return {
                {entity + ".unexpected-packet", fmt::format("frame {} has sample {} of {}, which should not have left",
                                                            each->passage.frame, *each->number, entity)}};
    }
    const auto runs = observed.of(entity, event_kind::wrote);
    for (const auto number : numbers) {
        if (std::ranges::none_of(runs, [&](const observation* each) {
                return each->number() <= number && number <= each->as<seen::run>().last;
            }))
            return no_evidence(entity, fmt::format("{} never wrote sample {}", entity, number));
    }
    if (samples.empty()) return no_evidence(entity, entity + " sent no sample at all, so nothing was singled out");
    if (observed.wire->is_whole && std::ranges::all_of(samples, [](auto* each) { return each->number.has_value(); }))
        return {};
    return no_evidence(entity, "not all the samples of " + entity + " were recorded and could be read");
}

std::string withheld::wording(const test_case& /*subject*/) const {
    constexpr std::size_t ranges_named = 8;
    return fmt::format("{} writes {} and sends none of them", entity, format_ranges(numbers, ranges_named));
}

}  // namespace iop::expected
