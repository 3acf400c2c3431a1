#include "circuits/types/reading/idl_scope.hpp"

#include <fmt/core.h>
#include <ranges>

namespace iop::idl {
namespace {

std::string without_spaces(const node& spelt) {
    auto joined = spelt.string();
    std::erase_if(joined, [](char each) { return each <= ' '; });
    return joined;
}

std::optional<type_kind> primitive_named(const std::string& joined) {
    using enum type_kind;
    static const std::map<std::string, type_kind> older{
        {"short", int16},           {"unsignedshort", uint16}, {"long", int32},
        {"unsignedlong", uint32},   {"longlong", int64},       {"unsignedlonglong", uint64},
        {"longdouble", long_double}};
    if (older.contains(joined)) return older.at(joined);
    for (const auto each : {boolean, octet, char_, wchar, int8, uint8, int16, uint16, int32, uint32, int64, uint64,
                            float_, double_, string, wstring}) {
        if (name_of(each) == joined) return each;
    }
    return std::nullopt;
}

}  // namespace

std::string identifier_in(std::string_view spelt) { return std::string(spelt.substr(spelt.starts_with('_') ? 1 : 0)); }

void scope::enter(const std::string& module_name) {
    prefixes_.push_back(qualified(module_name.substr(0, 200)).substr(0, 1000) + "::");
}

bool scope::leave() {
    if (depth() == 0) return false;
    prefixes_.pop_back();
    return true;
}

std::string scope::resolve(const node& scoped, const char* what, const auto& known) {
    look_at(scoped);
    const auto spelt = without_spaces(scoped);
    auto parts = split(spelt, ':');
    std::erase(parts, "");
    std::ranges::transform(parts, parts.begin(), identifier_in);
    const auto relative = join(parts, "::");
    for (auto prefix = spelt.starts_with("::") ? prefixes_.rend() - 1 : prefixes_.rbegin(); prefix != prefixes_.rend();
         ++prefix) {
        if (known.contains(*prefix + relative)) return *prefix + relative;
    }
    constexpr std::size_t most_compared = 500;
    std::vector<std::string> near;
    for (auto each = known.begin(); each != known.end() && near.size() < most_compared; ++each) {
        std::string candidate;
        if constexpr (requires { each->first; }) {
            candidate = each->first;
        } else {
            candidate = *each;
        }
        near.push_back(candidate.substr(candidate.starts_with(prefixes_.back()) ? prefixes_.back().size() : 0));
    }
    std::erase_if(near, [&](const std::string& each) { return !is_slip_for(relative, each); });
    throw input_error(fmt::format("the {} '{:.200}' is not declared{}", what, spelt,
                                  near.empty() ? "" : "; did you mean '" + near.front() + "'?"));
}

std::string scope::type_name(const node& scoped) { return resolve(scoped, "type", types_); }

constant scope::value_of(const node& expression) {
    look_at(expression);
    return evaluate(expression, [&](const node& scoped) {
        const auto word = lower_case(scoped.string_view());
        if (word == "true" || word == "false") return constant{.number = word == "true" ? 1.0L : 0.0L};
        return constants_.at(resolve(scoped, "constant", constants_));
    });
}

std::int64_t scope::bound_of(const node& expression) {
    if (!expression.is_type<idl::expression>() && !expression.is_type<bound>())
        throw input_error("expected a bound, not a type");
    const auto value = value_of(expression).integer();
    if (value < 1 || value > INT32_MAX)
        throw input_error(fmt::format("a bound or length must be 1 to {}, not {}", INT32_MAX, value));
    return value;
}

type_ref scope::type_of(const node& spelt) {
    look_at(spelt);
    if (spelt.is_type<bound>()) {
        // Inside a template the grammar cannot tell a type's name from a constant's.
        const auto& parts = spelt.children.front()->children;
        if (spelt.children.size() > 1 || !parts.front()->is_type<scoped_name>())
            throw input_error("expected a type, not a number");
        return type_of(*parts.front());
    }
    if (!spelt.is_type<template_type>()) {
        if (const auto kind = primitive_named(without_spaces(spelt))) return {*kind};
        return {.kind = type_kind::named, .name = type_name(spelt)};
    }
    const auto word = spelt.children.front()->string();
    const auto arguments = children<template_type, words, bound>(spelt);
    const std::size_t types = word == "map" ? 2 : word == "sequence" ? 1 : 0;
    if (types == 0 && word != "string" && word != "wstring")
        throw input_error(fmt::format("DDS has no type {:.40}<...>", word));
    if (arguments.size() != types && arguments.size() != types + 1)
        throw input_error(
            fmt::format("a {} takes {}, and a bound", word, counted(static_cast<std::int64_t>(types), "type")));
    type_ref result{enum_named<type_kind>(word), arguments.size() > types ? bound_of(*arguments.back()) : 0};
    for (std::size_t index = 0; index < types; ++index) result.of.push_back(type_of(*arguments[index]));
    return result;
}

type_ref scope::type_of(const node& spelt, const node& declared) {
    auto result = type_of(spelt);
    const auto lengths = children<expression>(declared);
    if (lengths.size() > max_type_depth)
        throw input_error(fmt::format("an array has at most {} dimensions", max_type_depth));
    for (const auto& each : std::views::reverse(lengths)) result = {type_kind::array, bound_of(*each), {result}};
    return result;
}

}  // namespace iop::idl
