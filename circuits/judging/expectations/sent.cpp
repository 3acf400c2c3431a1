#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/checks/packet_checks.hpp"

namespace iop::expected {

/// The writer put `count` samples on the wire, and none in another encoding.
findings sent::check(const test_case& /*subject*/, const history& observed) const {
    const auto samples = observed.wire->samples_of(entity);
    for (const auto* each : samples) {
        if (encoding && !each->encoding.empty() && each->encoding != name_of(*encoding))
            return {{entity + ".wrong-encoding",
                     fmt::format("frame {} has a sample of {} in {}, not {}", each->passage.frame, entity,
                                 each->encoding, name_of(*encoding))}};
    }
    if (std::ssize(samples) >= count) return {};
    return unless_packets_are_missing(
        {entity + ".unsent", fmt::format("{} sent {} of {}", entity, samples.size(), counted(count, "sample"))}, entity,
        observed);
}

std::string sent::wording(const test_case& /*subject*/) const {
    return fmt::format("{} sends {} or more{}", entity, counted(count, "sample"),
                       encoding ? ", all in " + name_of(*encoding) : "");
}

}  // namespace iop::expected
