#pragma once

#include "coordinator/reports/comparing/comparison.hpp"

namespace iop {

/// Both end in a verdict, and show at most `most_rows` of each list.
std::string comparison_text(const std::vector<change_list>& changes, std::size_t most_rows);
std::string comparison_markdown(const std::vector<change_list>& changes, std::size_t most_rows);

}  // namespace iop
