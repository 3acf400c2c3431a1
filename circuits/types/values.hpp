#pragma once

#include <optional>
#include <string>

/// The members of a sample other than its key, number and payload, as the text of a JSON object.
namespace iop {

/// Throws `input_error` unless `text` is such an object, with at least one member.
void require_values(const std::string& text);

/// Names the first member of `expected` that `actual` lacks or holds another value in.
std::optional<std::string> find_difference(const std::string& expected, const std::string& actual);

}  // namespace iop
