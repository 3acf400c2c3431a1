#pragma once

#include <map>
#include <nlohmann/json.hpp>
#include <optional>
#include <type_traits>
#include <utility>

#include "support/json/json.hpp"
#include "support/text/alternatives.hpp"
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
nlohmann::json write(const T& value);
template <class T>
void read(const nlohmann::json& source, T& value, bool strict);

/// The alternatives of any other variant are told apart by their owner's `empty_details`.
template <class Variant>
concept has_named_alternatives = requires {
    std::variant_alternative_t<0, Variant>::name;
};

template <class T>
void write_members(const T& value, nlohmann::json& object) {
    T::members([&](const char* name, auto member) {
        static const T defaults{};
        const auto& item = value.*member;
        using type = std::decay_t<decltype(item)>;
        if constexpr (is_a<type, std::variant>) {
            std::visit(
                [&](const auto& held) {
                    if constexpr (has_named_alternatives<type>) object[name] = held.name;
                    write_members(held, object);
                },
                item);
        } else {
            if constexpr (requires { item.empty(); }) {
                if (item.empty() && (defaults.*member).empty()) return;
            }
            if constexpr (is_a<type, std::optional>) {
                if (!item) return;
            } else if constexpr (!is_a<type, std::vector> && requires { item == item; }) {
                if (item == defaults.*member) return;
            }
            object[name] = write(item);
        }
    });
}

void clear_details(const auto& owner, auto& details) { details = owner.empty_details(); }

/// Returns how many of the object's members it took.
template <class T>
std::size_t read_members(const nlohmann::json& source, T& value, bool strict) {
    std::size_t found = 0;
    for_each_member(value, [&]<class Item>(const char* name, Item& item) {
        if constexpr (is_a<Item, std::variant> && !has_named_alternatives<Item>) {
            clear_details(value, item);
        } else if (const auto given = source.find(name); given != source.end()) {
            ++found;
            try {
                if constexpr (is_a<Item, std::variant>) {
                    require(given->is_string(), "a string");
                    item = alternative_named<Item>(given->template get_ref<const std::string&>());
                } else {
                    read(*given, item, strict);
                }
            } catch (const input_error& cause) {
                rethrow_within(name, cause);
            }
        }
        if constexpr (is_a<Item, std::variant>)
            std::visit([&](auto& held) { found += read_members(source, held, strict); }, item);
    });
    return found;
}

/// With those of every alternative: version 1 of the protocols lets each step have the members of any other.
template <class T>
void list_members(const T& value, std::vector<std::string>& names) {
    for_each_member(value, [&]<class Item>(const char* name, const Item&) {
        if (std::find(names.begin(), names.end(), name) == names.end()) names.emplace_back(name);
        if constexpr (is_a<Item, std::variant>)
            for_each_alternative<Item>([&](const auto& each) { list_members(each, names); });
    });
}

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
    } else if constexpr (is_a<T, std::pair>) {
        return nlohmann::json::array({write(value.first), write(value.second)});
    } else {
        auto object = nlohmann::json::object();
        write_members(value, object);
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
    } else if constexpr (is_a<T, std::pair>) {
        require(source.is_array() && source.size() == 2, "an array of two");
        read(source.front(), value.first, strict);
        read(source.back(), value.second, strict);
    } else {
        require(source.is_object(), "an object");
        if (read_members(source, value, strict) != source.size() && strict) {
            std::vector<std::string> known;
            list_members(value, known);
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
