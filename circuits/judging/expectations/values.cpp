#include <fmt/core.h>

#include "circuits/judging/checks/sample_checks.hpp"
#include "circuits/types/values.hpp"

namespace iop::expected {

/// The reader took a sample from the writer, and each such sample holds those values.
findings values::check(const test_case& /*subject*/, const history& observed) const {
    const auto runs = observed.of(from, event_kind::wrote);
    for (const auto* each : observed.samples_of(reader)) {
        if (!was_written(*each, runs)) continue;
        if (const auto difference = find_difference(are, each->text()))
            return {{reader + ".wrong-values",
                     fmt::format("sample {} came to {} with {}", each->number(), reader, *difference)}};
    }
    return check_received(history_of(*this, observed), 1);
}

std::string values::wording(const test_case& /*subject*/) const {
    return fmt::format("each sample that {} takes from {} holds {:.200}", reader, from, are);
}

}  // namespace iop::expected
