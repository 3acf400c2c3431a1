#pragma once

#include "coordinator/reports/answer/answer.hpp"

namespace iop {

/// For the end of the terminal's output. However many pairs and problems there are, it fits on one screen.
std::string answer_text(const answer& found, bool colour);

/// Every problem of every pair on a line, for what stands above that.
std::string problem_list(const answer& found);

/// The answer for the top of `summary.md`, and the text to paste for further down.
std::string answer_markdown(const answer& found);
std::string cures_markdown(const answer& found);

}  // namespace iop
