#pragma once

#include <optional>
#include <string>
#include <vector>

#include "coordinator/record/result.hpp"

namespace iop {

/// One kind of difference between two runs, as a table of plain text.
struct change_list {
    std::string title;
    bool is_regression = false;
    std::vector<std::string> columns;
    std::vector<std::vector<std::string>> rows;
};

struct benchmark_limits {
    /// A figure that moved by less than this percentage is not listed.
    double noise_percent = 10;
    /// One that worsened by more is a regression. Unset: none is.
    std::optional<double> regression_percent;
};

/// The differences, regressions first, without the kinds that did not occur. Results are matched by suite, case and the
/// names of their clients.
std::vector<change_list> compare_runs(const run_summary& before, const run_summary& after,
                                      const benchmark_limits& limits = {});

}  // namespace iop
