#pragma once

#include <cstdint>
#include <string>
#include <string_view>

#include "circuits/model/client_info.hpp"

/// The client's side of the lines in `docs/drivers.md`.
namespace iop::driver_lines {

std::string assign(const role& part);
std::string start(std::int64_t round);
constexpr std::string_view status = R"({"type":"status"})";
constexpr std::string_view end = R"({"type":"end"})";

/// The object's own `type`, or nothing. It neither validates nor copies, since a report may run to megabytes.
std::string_view type_of(std::string_view line);

/// Whether a `report` is of a round that ran to its end. It is as cheap as `type_of`.
bool is_complete(std::string_view line);

/// The library's description. Throws `input_error`, also for another version of the protocol.
client_info read_hello(std::string_view line);

/// The `reason` of a `declined` or an `error`. Throws `input_error`.
std::string read_reason(std::string_view line);

/// Whether an `ended` offers the process for another role. Throws `input_error`.
bool is_reusable(std::string_view line);

/// The start of `line`, in quotes, for a message.
std::string quote(std::string_view line);

}  // namespace iop::driver_lines
