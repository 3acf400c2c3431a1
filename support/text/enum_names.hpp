#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/text/described.hpp"
#include "support/text/input_error.hpp"
#include "support/text/text.hpp"

namespace iop {

/// An `IOP_ENUM`, or one with a `names_of` overload of its own because its spellings are no identifiers.
template <class Enum>
concept named_enum = requires(Enum value) {
    names_of(value);
};

template <named_enum Enum>
std::string name_of(Enum value) {
    return std::string(names_of(value).at(static_cast<std::size_t>(value)));
}

template <named_enum Enum>
constexpr auto values_of() {
    std::array<Enum, names_of(Enum{}).size()> values{};
    for (std::size_t i = 0; i < values.size(); ++i) values.at(i) = static_cast<Enum>(i);
    return values;
}

/// Throws `input_error` with the nearest valid name.
template <named_enum Enum>
Enum enum_named(std::string_view name) {
    const auto names = names_of(Enum{});
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (name == names.at(i)) return static_cast<Enum>(i);
    }
    throw input_error(unknown_name("value", name, {names.begin(), names.end()}));
}

}  // namespace iop
