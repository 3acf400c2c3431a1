#include "coordinator/reports/markdown.hpp"

#include <algorithm>

#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

bool is_letter_or_digit(std::string_view text, std::size_t index) {
    return index < text.size() && is_plain_word(text.substr(index, 1), "");
}

bool needs_backslash(std::string_view line, std::size_t index) {
    const auto before = line.substr(0, index);
    // What starts a list, a rule or a heading matters only at the start.
    const bool is_at_start = before.find_first_not_of("0123456789") == std::string_view::npos;
    switch (line[index]) {
        case '_': return index == 0 || !is_letter_or_digit(line, index - 1) || !is_letter_or_digit(line, index + 1);
        case ':': return index + 1 < line.size() && line[index + 1] != ' ';
        case '.': return is_at_start || before.ends_with("www");
        case ')':
        case '-':
        case '+':
        case '=': return is_at_start;
        default: return std::string_view("\\`*[]#|~$@!{}").find(line[index]) != std::string_view::npos;
    }
}

}  // namespace

std::vector<std::size_t> widths_of_text(const text_table& rows) {
    return widths_of(rows, [](const std::string& cell) { return one_line(cell).size(); });
}

std::string markdown_text(std::string_view text) {
    const auto line = one_line(text);
    std::string escaped;
    for (std::size_t i = 0; i < line.size(); ++i) {
        // Not every renderer takes a backslash before these three.
        switch (line[i]) {
            case '&': escaped += "&amp;"; break;
            case '<': escaped += "&lt;"; break;
            case '>': escaped += "&gt;"; break;
            default:
                if (needs_backslash(line, i)) escaped += '\\';
                escaped += line[i];
        }
    }
    return escaped;
}

std::string markdown_table(const text_table& rows) {
    std::string table;
    for (const auto& row : rows) {
        for (const auto& cell : row) table += "| " + markdown_text(cell) + " ";
        table += "|\n";
        if (&row == &rows.front()) table += "|" + join(std::vector<std::string>(row.size(), "---"), "|") + "|\n";
    }
    return table;
}

}  // namespace iop
