#include "support/text/spelling.hpp"

#include <algorithm>
#include <array>

#include "support/text/text.hpp"

namespace iop {

std::string plain_spelling(std::string_view text) {
    constexpr auto suffixes = std::to_array<std::string_view>({"_qos_policy_id", "_qos", "_type_coercion"});
    auto name = lower_case(trim(text));
    std::ranges::replace(name, '-', '_');
    std::ranges::replace(name, ' ', '_');
    if (name.starts_with("dds_")) name.erase(0, 4);
    if (name == "xcdr" || name == "xcdr_data_representation") return "xcdr1";
    for (const auto suffix : suffixes) {
        if (name.ends_with(suffix)) return name.substr(0, name.size() - suffix.size());
    }
    return name;
}

}  // namespace iop
