#include "circuits/client_info.hpp"

#include <algorithm>

#include "circuits/field_text.hpp"

namespace iop {

bool client_info::can(std::string_view capability) const {
    return std::ranges::find(capabilities, capability) != capabilities.end();
}

std::vector<std::string> needs_of(const entity& subject) {
    auto needs = changed_fields(subject.qos);
    if (subject.type != entity{}.type) needs.push_back("type=" + subject.type);
    if (!subject.key_filter.empty()) needs.push_back("key_filter=" + subject.key_filter);
    for (auto& need : needs) need.insert(0, name_of(subject.kind) + ".");
    return needs;
}

std::optional<std::string> first_lack(const client_info& client, const std::vector<std::string>& needs) {
    for (const auto& need : needs) {
        for (const auto& [pattern, reason] : client.lacks) {
            if (matches_glob(pattern, need)) return reason;
        }
    }
    return std::nullopt;
}

bool is_valid_client_name(std::string_view name) { return is_plain_word(name, "_-") && name.size() <= 64; }

}  // namespace iop
