#pragma once

#include <map>
#include <nlohmann/json.hpp>
#include <optional>
#include <type_traits>
#include <utility>

#include "support/json/json.hpp"
#include "support/text/duration.hpp"
#include "support/text/enum_names.hpp"
#include "support/text/size_limits.hpp"

namespace iop {

struct role;
struct role_report;

/// Parses one JSON value, refusing deep nesting. Throws `input_error`.
nlohmann::json parse_json(std::string_view text);

/// One line. Invalid UTF-8 is replaced.
std::string dump_json(const nlohmann::json& value);

namespace json_detail {

template <class T, template <class...> class Template>
constexpr bool is_a = false;
template <template <class...> class Template, class... Arguments>
constexpr bool is_a<Template<Arguments...>, Template> = true;

void require(bool holds, const char* expected);
[[noreturn]] void rethrow_within(const char* member, const input_error& cause);
void refuse_unknown_members(const nlohmann::json& object, const std::vector<std::string>& known);

template <class T>
nlohmann::json write(const T& value) {
    if constexpr (named_enum<T>) {
        return name_of(value);
    } else if constexpr (std::is_same_v<T, duration>) {
        return value.count();
    } else if constexpr (std::is_arithmetic_v<T> || std::is_same_v<T, std::string>) {
        return value;
    } else if constexpr (is_a<T, std::optional>) {
        return value ? write(*value) : nlohmann::json();
    } else if constexpr (is_a<T, std::vector>) {
        auto array = nlohmann::json::array();
        for (const auto& item : value) array.push_back(write(item));
        return array;
    } else if constexpr (is_a<T, std::map>) {
        auto object = nlohmann::json::object();
        for (const auto& [name, item] : value) object[name] = write(item);
        return object;
    } else {
        static const T defaults{};
        auto object = nlohmann::json::object();
        T::fields([&](const char* name, auto member) {
            const auto& item = value.*member;
            if constexpr (requires { item.empty(); }) {
                if (item.empty() && (defaults.*member).empty()) return;
            }
            if constexpr (!is_a<std::decay_t<decltype(item)>, std::vector> && requires { item == item; }) {
                if (item == defaults.*member) return;
            }
            object[name] = write(item);
        });
        return object;
    }
}

template <class T>
void read(const nlohmann::json& source, T& value, bool strict) {
    if constexpr (named_enum<T>) {
        require(source.is_string(), "a string");
        value = enum_named<T>(source.get_ref<const std::string&>());
    } else if constexpr (std::is_same_v<T, duration>) {
        duration::rep count = 0;
        read(source, count, strict);
        value = duration(count);
    } else if constexpr (std::is_same_v<T, bool>) {
        require(source.is_boolean(), "true or false");
        value = source.get<bool>();
    } else if constexpr (std::is_integral_v<T>) {
        require(source.is_number_unsigned()
                    ? std::in_range<T>(source.get<std::uint64_t>())
                    : source.is_number_integer() && std::in_range<T>(source.get<std::int64_t>()),
                "an integer in range");
        value = source.get<T>();
    } else if constexpr (std::is_floating_point_v<T>) {
        require(source.is_number(), "a number");
        value = source.get<T>();
    } else if constexpr (std::is_same_v<T, std::string>) {
        require(source.is_string(), "a string");
        value = source.get_ref<const std::string&>();
    } else if constexpr (is_a<T, std::optional>) {
        if (!source.is_null()) read(source, value.emplace(), strict);
    } else if constexpr (is_a<T, std::vector>) {
        require(source.is_array(), "an array");
        value.clear();
        for (const auto& item : source) read(item, value.emplace_back(), strict);
    } else if constexpr (is_a<T, std::map>) {
        require(source.is_object(), "an object");
        for (auto item = source.begin(); item != source.end(); ++item) read(*item, value[item.key()], strict);
    } else {
        require(source.is_object(), "an object");
        std::size_t found = 0;
        T::fields([&](const char* name, auto member) {
            const auto item = source.find(name);
            if (item == source.end()) return;
            ++found;
            try {
                read(*item, value.*member, strict);
            } catch (const input_error& cause) {
                rethrow_within(name, cause);
            }
        });
        if (strict && found != source.size()) {
            std::vector<std::string> known;
            T::fields([&](const char* name, auto) { known.emplace_back(name); });
            refuse_unknown_members(source, known);
        }
    }
}

}  // namespace json_detail

template <class Model>
nlohmann::json to_json_value(const Model& value) {
    return json_detail::write(value);
}

template <class Model>
Model from_json_value(const nlohmann::json& source) {
    if constexpr (std::is_same_v<Model, role>) refuse_oversized_role(source);
    if constexpr (std::is_same_v<Model, role_report>) refuse_oversized_report(source);
    Model value{};
    json_detail::read(source, value, std::is_same_v<Model, role>);
    return value;
}

template <class Model>
std::string to_json_text(const Model& value) {
    return dump_json(to_json_value(value));
}

template <class Model>
Model from_json_text(std::string_view text) {
    return from_json_value<Model>(parse_json(text));
}

}  // namespace iop
