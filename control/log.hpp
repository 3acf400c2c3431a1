#pragma once

#include <string>
#include <string_view>

namespace iop {

/// Writes to spdlog's default logger, and spares the caller its headers.
void log_info(const std::string& text);
void log_warning(const std::string& text);

/// A peer's text, fit for one line of a log: in quotes, cut short, and with all but printable ASCII escaped.
std::string excerpt(std::string_view text);

}  // namespace iop
