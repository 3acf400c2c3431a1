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

/// Those of a driver's `tuned` settings that still hold, which are the `kept` ones under a configuration of the user's.
inline string_map settings_in_force(string_map tuned, std::initializer_list<const char*> kept) {
    const auto profile = own_profile();
    if (!profile) return tuned;
    string_map settings{{configuration_setting, profile->empty() ? vendor_defaults_text : "the profile " + *profile}};
    for (const auto* name : kept) settings.insert(tuned.extract(name));
    return settings;
}

}  // namespace iop
