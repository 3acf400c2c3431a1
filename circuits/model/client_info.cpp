#include "circuits/model/client_info.hpp"

#include <algorithm>
#include <iterator>

#include "circuits/model/unstated_lacks.hpp"
#include "support/text/field_text.hpp"

namespace iop {

bool client_info::can(std::string_view capability) const {
    return std::ranges::find(capabilities, capability) != capabilities.end();
}

bool client_info::meets(const char* need) const { return !first_lack(*this, {need}); }

std::vector<std::string> needs_of(const entity& subject) {
    auto needs = changed_fields(subject.qos);
    std::ranges::move(changed_fields(subject.typing), std::back_inserter(needs));
    std::ranges::move(changed_fields(subject.amqp), std::back_inserter(needs));
    if (subject.type != entity{}.type) {
        needs.push_back("type=" + subject.type + " in " + name_of(subject.qos.representation));
    }
    const auto& traffic = subject.traffic;
    for (const auto& [is_set, name] : {std::pair{traffic.metered, "metered"},
                                       {traffic.batching, "batching"},
                                       {traffic.loans, "loans"},
                                       {traffic.shared_memory, "shared_memory"}}) {
        if (is_set) needs.push_back(std::string(name) + "=true");
    }
    if (!subject.key_filter.empty()) needs.push_back("key_filter=" + subject.key_filter);
    if (!subject.filter.empty()) needs.push_back("filter=" + subject.filter);
    for (auto& need : needs) need.insert(0, name_of(subject.kind) + ".");
    return needs;
}

std::optional<std::string> first_lack(const client_info& client, const std::vector<std::string>& needs) {
    const auto first_of = [&](const string_map& lacks) -> std::optional<std::string> {
        for (const auto& need : needs) {
            for (const auto& [pattern, reason] : lacks) {
                const bool is_same_transport =
                    pattern.starts_with(amqp_need_prefix) == need.starts_with(amqp_need_prefix);
                if (is_same_transport && matches_glob(pattern, need)) return reason;
            }
        }
        return std::nullopt;
    };
    const auto stated = first_of(client.lacks);
    return stated ? stated : first_of(unstated_lacks(client));
}

bool is_valid_client_name(std::string_view name) { return is_plain_word(name, "_-") && name.size() <= 64; }

}  // namespace iop
