#pragma once

#include <algorithm>
#include <vector>

#include "coordinator/record/result.hpp"

namespace iop {

/// The median of a figure over the rounds, and the interval that holds the true median with 95% confidence, whatever
/// the distribution. Five rounds give 94%, and fewer just their range.
struct spread {
    double median = 0;
    double low = 0;
    double high = 0;
    std::size_t rounds = 0;

    [[nodiscard]] bool shows_noise() const { return rounds >= 5; }
    /// Negative if the two intervals overlap.
    [[nodiscard]] double gap_to(const spread& other) const { return std::max(low - other.high, other.low - high); }
};

/// `values` is not empty.
spread spread_of(std::vector<double> values);

/// A figure in each round that has it, in order.
struct figure_series {
    std::string name;
    bool is_higher_better = false;
    bool is_speed = false;
    std::vector<double> values;
};

/// Empty for a result without figures.
std::vector<figure_series> series_of(const result& subject);

}  // namespace iop
