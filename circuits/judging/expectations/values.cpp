#include <fmt/core.h>

#include "circuits/judging/checks/sample_checks.hpp"
#include "circuits/types/values/values.hpp"

namespace iop::expected {

/// The reader took a sample from the writer, and each such sample holds those values.
findings values::check(const test_case& subject, const history& observed) const {
    const auto runs = observed.of(from, event_kind::wrote);
    // In a user's type the key members are among the values, and may be what went wrong.
    const bool is_own = subject.endpoint_named(reader).spec.model.has_value();
    bool has_any = false;
    for (const auto* each : observed.samples_of(reader)) {
        if ((!was_written(*each, runs) && !(is_own && each->guid() == from)) ||
            each->number() != number.value_or(each->number()))
            continue;
        has_any = true;
        if (const auto difference = find_difference(are, each->text()))
            return {{reader + ".wrong-values",
                     fmt::format("sample {} came to {} with {}", each->number(), reader, *difference)}};
    }
    auto found = check_received(history_of(*this, observed), 1);
    if (!found.empty() || !number || has_any) return found;
    return {{reader + ".no-samples", fmt::format("{} took no sample {} from {}", reader, *number, from)}};
}

std::string values::wording(const test_case& /*subject*/) const {
    return fmt::format("each sample {}that {} takes from {} holds {}", number ? fmt::format("{} ", *number) : "",
                       reader, from, printable(are.substr(0, 200)));
}

}  // namespace iop::expected
