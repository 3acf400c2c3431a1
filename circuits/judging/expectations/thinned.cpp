#include <fmt/core.h>

#include "circuits/judging/checks/sample_checks.hpp"

namespace iop::expected {

/// The reader's first `count` samples of each instance come in short runs with gaps between them. Later ones do not
/// count, as the last take of a case is not in step with the others.
findings thinned::check(const test_case& subject, const history& observed) const {
    return check_instances(*this, subject, observed, [&](const reader_history& taken) -> findings {
        if (auto found = check_increasing(taken, count); !found.empty()) return found;
        std::int64_t in_a_row = 1;
        for (std::size_t index = 1; index < static_cast<std::size_t>(count); ++index) {
            const auto before = taken.numbers[index - 1];
            const auto number = taken.numbers[index];
            const auto missing = static_cast<std::uint64_t>(number) - static_cast<std::uint64_t>(before) - 1;
            in_a_row = missing == 0 ? in_a_row + 1 : 1;
            if (in_a_row > run)
                return {{reader + ".excess-sample",
                         fmt::format("{} took {} samples in a row, up to {}", reader, in_a_row, number)}};
            if (missing > 0 && missing < static_cast<std::uint64_t>(gap))
                return {{reader + ".excess-sample", fmt::format("{} took sample {} after {}", reader, number, before)}};
        }
        return {};
    });
}

std::string thinned::wording(const test_case& subject) const {
    return fmt::format("{}, at most {} in a row, and then misses at least {}", takes_of_each(*this, subject), run, gap);
}

}  // namespace iop::expected
