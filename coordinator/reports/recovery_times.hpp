#pragma once

#include "coordinator/record/tally.hpp"
#include "coordinator/reports/markdown.hpp"

namespace iop {

/// "112 ms", or "never".
std::string measured_text(const timing& taken);

/// "sample at reader after 'mended': 112 ms, of at most 2s".
std::string timing_text(const timing& taken);

/// A row for each time that a case bounds, and a column for each pair, under a heading row. Only the first few pairs
/// have one.
text_table recovery_times(const result_list& results);

}  // namespace iop
