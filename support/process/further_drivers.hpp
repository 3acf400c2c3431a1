#pragma once

#include <map>
#include <string>

namespace iop {

/// The programs `iop-driver-NAME` in `folder`, by their names.
std::map<std::string, std::string> drivers_in(const std::string& folder);

/// Those that `scripts/install-library` or the user has put in `$XDG_CACHE_HOME/dds-interop/drivers`.
std::map<std::string, std::string> further_drivers();

}  // namespace iop
