#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace iop {

std::string_view trim(std::string_view text);
std::string lower_case(std::string_view text);

/// The trimmed pieces between separators. Empty text has none.
std::vector<std::string> split(std::string_view text, char separator);
std::string join(const std::vector<std::string>& pieces, std::string_view separator);

std::vector<std::string> keys_of(const std::map<std::string, std::string>& map);

/// Not empty, and made of ASCII letters, digits and `punctuation` alone.
bool is_plain_word(std::string_view text, std::string_view punctuation);

/// Shell-style matching with `*`, `?` and `[...]`.
bool matches_glob(const std::string& pattern, const std::string& text);
bool matches_any(const std::vector<std::string>& patterns, const std::string& text);

/// "unknown WHAT 'NAME'; did you mean 'NEAREST'?", if that is close, and with the whole list when it is short.
std::string unknown_name(std::string_view what, std::string_view name, const std::vector<std::string>& valid);

/// Whether `typed` is so near to `name` that it was likely meant to be that.
bool is_slip_for(std::string_view typed, std::string_view name);

/// All three throw `input_error`. A size may end in `K` for 1,024 or `M` for 1,048,576.
std::int64_t parse_size(std::string_view text);
std::int64_t parse_integer(std::string_view text);
bool parse_boolean(std::string_view text);

/// Replaces invalid UTF-8, and control characters other than tab and newline, with U+FFFD.
std::string printable(std::string_view text);

/// Without the escape sequences that colour a terminal.
std::string without_colours(std::string_view text);

/// One word for a POSIX shell, quoted only when it has to be.
std::string shell_word(std::string_view text);

/// "1 sample", "2 samples".
std::string counted(std::int64_t count, std::string_view noun);

}  // namespace iop
