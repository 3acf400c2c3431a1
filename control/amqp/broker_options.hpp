#pragma once

#include <map>
#include <string>
#include <vector>

#include "control/amqp/control_link.hpp"

namespace boost::program_options {
class options_description;
}

namespace iop {

/// Adds `-b`, `-p`, `-v`, `--password-file`, `--tls` and `--tls-ca`. `notify` stores them in `broker`, or throws
/// `boost::program_options::error`. IOP_USERNAME and IOP_PASSWORD are read at once, so the command line overrides them.
void add_broker_options(boost::program_options::options_description& options, broker_settings& broker);

/// Reads `name=value` words. `username` and `password` move into `broker`, so that they reach no report, and the rest
/// is returned. The last of a name counts. Throws `std::invalid_argument` for a word without `=` or without a name.
/// A password is also blotted out in this process's command line, which other users can read.
std::map<std::string, std::string> take_parameters(const std::vector<std::string>& words, broker_settings& broker);

/// The words that lead another of our programs to the same broker: all that differs from the defaults, but for the
/// credentials. They are not quoted for a shell.
std::vector<std::string> broker_arguments(const broker_settings& broker);

}  // namespace iop
