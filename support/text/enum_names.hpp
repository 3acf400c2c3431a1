#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/text/input_error.hpp"
#include "support/text/text.hpp"

namespace iop {

/// An enum with a `names_of(E)` overload that lists its values' names in order, as files and protocols spell them.
template <class Enum>
concept named_enum = requires(Enum value) {
    names_of(value);
};

template <named_enum Enum>
std::string name_of(Enum value) {
    return names_of(value).at(static_cast<std::size_t>(value));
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
