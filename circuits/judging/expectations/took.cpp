#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "circuits/judging/checks/sample_checks.hpp"
#include "support/text/number_ranges.hpp"

namespace iop::expected {
namespace {

std::string numbers_text(const std::vector<std::int64_t>& numbers) {
    constexpr std::size_t most_ranges = 8;
    return (numbers.size() == 1 ? "number " : "numbers ") + format_ranges(numbers, most_ranges);
}

}  // namespace

/// The reader took just those `numbers`, in that order.
findings took::check(const test_case& /*subject*/, const history& observed) const {
    const auto taken = history_of(*this, observed, key);
    if (taken.numbers.empty()) return check_received(taken, 1);
    if (taken.numbers == numbers) return {};
    // The code tells a library that keeps too much from one that keeps too little.
    const auto is_among = [](const auto& all) {
        return [set = std::set(all.begin(), all.end())](std::int64_t one) { return set.contains(one); };
    };
    const bool has_all = std::ranges::all_of(numbers, is_among(taken.numbers));
    const bool has_no_other = std::ranges::all_of(taken.numbers, is_among(numbers));
    const auto* kind = has_all == has_no_other ? ".wrong-samples" : has_all ? ".extra-samples" : ".missing-samples";
    return {{reader + kind, fmt::format("{} took {}{}, but should take {}", reader, numbers_text(taken.numbers),
                                        key.empty() ? "" : " of " + key, numbers_text(numbers))}};
}

std::string took::wording(const test_case& /*subject*/) const {
    return fmt::format("{} takes just {}{}", reader, numbers_text(numbers), key.empty() ? "" : " of " + key);
}

}  // namespace iop::expected
