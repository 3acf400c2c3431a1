#include <fmt/core.h>

#include "circuits/judging/checks/sample_checks.hpp"

namespace iop::expected {

/// The first sample has that `number`, or one `above` that.
findings first::check(const test_case& /*subject*/, const history& observed) const {
    const auto taken = history_of(*this, observed);
    if (taken.numbers.empty()) return check_received(taken, 1);
    const auto actual = taken.numbers.front();
    if (number ? actual == *number : actual > above) return {};
    return {
        {reader + ".wrong-first", fmt::format("the first sample that {} took was number {}, but should be {}{}", reader,
                                              actual, number ? "" : "above ", number.value_or(above.value_or(0)))}};
}

std::string first::wording(const test_case& /*subject*/) const {
    return fmt::format("the first sample that {} takes has {} {}", reader, number ? "number" : "a number above",
                       number.value_or(above.value_or(0)));
}

}  // namespace iop::expected
