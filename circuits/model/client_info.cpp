#include "circuits/model/client_info.hpp"

#include <algorithm>

namespace iop {
namespace {

/// The Fast DDS and Cyclone drivers of revision 1 lack this without saying so. Their libraries are not to blame for it.
string_map unstated_lacks(const client_info& client) {
    const bool is_cyclone = client.implementation == "cyclone";
    if (client.features > 1 || (!is_cyclone && client.implementation != "fastdds")) return {};
    return {{is_cyclone ? feature::any_replay : feature::replay_after_end,
             "the driver is too old to give a topic TRANSIENT durability"}};
}

}  // namespace

bool client_info::can(std::string_view capability) const {
    return std::ranges::find(capabilities, capability) != capabilities.end();
}

bool client_info::meets(const char* need) const { return !first_lack(*this, {need}); }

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
    if (auto stated = first_of(client.lacks)) return stated;
    for (const auto& need : needs) {
        if (need == feature::link) {
            if (!client.can("link")) return "the client has no link to impair or record packets with; update it";
        } else if (revision_of(need) > client.features)
            return "the client or its driver is too old for " + printable(need.substr(0, 200)) + "; update it";
    }
    return first_of(unstated_lacks(client));
}

bool is_valid_client_name(std::string_view name) { return is_plain_word(name, "_-") && name.size() <= 64; }

}  // namespace iop
