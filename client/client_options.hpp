#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "client/client_engine.hpp"
#include "control/amqp/control_link.hpp"

namespace iop {

struct client_options {
    /// The text of `--help` or `--version`. When it is set, nothing else is.
    std::string information;
    std::vector<std::string> driver_command;
    /// The `--driver`. Empty with `--driver-command`.
    std::string driver_name;
    /// Empty for the default.
    std::string name;
    /// The absolute path of `--profile`, or empty for `--vendor-defaults`.
    std::optional<std::string> profile;
    /// Empty for standard error.
    std::string log_file;
    /// The address of the `--interface`. Empty for the one that reaches the broker.
    std::string address;
    broker_settings broker;
    string_map parameters;
    client_limits limits;
};

/// `driver_folder` holds the `iop-driver-*` programs. Throws `input_error`.
client_options read_client_options(const std::vector<std::string>& arguments, const std::string& driver_folder);

/// `<driver>-<host>` without the host's domain, made into a valid client name.
std::string default_client_name(std::string_view driver, std::string_view host);

}  // namespace iop
