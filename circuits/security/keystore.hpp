#pragma once

#include <boost/program_options/options_description.hpp>

#include "circuits/model/settings/security.hpp"

/// Where a user's own credentials are.
namespace iop {

struct keystore_options {
    /// A ROS 2 keystore, or the folder of one of its enclaves.
    std::string folder;
    /// That of the sender and that of the receiver, or one for both.
    std::vector<std::string> enclaves;
    /// The paths of files that are named one by one, in the place of the keystore's.
    credentials files;

    [[nodiscard]] bool is_given() const { return !folder.empty() || !enclaves.empty() || files != credentials{}; }

    /// The same again, for a command line.
    [[nodiscard]] std::vector<std::string> arguments() const;
};

void add_keystore_options(boost::program_options::options_description& described, keystore_options& target);

/// The paths of one participant's files.
struct enclave {
    std::string name;
    credentials files;
};

/// Those that the options name, or else all in the keystore. Throws `input_error`.
std::vector<enclave> find_enclaves(const keystore_options& given);

}  // namespace iop
