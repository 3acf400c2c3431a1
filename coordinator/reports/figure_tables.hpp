#pragma once

#include "coordinator/record/spread.hpp"
#include "coordinator/record/tally.hpp"
#include "coordinator/reports/markdown.hpp"

namespace iop {

/// "102k (98.1k to 104k)", or for one round just its value.
std::string spread_text(const spread& found);

/// For each measured case a table with a row for each figure and a column for each pair, or several if it has many
/// pairs. The last row has the ratios to the first pair, each taken within a round.
std::vector<text_table> figure_tables(const result_list& results);

}  // namespace iop
