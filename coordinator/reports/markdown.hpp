#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace iop {

/// One line that Markdown shows as it is, in a paragraph or in a table.
std::string markdown_text(std::string_view text);

/// The first row is the heading. The cells are plain text.
std::string markdown_table(const std::vector<std::vector<std::string>>& rows);

}  // namespace iop
