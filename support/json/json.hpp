#pragma once

#include <string>
#include <string_view>

namespace iop {

/// JSON for the model's types, which list their members in a static `fields` function. Members at their default are
/// left out, durations are microseconds and enums are names. `model_json.cpp` instantiates these for roles,
/// reports and clients; other types need `json_fields.hpp`.
template <class Model>
std::string to_json_text(const Model& value);

/// Throws `input_error`, naming the member. Unknown members are an error in a `role`, because to ignore a policy would
/// falsify a result, and are skipped elsewhere, so that a newer peer can add some.
template <class Model>
Model from_json_text(std::string_view text);

}  // namespace iop
