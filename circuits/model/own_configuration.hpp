#pragma once

#include <cstdlib>
#include <optional>
#include <string>

#include "circuits/model/client_info.hpp"

namespace iop {

/// How a client tells its driver to leave the library's configuration to the user: the path of a profile, or empty
/// for the vendor's defaults.
constexpr auto profile_variable = "IOP_PROFILE";
/// The entry of a driver's `settings` that says which applied.
constexpr auto configuration_setting = "configuration";

constexpr auto vendor_defaults_text = "the vendor's defaults";

/// Unset when the driver's own tuning applies.
inline std::optional<std::string> own_profile() {
    const char* path = std::getenv(profile_variable);
    return path == nullptr ? std::nullopt : std::optional<std::string>(path);
}

/// Beside the configuration, this drops all that a driver does to its types and to the QoS that a case leaves out.
inline bool uses_vendor_defaults() { return own_profile() == ""; }

constexpr duration standard_blocking_time = 100ms;

/// Whether RELIABILITY's `max_blocking_time` is left to the library, because the case has only our longer default.
inline bool keeps_own_blocking_time(const qos_settings& wanted) {
    return own_profile() && wanted.max_blocking_time == qos_settings{}.max_blocking_time;
}

/// One way in which a driver differs from its library as shipped.
struct changed_setting {
    std::string name;
    std::string value;
    std::string vendor_default;
    std::string reason;
    /// Whether it also holds under a configuration of the user's.
    bool is_kept = false;
};

constexpr auto own_transports_reason = "transports and discovery are left to the client's own configuration";
constexpr auto confinement_reason = "DDS stays on the network that the client was given";

/// Announces those of a driver's settings that are in force.
inline void announce_settings(const std::vector<changed_setting>& changed, client_info& about) {
    const auto profile = own_profile();
    if (profile)
        about.settings[configuration_setting] = profile->empty() ? vendor_defaults_text : "the profile " + *profile;
    for (const auto& each : changed) {
        if (profile && !each.is_kept) continue;
        about.settings[each.name] = each.value;
        about.defaults[each.name] = each.vendor_default;
        about.reasons[each.name] = each.reason;
    }
}

}  // namespace iop
