#pragma once

#include <algorithm>
#include <string>
#include <string_view>
#include <vector>

namespace iop {

using text_table = std::vector<std::vector<std::string>>;

/// Of each column, from `width_of` each of its cells.
std::vector<std::size_t> widths_of(const auto& rows, const auto& width_of) {
    std::vector<std::size_t> widths(rows.front().size());
    for (const auto& row : rows) {
        for (std::size_t i = 0; i < row.size(); ++i) widths[i] = std::max(widths[i], width_of(row[i]));
    }
    return widths;
}

/// Of each column, once its cells are on one line.
std::vector<std::size_t> widths_of_text(const text_table& rows);

/// One line that Markdown shows as it is, in a paragraph or in a table.
std::string markdown_text(std::string_view text);

/// The first row is the heading. The cells are plain text.
std::string markdown_table(const text_table& rows);

}  // namespace iop
