#pragma once

#include <optional>
#include <string>

/// The members of a sample, as the text of a JSON object. A built-in type's key, number and payload are not among them.
namespace iop {

constexpr std::size_t max_values_size = 1U << 20U;

/// Throws `input_error` unless `text` is such an object, with at least one member.
void require_values(const std::string& text);

/// Names, by its path, the first member of `expected` that `actual` holds another value in or, unless `only_common`,
/// lacks.
std::optional<std::string> find_difference(const std::string& expected, const std::string& actual,
                                           bool only_common = false);

/// `base` with the members of `changes` in place of its own. Either may be empty.
std::string overlay(const std::string& base, const std::string& changes);

}  // namespace iop
