#include "circuits/types/values.hpp"

#include <fmt/core.h>

#include "support/json/json_fields.hpp"

namespace iop {
namespace {

constexpr std::size_t max_values_size = 64U << 10U;

/// The library's own comparison takes the largest unsigned number for -1.
bool are_equal(const nlohmann::json& one, const nlohmann::json& other) {
    if (one.is_number_integer() && other.is_number_integer()) return one.dump() == other.dump();
    if (!one.is_structured()) return one == other;
    if (one.type() != other.type() || one.size() != other.size()) return false;
    for (auto left = one.begin(), right = other.begin(); left != one.end(); ++left, ++right) {
        if ((one.is_object() && left.key() != right.key()) || !are_equal(*left, *right)) return false;
    }
    return true;
}

}  // namespace

void require_values(const std::string& text) {
    if (text.size() > max_values_size) throw input_error(fmt::format("values are at most {} bytes", max_values_size));
    const auto parsed = parse_json(text);
    if (!parsed.is_object() || parsed.empty()) throw input_error(R"(values are a JSON object such as {"a": 1})");
}

std::optional<std::string> find_difference(const std::string& expected, const std::string& actual) {
    const auto wanted = parse_json(expected);
    const auto held = parse_json(actual.empty() ? "{}" : actual);
    for (auto member = wanted.begin(); member != wanted.end(); ++member) {
        const auto found = held.find(member.key());
        if (found == held.end()) return fmt::format("no member '{}'", member.key());
        if (!are_equal(*member, *found))
            return fmt::format("{} = {:.200}, not {:.200}", member.key(), dump_json(*found), dump_json(*member));
    }
    return std::nullopt;
}

}  // namespace iop
