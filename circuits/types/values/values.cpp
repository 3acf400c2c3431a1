#include "circuits/types/values/values.hpp"

#include <fmt/core.h>

#include "circuits/types/values/value_json.hpp"

namespace iop {
namespace {

using nlohmann::json;

/// The library's own comparison takes the largest unsigned number for -1.
bool are_equal(const json& one, const json& other) {
    return one.is_number_integer() && other.is_number_integer() ? one.dump() == other.dump() : one == other;
}

std::string mismatch(const std::string& path, const json& expected, const json& actual) {
    return printable(fmt::format("{} = {:.200}, not {:.200}", path, dump_json(actual), dump_json(expected)));
}

/// Goes through two lists run by run.
std::optional<std::string> difference_in_lists(const json& expected, const json& actual, bool only_common,
                                               const std::string& path) {
    if (length_of(expected) != length_of(actual))
        return fmt::format("{} in {}, not {}", counted(length_of(actual), "element"), path, length_of(expected));
    auto next_wanted = expected.begin();
    auto next_held = actual.begin();
    element_run wanted{0};
    element_run held{0};
    for (std::int64_t index = 0; wanted.count > 0 || next_wanted != expected.end();) {
        if (wanted.count == 0) wanted = run_in(*next_wanted++);
        if (held.count == 0) held = run_in(*next_held++);
        if (auto found =
                difference_between(*wanted.element, *held.element, only_common, fmt::format("{}[{}]", path, index)))
            return found;
        const auto common = std::min(wanted.count, held.count);
        index += common;
        wanted.count -= common;
        held.count -= common;
    }
    return std::nullopt;
}

}  // namespace

element_run run_in(const json& item) {
    const auto run = item.is_object() ? item.find("*") : item.end();
    const bool is_run = run != item.end() && run->is_array() && run->size() == 2 && run->front().is_number_integer() &&
                        run->front() > 0 && run->front() <= INT32_MAX;
    return is_run ? element_run{run->front().get<std::int64_t>(), &run->back()} : element_run{1, &item};
}

json run_json(std::int64_t count, json element) {
    if (count == 1) return element;
    auto run = json::object();
    run["*"] = json::array({count, std::move(element)});
    return run;
}

std::int64_t length_of(const json& list) {
    std::int64_t length = 0;
    for (const auto& each : list) length += run_in(each).count;
    return length;
}

json real_json(long double value, type_kind kind) {
    if (kind == type_kind::float_) return real_json(static_cast<float>(value));
    return kind == type_kind::double_ ? real_json(static_cast<double>(value)) : real_json(value);
}

long double real_in(const json& value) {
    if (value.is_number()) return value.get<double>();
    const auto text = value.is_string() ? value.get<std::string>() : "";
    char* end = nullptr;
    const auto number = std::strtold(text.c_str(), &end);
    json_detail::require(!text.empty() && end == text.c_str() + text.size(), "a number");
    return number;
}

std::int64_t integer_in(const json& value, integer_range range) {
    json_detail::require(value.is_number_unsigned()
                             ? value.get<std::uint64_t>() <= range.highest()
                             : value.is_number_integer() && range.holds(value.get<std::int64_t>()),
                         "an integer in range");
    return value.get<std::int64_t>();
}

std::optional<std::string> difference_between(const json& expected, const json& actual, bool only_common,
                                              const std::string& path) {
    if (expected.is_array() && actual.is_array()) return difference_in_lists(expected, actual, only_common, path);
    if (!expected.is_object() || !actual.is_object())
        return are_equal(expected, actual) ? std::nullopt : std::optional(mismatch(path, expected, actual));
    if (actual.contains(discriminator_name) && !expected.contains(discriminator_name))
        return mismatch(path, expected, actual);
    for (auto member = expected.begin(); member != expected.end(); ++member) {
        const auto inner = path + (path.empty() ? "" : ".") + member.key();
        const auto found = actual.find(member.key());
        if (found != actual.end()) {
            if (auto difference = difference_between(*member, *found, only_common, inner)) return difference;
        } else if (!only_common) {
            return path.empty() ? fmt::format("no member '{}'", inner) : mismatch(path, expected, actual);
        }
    }
    return std::nullopt;
}

void require_values(const std::string& text) {
    if (text.size() > max_values_size) throw input_error(fmt::format("values are at most {} bytes", max_values_size));
    const auto parsed = parse_json(text);
    if (!parsed.is_object() || parsed.empty()) throw input_error(R"(values are a JSON object such as {"a": 1})");
}

std::optional<std::string> find_difference(const std::string& expected, const std::string& actual, bool only_common) {
    return difference_between(parse_json(expected), parse_json(actual.empty() ? "{}" : actual), only_common);
}

std::string overlay(const std::string& base, const std::string& changes) {
    if (base.empty() || changes.empty()) return base + changes;
    auto whole = parse_json(base);
    whole.update(parse_json(changes), true);
    return dump_json(whole);
}

}  // namespace iop
