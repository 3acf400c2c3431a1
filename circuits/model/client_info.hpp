#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "circuits/model/features.hpp"

namespace iop {

using string_map = std::map<std::string, std::string>;

/// What a run has to know of a client's own credentials to keep within them.
struct own_grant {
    int first_domain = 0;
    int last_domain = 0;
    /// A topic whose name starts like this is allowed, if any such is.
    std::string topic_prefix;

    IOP_MEMBERS(own_grant, first_domain, last_domain, topic_prefix)
};

/// What a client announces when it enlists. A driver's `hello` holds the part that describes the library.
struct client_info {
    std::string name;
    /// The library, such as `fastdds`, and its version, such as `2.9.1`.
    std::string implementation;
    std::string version;
    /// Of `dds`, `amqp` and `link`. A client that announces none gets only the Qpid specification's messages.
    std::vector<std::string> capabilities;
    /// The revision of `features.hpp` that both it and its driver were written for.
    int features = 1;
    /// Those of that revision's features which the library lacks: a glob over needs, and the reason.
    string_map lacks;
    /// Every setting that the driver changes from the vendor's default, and its value.
    string_map settings;
    std::string host;
    /// The address that its DDS traffic uses, which is of IPv4 if its interface has such a one.
    std::string address;
    /// The `name=value` arguments that it was started with.
    string_map parameters;
    /// Why the user's profile is never applied, if it is not. The client's DDS cases are errors that say so.
    std::string obstacle;
    /// The only domains that the profile configures. Empty for any.
    std::vector<int> domains;
    /// What in the profile may keep the library from other clients. It explains a path check that fails.
    std::string hindrance;
    /// What else the user should know about the configuration, such as a part of it that is never applied.
    std::vector<std::string> warnings;
    /// For its `settings`: what the vendor has, and why the driver changes that.
    string_map defaults;
    string_map reasons;
    /// Of the same interface as `address`. Empty if that has none.
    std::string ipv6_address;
    /// Set if it has credentials of its user's.
    std::optional<own_grant> grant;

    [[nodiscard]] bool can(std::string_view capability) const;
    [[nodiscard]] bool meets(const char* need) const;

    IOP_MEMBERS(client_info, name, implementation, version, capabilities, features, lacks, settings, host, address,
                parameters, obstacle, domains, hindrance, warnings, defaults, reasons, ipv6_address, grant)
};

/// The body of a named invite: what each side of the case asks of a library.
struct case_needs {
    std::vector<std::string> sender;
    std::vector<std::string> receiver;

    IOP_MEMBERS(case_needs, sender, receiver)
};

/// The reason why `client` cannot meet `needs`, if it cannot.
std::optional<std::string> first_lack(const client_info& client, const std::vector<std::string>& needs);

/// Letters, digits, `_` and `-`, 64 at most: a name is part of routing keys, file names and JUnit class names.
bool is_valid_client_name(std::string_view name);

}  // namespace iop
