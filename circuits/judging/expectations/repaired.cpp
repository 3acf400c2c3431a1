#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/checks/packet_checks.hpp"

namespace iop::expected {

/// The writer sent `count` samples again of which the link had dropped a frame.
findings repaired::check(const test_case& /*subject*/, const history& observed) const {
    auto hit = observed.wire->samples_of(entity);
    std::erase_if(hit, [](const wire_sample* each) { return each->passage.dropped == 0; });
    const auto is_repaired = [](const wire_sample* each) { return each->passage.repeated_in > 0; };
    if (std::ranges::count_if(hit, is_repaired) >= count) return {};
    if (std::ssize(hit) < count)
        return no_evidence(entity, fmt::format("the link dropped {} of {}, too few to need {}",
                                               counted(std::ssize(hit), "sample"), entity, counted(count, "repair")));
    return unless_packets_are_missing(
        {entity + ".unrepaired",
         fmt::format("{} never sent again the sample of frame {}, of which the link dropped a part or all", entity,
                     (*std::ranges::find_if_not(hit, is_repaired))->passage.frame)},
        entity, observed);
}

std::string repaired::wording(const test_case& /*subject*/) const {
    return fmt::format("{} sends {} again that the link has dropped", entity, counted(count, "sample"));
}

}  // namespace iop::expected
