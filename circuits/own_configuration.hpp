#pragma once

#include <cstdlib>
#include <optional>
#include <string>

#include "circuits/client_info.hpp"

namespace iop {

/// How a client tells its driver to leave the library's configuration to the user: the path of a profile, or empty
/// for the vendor's defaults.
constexpr auto profile_variable = "IOP_PROFILE";
/// The entry of a driver's `settings` that says which applied.
constexpr auto configuration_setting = "configuration";

/// Unset when the driver's own tuning applies.
inline std::optional<std::string> own_profile() {
    const char* path = std::getenv(profile_variable);
    return path == nullptr ? std::nullopt : std::optional<std::string>(path);
}

/// Those of a driver's `tuned` settings that still hold, which are the `kept` ones under a configuration of the user's.
inline string_map settings_in_force(string_map tuned, std::initializer_list<const char*> kept) {
    const auto profile = own_profile();
    if (!profile) return tuned;
    string_map settings{
        {configuration_setting, profile->empty() ? "the vendor's defaults" : "the profile " + *profile}};
    for (const auto* name : kept) settings.insert(tuned.extract(name));
    return settings;
}

}  // namespace iop
