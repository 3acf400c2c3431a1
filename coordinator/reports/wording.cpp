#include "coordinator/reports/wording.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {

std::string one_line(std::string_view text, std::size_t limit) {
    const auto continues_character = [](char byte) { return (static_cast<unsigned char>(byte) & 0xc0U) == 0x80; };
    auto line = printable(trim(text));
    std::ranges::replace_if(
        line, [](char c) { return c == '\n' || c == '\t'; }, ' ');
    if (line.size() <= limit) return line;
    while (limit > 0 && continues_character(line[limit])) --limit;
    return line.substr(0, limit) + "...";
}

std::string seconds_text(duration elapsed) {
    const auto rounded = std::chrono::round<std::chrono::milliseconds>(std::max(elapsed, duration{}));
    return fmt::format("{}.{:03}", rounded / 1s, (rounded % 1s).count());
}

std::string outcome_label(outcome_kind outcome) {
    auto label = name_of(outcome);
    for (char& c : label) {
        if (c >= 'a' && c <= 'z') c = static_cast<char>(c - 'a' + 'A');
    }
    return label;
}

std::string pair_text(const result& subject) {
    if (subject.sender.empty() && subject.receiver.empty()) return {};
    return one_line(subject.sender) + " -> " + one_line(subject.receiver);
}

std::string painted(const std::string& text, outcome_kind outcome, bool colour) {
    constexpr auto green = "32";
    constexpr auto bold_red = "1;31";
    constexpr auto yellow = "33";
    if (!colour) return text;
    const bool bad = outcome == outcome_kind::fail || outcome == outcome_kind::error;
    return fmt::format("\x1b[{}m{}\x1b[0m", outcome == outcome_kind::pass ? green : bad ? bold_red : yellow, text);
}

std::string aligned(const labelled_lines& lines) {
    std::size_t width = 0;
    for (const auto& [label, value] : lines) width = std::max(width, one_line(label).size());
    std::string text;
    for (const auto& [label, value] : lines) {
        text += fmt::format("  {:{}}  ", one_line(label), width);
        for (const char c : printable(trim(value))) {
            text += c;
            if (c == '\n') text.append(width + 4, ' ');
        }
        text += '\n';
    }
    return text;
}

}  // namespace iop
