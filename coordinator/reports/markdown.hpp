#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace iop {

using text_table = std::vector<std::vector<std::string>>;

/// One line that Markdown shows as it is, in a paragraph or in a table.
std::string markdown_text(std::string_view text);

/// The first row is the heading. The cells are plain text.
std::string markdown_table(const text_table& rows);

}  // namespace iop
