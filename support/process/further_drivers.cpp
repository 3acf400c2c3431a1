#include "support/process/further_drivers.hpp"

#include <filesystem>

#include "support/process/cache_folder.hpp"

namespace iop {

std::map<std::string, std::string> drivers_in(const std::string& folder) {
    constexpr std::string_view prefix = "iop-driver-";
    std::map<std::string, std::string> found;
    std::error_code unreadable;
    for (const auto& entry : std::filesystem::directory_iterator(folder, unreadable)) {
        const auto file = entry.path().filename().string();
        if (file.starts_with(prefix)) found[file.substr(prefix.size())] = entry.path();
    }
    return found;
}

std::map<std::string, std::string> further_drivers() {
    const auto cache = cache_folder();
    return drivers_in(cache.empty() ? cache : cache / "drivers");
}

}  // namespace iop
