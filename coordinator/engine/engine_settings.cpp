#include "coordinator/engine/engine_settings.hpp"

namespace iop {

duration parse_seconds(std::string_view text) {
    const bool is_bare = !text.empty() && text.find_first_not_of("0123456789.") == std::string_view::npos;
    const auto value = parse_duration(std::string(text) + (is_bare ? "s" : ""));
    if (value <= 0s || value > 24h * 7) throw input_error("the time must be above 0 and at most a week");
    return value;
}

}  // namespace iop
