#pragma once

#include <array>
#include <charconv>
#include <cmath>

#include "circuits/types/type_model.hpp"
#include "support/json/json_fields.hpp"

/// The parts of a sample's values, as `docs/drivers.md` defines them.
namespace iop {

/// A union's discriminator, where the branch's name does not tell it.
constexpr auto discriminator_name = "_d";

/// An item of a list: one element, or `{"*": [count, element]}` for a run of equal ones.
struct element_run {
    std::int64_t count = 1;
    const nlohmann::json* element = nullptr;
};

element_run run_in(const nlohmann::json& item);
nlohmann::json run_json(std::int64_t count, nlohmann::json element);
std::int64_t length_of(const nlohmann::json& list);

/// The shortest text that reads back as `value`. It stays text where JSON has no such number.
template <std::floating_point T>
nlohmann::json real_json(T value) {
    if (std::isnan(value)) return "nan";
    std::array<char, 64> digits{};
    std::string text(digits.data(), std::to_chars(digits.begin(), digits.end(), value).ptr);
    if (!std::isfinite(value) || sizeof value > sizeof(double) || (value == 0 && std::signbit(value))) return text;
    return std::strtod(text.c_str(), nullptr);
}

/// The same after rounding to `kind`.
nlohmann::json real_json(long double value, type_kind kind);

/// These throw `input_error` for what is not such a number. An integer comes as its 64 bits.
long double real_in(const nlohmann::json& value);
std::int64_t integer_in(const nlohmann::json& value, integer_range range);

/// As `find_difference`.
std::optional<std::string> difference_between(const nlohmann::json& expected, const nlohmann::json& actual,
                                              bool only_common = false, const std::string& path = "");

}  // namespace iop
