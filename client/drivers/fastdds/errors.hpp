#pragma once

#include <string>

#include "client/drivers/fastdds/compat.hpp"

namespace iop::fastdds {

/// The errors logged since the last call. Fast DDS answers a refusal with a null pointer and says why only in its log.
std::string take_logged_errors();

/// Returns what `create` returns. If that is null, throws `library_error` with what Fast DDS logged meanwhile.
auto* checked(const char* call, const auto& create) {
    take_logged_errors();
    auto* created = create();
    if (created != nullptr) return created;
    const auto logged = take_logged_errors();
    throw library_error(std::string(call) + (logged.empty() ? " failed" : ": " + logged));
}

/// The standard's name for `code`.
std::string describe(const return_code& code);

}  // namespace iop::fastdds
