#include <fmt/core.h>

#include "circuits/judging/checks/sample_checks.hpp"

namespace iop::expected {

/// The last sample has that `number`.
findings last::check(const test_case& /*subject*/, const history& observed) const {
    const auto taken = history_of(*this, observed);
    if (taken.numbers.empty()) return check_received(taken, 1);
    if (taken.numbers.back() == number) return {};
    return {{reader + ".wrong-last", fmt::format("the last sample that {} took was number {}, but should be {}", reader,
                                                 taken.numbers.back(), number.value_or(0))}};
}

std::string last::wording(const test_case& /*subject*/) const {
    return fmt::format("the last sample that {} takes has number {}", reader, number.value_or(0));
}

}  // namespace iop::expected
