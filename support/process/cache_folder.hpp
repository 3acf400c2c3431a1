#pragma once

#include <cstdlib>
#include <filesystem>

namespace iop {

/// Ours in the user's cache, which need not exist. Empty if the environment names none.
inline std::filesystem::path cache_folder() {
    for (const auto& [variable, rest] : {std::pair("XDG_CACHE_HOME", "dds-interop"), {"HOME", ".cache/dds-interop"}}) {
        if (const char* start = std::getenv(variable); start != nullptr && *start == '/')
            return std::filesystem::path(start) / rest;
    }
    return {};
}

}  // namespace iop
