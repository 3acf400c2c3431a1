#pragma once

#include <map>
#include <string>
#include <vector>

#include "control/control_link.hpp"

namespace boost::program_options {
class options_description;
}

namespace iop {

/// Adds `-b`, `-p` and `-v`. `notify` stores them in `broker`, or throws `boost::program_options::error`.
void add_broker_options(boost::program_options::options_description& options, broker_settings& broker);

/// Reads `name=value` words. `username` and `password` move into `broker`, so that they reach no report, and the rest
/// is returned. The last of a name counts. Throws `std::invalid_argument` for a word without `=` or without a name.
std::map<std::string, std::string> take_parameters(const std::vector<std::string>& words, broker_settings& broker);

}  // namespace iop
