#include "support/process/log.hpp"

#include <spdlog/sinks/ostream_sink.h>
#include <spdlog/spdlog.h>

namespace iop {

void log_to(std::ostream& stream, const std::string& name) {
    spdlog::set_default_logger(
        std::make_shared<spdlog::logger>(name, std::make_shared<spdlog::sinks::ostream_sink_mt>(stream, true)));
}

void log_only_warnings() { spdlog::set_level(spdlog::level::warn); }

void log_info(const std::string& text) { spdlog::info(text); }

void log_warning(const std::string& text) { spdlog::default_logger_raw()->log(spdlog::level::warn, text); }

std::string excerpt(std::string_view text) {
    constexpr std::size_t longest = 200;
    std::string shown = "'";
    for (const char c : text.substr(0, longest)) {
        shown += c >= ' ' && c <= '~' ? std::string(1, c) : fmt::format("\\x{:02x}", static_cast<unsigned char>(c));
    }
    return shown + (text.size() > longest ? "...'" : "'");
}

}  // namespace iop
