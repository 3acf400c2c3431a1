#pragma once

#include <string>
#include <string_view>

namespace iop {

/// JSON for the model's types, which have `IOP_MEMBERS`. Members at their default are left out, durations are
/// microseconds and enums are names. A variant is the name of its alternative, with that one's members beside it.
/// `model_json.cpp` instantiates these for roles and clients; other types need `json_fields.hpp`.
template <class Model>
std::string to_json_text(const Model& value);

/// Throws `input_error`, naming the member. Unknown members are an error in a `role`, because to ignore a policy would
/// falsify a result, and are skipped elsewhere, so that a newer peer can add some.
template <class Model>
Model from_json_text(std::string_view text);

}  // namespace iop
