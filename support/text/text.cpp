#include "support/text/text.hpp"

#include <fmt/core.h>
#include <fnmatch.h>

#include <algorithm>
#include <charconv>
#include <numeric>

#include "support/text/input_error.hpp"

namespace iop {
namespace {

/// Longer text is cut before it is compared or quoted, so that bad input stays cheap.
constexpr std::size_t longest_name = 100;

std::size_t edit_distance(std::string_view a, std::string_view b) {
    std::vector<std::size_t> row(b.size() + 1);
    std::iota(row.begin(), row.end(), 0);
    for (const char from : a) {
        std::size_t diagonal = row[0]++;
        for (std::size_t j = 1; j <= b.size(); ++j) {
            const std::size_t replaced = diagonal + (from == b[j - 1] ? 0 : 1);
            diagonal = row[j];
            row[j] = std::min({replaced, row[j] + 1, row[j - 1] + 1});
        }
    }
    return row.back();
}

/// The length of the character at the start of `text`, or 0 if XML 1.0 or a terminal must not see it.
std::size_t printable_length(std::string_view text) {
    const auto lead = static_cast<unsigned char>(text.front());
    if (lead < 0x80) return (lead >= 0x20 && lead != 0x7f) || lead == '\n' || lead == '\t' ? 1 : 0;
    const std::size_t length = lead >= 0xf0 ? 4 : lead >= 0xe0 ? 3 : 2;
    if (lead < 0xc2 || lead > 0xf4 || text.size() < length) return 0;
    char32_t code = lead & (0x7fU >> length);
    for (const char byte : text.substr(1, length - 1)) {
        if ((static_cast<unsigned char>(byte) & 0xc0U) != 0x80) return 0;
        code = code << 6U | (static_cast<unsigned char>(byte) & 0x3fU);
    }
    const char32_t lowest = length == 4 ? 0x10000 : length == 3 ? 0x800 : 0xa0;
    const bool excluded = (code >= 0xd800 && code <= 0xdfff) || code == 0xfffe || code == 0xffff || code > 0x10ffff;
    return code < lowest || excluded ? 0 : length;
}

}  // namespace

std::string_view trim(std::string_view text) {
    constexpr std::string_view blanks = " \t\r\n";
    const auto first = text.find_first_not_of(blanks);
    if (first == std::string_view::npos) return {};
    return text.substr(first, text.find_last_not_of(blanks) - first + 1);
}

std::string lower_case(std::string_view text) {
    std::string lower(text);
    for (char& c : lower) {
        if (c >= 'A' && c <= 'Z') c = static_cast<char>(c - 'A' + 'a');
    }
    return lower;
}

std::vector<std::string> split(std::string_view text, char separator) {
    std::vector<std::string> pieces;
    if (trim(text).empty()) return pieces;
    for (std::size_t start = 0; start <= text.size();) {
        const auto end = std::min(text.find(separator, start), text.size());
        pieces.emplace_back(trim(text.substr(start, end - start)));
        start = end + 1;
    }
    return pieces;
}

std::string join(const std::vector<std::string>& pieces, std::string_view separator) {
    std::string joined;
    for (const auto& piece : pieces) {
        if (&piece != &pieces.front()) joined += separator;
        joined += piece;
    }
    return joined;
}

std::vector<std::string> keys_of(const std::map<std::string, std::string>& map) {
    std::vector<std::string> keys;
    keys.reserve(map.size());
    for (const auto& [key, value] : map) keys.push_back(key);
    return keys;
}

bool is_plain_word(std::string_view text, std::string_view punctuation) {
    return !text.empty() && std::ranges::all_of(text, [&](char c) {
        return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') ||
               punctuation.find(c) != std::string_view::npos;
    });
}

bool matches_glob(const std::string& pattern, const std::string& text) {
    return fnmatch(pattern.c_str(), text.c_str(), 0) == 0;
}

bool matches_any(const std::vector<std::string>& patterns, const std::string& text) {
    return std::ranges::any_of(patterns, [&](const std::string& pattern) { return matches_glob(pattern, text); });
}

std::string unknown_name(std::string_view what, std::string_view name, const std::vector<std::string>& valid) {
    constexpr std::size_t short_list = 8;
    name = name.substr(0, longest_name);
    auto message = fmt::format("unknown {} '{}'", what, printable(name));
    if (valid.empty()) return message + "; none is allowed here";
    const auto lower = lower_case(name);
    const auto nearest = std::ranges::min_element(
        valid, {}, [&](const std::string& candidate) { return edit_distance(lower, lower_case(candidate)); });
    const bool is_part = lower.size() > 2 && lower_case(*nearest).find(lower) != std::string::npos;
    const bool is_close =
        is_part || is_slip_for(name, *nearest) || edit_distance(lower, lower_case(*nearest)) * 3 <= nearest->size();
    if (is_close) message += fmt::format("; did you mean '{}'?", *nearest);
    if ((valid.size() > 1 || !is_close) && valid.size() <= short_list)
        message += fmt::format(" (valid: {})", join(valid, ", "));
    return message;
}

bool is_slip_for(std::string_view typed, std::string_view name) {
    const auto lower = lower_case(typed.substr(0, longest_name));
    const auto meant = lower_case(name);
    return edit_distance(lower, meant) <= (meant.size() > 4 ? 2 : 1) || std::ranges::is_permutation(lower, meant);
}

std::int64_t parse_integer(std::string_view text) {
    text = trim(text);
    std::int64_t value = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), value);
    if (error != std::errc{} || end != text.data() + text.size()) {
        throw input_error(fmt::format("'{}' is not a whole number", printable(text.substr(0, longest_name))));
    }
    return value;
}

