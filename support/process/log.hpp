#pragma once

#include <iosfwd>
#include <string>
#include <string_view>

namespace iop {

/// Makes spdlog's default logger write and flush each line to `stream`, which must outlive all logging.
void log_to(std::ostream& stream, const std::string& name);
void log_only_warnings();

/// Writes to spdlog's default logger, and spares the caller its headers.
void log_info(const std::string& text);
void log_warning(const std::string& text);

/// A peer's text, fit for one line of a log: in quotes, cut short, and with all but printable ASCII escaped.
std::string excerpt(std::string_view text);

}  // namespace iop
