#pragma once

#include <charconv>
#include <concepts>
#include <cstdint>
#include <string>
#include <string_view>

#include "support/text/input_error.hpp"

// A sample's key is text. In a type whose key is an integer, the text is that integer in decimal.
namespace iop {

/// The view is valid until this thread's next call.
inline std::string_view key_text(std::int64_t key) {
    thread_local std::string text;
    text = std::to_string(key);
    return text;
}

/// Throws `input_error` for text that a reader would not get back as it is. A step without an instance has no text.
template <std::signed_integral Integer>
Integer integer_key(std::string_view text) {
    Integer key = 0;
    if (text.empty()) return key;
    std::from_chars(text.data(), text.data() + text.size(), key);
    if (std::to_string(key) == text) return key;
    throw input_error("the key '" + std::string(text) + "' is not a decimal integer of " +
                      std::to_string(8 * sizeof key) + " bits, which its type needs");
}

/// Throws `input_error` unless `type` can hold `key`. A stream that met such a key would end the process.
inline void require_key_fits(std::string_view type, std::string_view key) {
    if (type == "Int32Keyed") integer_key<std::int32_t>(key);
    if (type == "Int64Keyed") integer_key<std::int64_t>(key);
}

}  // namespace iop