std::int64_t parse_size(std::string_view text) {
    const auto spelt = lower_case(trim(text));
    const auto digits = std::min(spelt.find_first_not_of("0123456789"), spelt.size());
    const auto unit = trim(std::string_view(spelt).substr(digits));
    const auto is_unit = [&](const std::string& letter) {
        return unit == letter || unit == letter + "b" || unit == letter + "ib";
    };
    const int shift = is_unit("m") ? 20 : is_unit("k") ? 10 : 0;
    if (digits == 0 || digits > 10 || (shift == 0 && !unit.empty() && unit != "b")) {
        throw input_error("'" + printable(text.substr(0, 60)) + "' is not a size such as 500, 64K or 1M");
    }
    return parse_integer(spelt.substr(0, digits)) << shift;
}

bool parse_boolean(std::string_view text) {
    const auto word = lower_case(trim(text));
    if (word == "true" || word == "on" || word == "yes" || word == "1") return true;
    if (word == "false" || word == "off" || word == "no" || word == "0") return false;
    throw input_error(unknown_name("value", text, {"true", "false"}));
}

std::string without_colours(std::string_view text) {
    std::string plain;
    for (auto start = text.find("\x1b["); start != std::string_view::npos; start = text.find("\x1b[")) {
        plain += text.substr(0, start);
        text.remove_prefix(std::min(text.find_first_not_of("0123456789;", start + 2), text.size() - 1) + 1);
    }
    return plain += text;
}

std::string printable(std::string_view text) {
    std::string clean;
    clean.reserve(text.size());
    while (!text.empty()) {
        const auto length = printable_length(text);
        clean += length == 0 ? "\uFFFD" : text.substr(0, length);
        text.remove_prefix(std::max<std::size_t>(length, 1));
    }
    return clean;
}

std::string shell_word(std::string_view text) {
    if (is_plain_word(text, "_-+=.,/:@")) return std::string(text);
    std::string quoted = "'";
    for (const char c : text) quoted += c == '\'' ? std::string_view("'\\''") : std::string_view(&c, 1);
    return quoted + "'";
}

std::string counted(std::int64_t count, std::string_view noun) {
    return fmt::format("{} {}{}", count, noun, count == 1 ? "" : "s");
}

}  // namespace iop
