#pragma once

#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

namespace iop {

/// Overwrites all of `payload` with the bytes of the sample `number`, as `docs/drivers.md` defines them.
void fill_payload(std::string& payload, std::int64_t number, bool is_of_shape = false);

/// Names the first byte that is not that of the sample `number`, if there is one.
std::optional<std::string> find_damage(std::string_view payload, std::int64_t number, bool is_of_shape = false);

}  // namespace iop
