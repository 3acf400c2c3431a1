#include "support/text/number_ranges.hpp"

#include <fmt/core.h>

#include "support/text/input_error.hpp"
#include "support/text/text.hpp"

namespace iop {

std::vector<std::int64_t> parse_ranges(std::string_view text) {
    constexpr std::int64_t most = 100'000;
    std::vector<std::int64_t> numbers;
    for (const auto& piece : split(text, ',')) {
        const auto ends = split(piece, '-');
        const auto low = parse_integer(ends.empty() ? "" : ends.front());
        const auto high = parse_integer(ends.back());
        if (ends.size() > 2 || high < low)
            throw input_error(fmt::format("'{}' is not a number or a range like 3-5", piece));
        if (high > INT32_MAX || high - low >= most - std::ssize(numbers))
            throw input_error(fmt::format("'numbers' has at most {} numbers of 32 bits", most));
        for (auto number = low; number <= high; ++number) numbers.push_back(number);
    }
    return numbers;
}

std::string format_ranges(const std::vector<std::int64_t>& numbers, std::size_t most_ranges) {
    std::vector<std::string> ranges;
    for (auto first = numbers.begin(); first != numbers.end();) {
        if (ranges.size() == most_ranges) return join(ranges, ", ") + ", ...";
        auto last = first;
        while (last + 1 != numbers.end() && *last < last[1] && last[1] - 1 == *last) ++last;
        ranges.push_back(first == last ? std::to_string(*first) : fmt::format("{}-{}", *first, *last));
        first = last + 1;
    }
    return join(ranges, ", ");
}

}  // namespace iop
