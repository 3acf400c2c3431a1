#pragma once

#include <optional>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

#include "support/text/duration.hpp"
#include "support/text/enum_names.hpp"
#include "support/text/number_ranges.hpp"
#include "support/text/spelling.hpp"

/// The members of the model's types as the text that users write. Reading throws `input_error`.
namespace iop {

inline void read_text(std::string_view text, std::string& value) { value = text; }
inline void read_text(std::string_view text, bool& value) { value = parse_boolean(text); }
inline void read_text(std::string_view text, duration& value) { value = parse_duration(text); }
inline void read_text(std::string_view text, std::vector<std::string>& value) { value = split(text, ','); }
inline void read_text(std::string_view text, std::int64_t& value) { value = parse_integer(text); }
inline void read_text(std::string_view text, std::vector<std::int64_t>& value) { value = parse_ranges(text); }

inline void read_text(std::string_view text, int& value) {
    const auto spelt = plain_spelling(text);
    const auto wide = spelt == "length_unlimited" || spelt == "unlimited" ? 0 : parse_integer(text);
    if (!std::in_range<int>(wide)) throw input_error(std::to_string(wide) + " does not fit in 32 bits");
    value = static_cast<int>(wide);
}

/// Reads a number of bytes into `value`.
struct size_of {
    std::int64_t& value;
};
inline void read_text(std::string_view text, size_of& size) { size.value = parse_size(text); }

template <named_enum Enum>
void read_text(std::string_view text, Enum& value) {
    value = enum_named<Enum>(plain_spelling(text));
}

template <named_enum Enum>
void read_text(std::string_view text, std::vector<Enum>& values) {
    values.clear();
    for (const auto& piece : split(text, ',')) read_text(piece, values.emplace_back());
}

template <class T>
void read_text(std::string_view text, std::optional<T>& value) {
    read_text(text, value.emplace());
}

inline std::string text_of(const std::string& value) { return value; }
inline std::string text_of(bool value) { return value ? "true" : "false"; }
inline std::string text_of(duration value) { return format_duration(value); }
inline std::string text_of(const std::vector<std::string>& value) { return join(value, ","); }
inline std::string text_of(std::int64_t value) { return std::to_string(value); }
inline std::string text_of(int value) { return std::to_string(value); }
inline std::string text_of(const std::vector<std::int64_t>& value) { return format_ranges(value); }
inline std::string text_of(size_of size) { return text_of(size.value); }

template <named_enum Enum>
std::string text_of(Enum value) {
    return name_of(value);
}

template <named_enum Enum>
std::string text_of(const std::vector<Enum>& values) {
    std::string text;
    for (const auto each : values) text += (text.empty() ? "" : ",") + name_of(each);
    return text;
}

template <class T>
std::string text_of(const std::optional<T>& value) {
    return value ? text_of(*value) : "";
}

/// What may be written for it, in Markdown.
template <class Value>
std::string values_text() {
    if constexpr (named_enum<Value>) {
        const auto names = names_of(Value{});
        return "`" + join({names.begin(), names.end()}, "`, `") + "`";
    } else if constexpr (requires(Value value) { value.has_value(); }) {
        return values_text<typename Value::value_type>();
    } else if constexpr (std::is_same_v<Value, bool>) {
        return "`true`, `false`";
    } else if constexpr (std::is_integral_v<Value> || std::is_same_v<Value, size_of>) {
        return "A number";
    } else {
        return std::is_same_v<Value, duration> ? "A duration" : std::is_same_v<Value, std::string> ? "Text" : "A list";
    }
}

/// `name=value` for each member of `model` that is not at its default.
template <class Model>
std::vector<std::string> changed_fields(const Model& model) {
    std::vector<std::string> changed;
    Model::members([&](const char* name, auto member) {
        static const Model defaults{};
        if (model.*member != defaults.*member) changed.push_back(std::string(name) + "=" + text_of(model.*member));
    });
    return changed;
}

}  // namespace iop
