#pragma once

#include <string>
#include <string_view>
#include <utility>
#include <vector>

#include "coordinator/record/tally.hpp"

namespace iop {

using labelled_lines = std::vector<std::pair<std::string, std::string>>;

/// `printable` text with spaces for line breaks and tabs, cut to `limit` bytes and an ellipsis.
std::string one_line(std::string_view text, std::size_t limit = 1000);

/// Broken at spaces into lines that a terminal can show, of which all but the first are indented.
std::string wrapped(std::string_view text);

/// "0.052", whatever the locale.
std::string seconds_text(duration elapsed);

/// "PASS", "KNOWN-ISSUE".
std::string outcome_label(outcome_kind outcome);

/// "fastdds -> cyclone", or nothing for a result of the run itself.
std::string pair_text(const result& subject);

std::string case_name(const result& subject);

/// "fastdds 2.9.1", or "lab-3 (fastdds 2.9.1)".
std::string client_text(const run_summary& run, const std::string& name);

/// "1 result", "2 results".
std::string count_of(std::size_t count, std::string_view noun);

/// "a, b, c, d and 43 more".
std::string some_names(const result_list& results, std::string (*name_of)(const result&));

/// "188 results in 4.100s: 164 pass, 24 unsupported".
std::string totals_text(const run_summary& run, const tally& counts, bool strict);

/// `text` in the outcome's terminal colour, if `colour` is set.
std::string painted(const std::string& text, outcome_kind outcome, bool colour);

/// Indented labels with their values in a column; the further lines of a value stay in that column.
std::string aligned(const labelled_lines& lines);

}  // namespace iop
