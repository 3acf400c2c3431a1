#include <fmt/core.h>

#include "circuits/judging/checks/packet_checks.hpp"

namespace iop::expected {

std::string marker::label() const { return fmt::format("the {} of {}", name_of(in), entity); }

/// That part of the writer's samples is in a packet as it was written, or is in none although the samples arrived.
findings marker::check(const test_case& subject, const history& observed) const {
    const auto& sightings = observed.wire->sightings;
    if (const auto seen = sightings.find(label()); seen != sightings.end()) {
        if (is == legibility::readable) return {};
        return {{entity + ".exposed", fmt::format("frame {} has {} in the clear", seen->second, label())}};
    }
    if (!has_delivered(entity, subject, observed))
        return no_evidence(entity, fmt::format("no frame has {}, but no sample of it arrived either", label()));
    if (is == legibility::readable)
        return unless_packets_are_missing({entity + ".unsent", fmt::format("no frame has {} in the clear", label())},
                                          entity, observed);
    return observed.wire->is_whole ? findings{} : no_evidence(entity, "not all the packets were recorded");
}

std::string marker::wording(const test_case& /*subject*/) const {
    return fmt::format("{} can be read in {} packet", label(), is == legibility::hidden ? "no" : "a");
}

}  // namespace iop::expected
