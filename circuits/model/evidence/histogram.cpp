#include "circuits/model/evidence/histogram.hpp"

#include <cmath>
#include <numeric>
#include <utility>

#include "support/text/input_error.hpp"

namespace iop {

void histogram::merge(const histogram& other) {
    std::ranges::transform(counts_, other.counts_, counts_.begin(), std::plus{});
}

void histogram::merge(const std::vector<std::int64_t>& pairs) {
    for (std::size_t i = 0; i < pairs.size(); i += 2) {
        if (i + 1 == pairs.size() || pairs[i] < 0 || pairs[i] >= std::ssize(counts_) || pairs[i + 1] < 0 ||
            pairs[i + 1] > largest) {
            throw input_error("a histogram is pairs of a bucket and its count");
        }
        counts_.at(static_cast<std::size_t>(pairs[i])) += pairs[i + 1];
    }
}

std::vector<std::int64_t> histogram::sparse() const {
    std::vector<std::int64_t> pairs;
    for (std::size_t i = 0; i < counts_.size(); ++i) {
        if (counts_[i] > 0) pairs.insert(pairs.end(), {static_cast<std::int64_t>(i), counts_[i]});
    }
    return pairs;
}

std::int64_t histogram::percentile(double percent) const {
    const auto total = static_cast<double>(std::reduce(counts_.begin(), counts_.end()));
    auto rank = std::max<std::int64_t>(1, std::llround(std::ceil(total * percent / 100)));
    for (std::size_t i = 0; i < counts_.size(); ++i) {
        rank -= counts_[i];
        if (rank > 0) continue;
        const auto shift = std::max<std::size_t>(i >> precision, 1) - 1;
        const auto lowest = (i - (shift << precision)) << shift;
        return static_cast<std::int64_t>(lowest + ((std::size_t{1} << shift) >> 1U));
    }
    return 0;
}

}  // namespace iop
