#pragma once

#include <type_traits>
#include <variant>

#include "support/text/input_error.hpp"
#include "support/text/text.hpp"

/// For a variant whose alternatives each have a static `name`, by which files and protocols know them.
namespace iop {

template <class... Lambdas>
struct overloaded : Lambdas... {
    using Lambdas::operator()...;
};
template <class... Lambdas>
overloaded(Lambdas...) -> overloaded<Lambdas...>;

template <class Type, class... Choices>
concept one_of = (std::is_same_v<Type, Choices> || ...);

/// Calls `visit` with a default value of each alternative.
template <class Variant>
void for_each_alternative(auto&& visit) {
    [&]<class... Each>(std::variant<Each...>*) { (visit(Each{}), ...); }(static_cast<Variant*>(nullptr));
}

template <class Variant>
std::vector<std::string> alternative_names() {
    std::vector<std::string> names;
    for_each_alternative<Variant>([&](const auto& each) { names.emplace_back(each.name); });
    return names;
}

/// Throws `input_error` with the nearest valid name.
template <class Variant>
Variant alternative_named(std::string_view name) {
    Variant found;
    bool exists = false;
    for_each_alternative<Variant>([&]<class Each>(const Each&) {
        if (name != Each::name) return;
        found.template emplace<Each>();
        exists = true;
    });
    if (!exists) throw input_error(unknown_name("value", name, alternative_names<Variant>()));
    return found;
}

/// Like `std::get_if`, but `Wanted` may also be a base of several alternatives.
template <class Wanted, class... Each>
const Wanted* find_alternative(const std::variant<Each...>& held) {
    const Wanted* found = nullptr;
    const auto look_at = [&]<class One>(One*) {
        if constexpr (std::is_base_of_v<Wanted, One>) found = found != nullptr ? found : std::get_if<One>(&held);
    };
    (look_at(static_cast<Each*>(nullptr)), ...);
    return found;
}

}  // namespace iop
