#pragma once

#include <charconv>
#include <cmath>
#include <cstdlib>
#include <cstring>
#include <limits>

#include "client/drivers/runtime/samples/members.hpp"
#include "support/json/json_fields.hpp"

// Copies between JSON and the generated types of any library, as `docs/drivers.md` defines values. Memory for C structs
// comes from `malloc`.
namespace iop::member_values {

using nlohmann::json;

template <class T>
concept c_text = std::is_same_v < std::decay_t<T>,
char* > ;
template <class T>
concept cpp_text = requires(T text) {
    text.c_str();
};
template <class T>
concept c_sequence = requires(T sequence) {
    sequence._buffer;
};
template <class T>
concept collection = requires(T& items) {
    std::begin(items);
};
template <class T>
concept choice = requires(T value) {
    value._u;
}
|| requires(T value) { value._d(); };

/// The shortest text that reads back as `value`. It stays text where JSON has no such number.
template <std::floating_point T>
json render_real(T value) {
    std::array<char, 64> digits{};
    std::string text(digits.data(), std::to_chars(digits.begin(), digits.end(), value).ptr);
    if (!std::isfinite(value) || sizeof value > sizeof(double) || (value == 0 && std::signbit(value))) return text;
    return std::strtod(text.c_str(), nullptr);
}

template <class T>
json render(T& value) {
    auto result = collection<T> || c_sequence<T> ? json::array() : json::object();
    const auto add_member = [&](const char* name, auto& member) { result[name] = render(member); };
    if constexpr (std::is_same_v<T, char>) {
        return static_cast<unsigned char>(value);
    } else if constexpr (std::is_enum_v<T> || std::is_same_v<T, wchar_t>) {
        return static_cast<std::int64_t>(value);
    } else if constexpr (std::is_floating_point_v<T>) {
        return render_real(value);
    } else if constexpr (std::is_integral_v<T>) {
        return value;
    } else if constexpr (c_text<T>) {
        const char* text = value;
        return text == nullptr ? "" : text;
    } else if constexpr (cpp_text<T>) {
        return value.c_str();
    } else if constexpr (c_sequence<T>) {
        for (std::uint32_t i = 0; i < value._length; ++i) result.push_back(render(value._buffer[i]));
    } else if constexpr (collection<T>) {
        for (auto& item : value) result.push_back(render(item));
    } else if constexpr (choice<T>) {
        for_selected_branch(
            value, [](const char*, bool is_current) { return is_current; }, add_member);
    } else {
        for_each_member(value, add_member);
    }
    return result;
}

template <class T>
void assign(const json& source, T& value);

template <class T>
void assign_scalar(const json& source, T& value) {
    if constexpr (std::is_floating_point_v<T>) {
        const auto text = source.is_string() ? source.get<std::string>() : source.dump();
        char* end = nullptr;
        value = static_cast<T>(source.is_number() ? source.get<double>() : std::strtold(text.c_str(), &end));
        json_detail::require(source.is_number() || (!text.empty() && end == text.c_str() + text.size()), "a number");
    } else {
        using plain =
            std::conditional_t<std::is_same_v<T, char>, std::uint8_t,
                               std::conditional_t<std::is_enum_v<T> || std::is_same_v<T, wchar_t>, std::uint16_t, T>>;
        plain read{};
        json_detail::read(source, read, true);
        value = static_cast<T>(read);
    }
}

template <class T>
void assign_text(const json& source, T& value) {
    std::string text;
    json_detail::read(source, text, true);
    if constexpr (std::is_array_v<T>) {
        value[text.copy(value, sizeof value - 1)] = '\0';
    } else if constexpr (std::is_pointer_v<T>) {
        value = strdup(text.c_str());
    } else {
        value = text;
    }
    json_detail::require(render(value) == source, "a string within its bound");
}

template <class T>
void assign_items(const json& source, T& value) {
    json_detail::require(source.is_array(), "an array");
    const auto length = static_cast<std::uint32_t>(source.size());
    if constexpr (c_sequence<T>) {
        value = {length, length, static_cast<decltype(value._buffer)>(std::calloc(length + 1, sizeof *value._buffer)),
                 true};
        for (std::uint32_t i = 0; i < length; ++i) assign(source[i], value._buffer[i]);
    } else {
        if constexpr (requires { value.resize(length); }) value.resize(length);
        json_detail::require(std::size(value) == length, "an array of the declared length");
        for (std::uint32_t i = 0; i < length; ++i) assign(source[i], value[i]);
    }
}

template <class T>
void assign_members(const json& source, T& value) {
    json_detail::require(source.is_object() && (!choice<T> || source.size() == 1),
                         choice<T> ? "an object with one member" : "an object");
    std::vector<std::string> known;
    const auto is_given = [&](const char* name, bool /*is_current*/) {
        return source.contains(known.emplace_back(name));
    };
    const auto assign_member = [&](const char* name, auto& member) {
        try {
            if (choice<T> || is_given(name, true)) assign(source.at(name), member);
        } catch (const input_error& cause) {
            json_detail::rethrow_within(name, cause);
        }
    };
    if constexpr (choice<T>) {
        for_selected_branch(value, is_given, assign_member);
    } else {
        for_each_member(value, assign_member);
    }
    json_detail::refuse_unknown_members(source, known);
}

/// Throws `input_error` for a member that the type lacks, or a value that does not fit.
template <class T>
void assign(const json& source, T& value) {
    if constexpr (std::is_arithmetic_v<T> || std::is_enum_v<T>) {
        assign_scalar(source, value);
    } else if constexpr (c_text<T> || cpp_text<T>) {
        assign_text(source, value);
    } else if constexpr (c_sequence<T> || collection<T>) {
        assign_items(source, value);
    } else {
        assign_members(source, value);
    }
}

template <class Struct>
void store(const std::string& values, void* data) {
    assign(parse_json(values), *static_cast<Struct*>(data));
}

template <class Struct>
std::string load(void* data) {
    return dump_json(render(*static_cast<Struct*>(data)));
}

}  // namespace iop::member_values
