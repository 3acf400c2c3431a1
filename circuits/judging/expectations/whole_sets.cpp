#include <fmt/core.h>

#include "circuits/judging/checks/sample_checks.hpp"

namespace iop::expected {

/// The reader took `count` samples of each instance with none lost, and those of one set, whose numbers start at 1,
/// within a time that is shorter than their writes took. A set cannot be in two parts, not even the reader's first.
findings whole_sets::check(const test_case& subject, const history& observed) const {
    return check_instances(*this, subject, observed, [&](const reader_history& taken) -> findings {
        if (auto found = check_lossless(taken, count); !found.empty()) return found;
        for (std::size_t index = 0, start = 0; index < taken.numbers.size(); ++index) {
            const auto number = taken.numbers[index];
            const bool starts_set = number % size == 1;
            if (starts_set) start = index;
            if (index == 0 && !starts_set)
                return {{reader + ".partial-set",
                         fmt::format("{} took sample {} without the start of its set", reader, number)}};
            if (const auto spread = taken.times[index] - taken.times[start]; spread > within)
                return {{reader + ".partial-set", fmt::format("{} took sample {} {} after the start of its set", reader,
                                                              number, format_duration(spread))}};
        }
        return {};
    });
}

std::string whole_sets::wording(const test_case& subject) const {
    return fmt::format("{}, in sets of {} that each come within {}", takes_of_each(*this, subject), size,
                       format_duration(within));
}

}  // namespace iop::expected
