#pragma once

#include <string>
#include <vector>

#include "circuits/model/client_info.hpp"
#include "circuits/model/test_case.hpp"

/// The settings of writers and readers, under the names that suite files use.
namespace iop {

/// Its topic and type, and each setting that is not at its default.
string_map settings_of(const endpoint& end, const test_case& subject);

/// The settings of `end` that keep it from matching a peer, each with the policy that it breaks. A difference that is
/// no incompatibility, such as another partition, has no policy, and counts only where the case expects no match.
string_map conflicts_of(const endpoint& end, const test_case& subject);

/// Those of `domain`, `topic`, `partition` and `type` in which the two differ.
std::vector<std::string> differences_between(const entity& writer, const entity& reader);

struct setting_default {
    std::string name;
    /// Empty where it is left to the driver.
    std::string value;
    bool is_qos = false;
};

/// In the order in which to show them.
std::vector<setting_default> setting_defaults();

}  // namespace iop
