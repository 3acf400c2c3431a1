#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "circuits/model/role.hpp"

namespace iop {

using string_map = std::map<std::string, std::string>;

/// What a client announces when it enlists. A driver's `hello` holds the part that describes the library.
struct client_info {
    std::string name;
    /// The library, such as `fastdds`, and its version, such as `2.9.1`.
    std::string implementation;
    std::string version;
    /// What it can play: `dds`. A client that announces none gets only the Qpid specification's messages.
    std::vector<std::string> capabilities;
    /// What the library lacks: a glob over needs (see `needs_of`), and the reason.
    string_map lacks;
    /// Every setting that the driver changes from the vendor's default, and its value.
    string_map settings;
    std::string host;
    /// The IPv4 address that its DDS traffic uses.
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

    [[nodiscard]] bool can(std::string_view capability) const;
    [[nodiscard]] bool meets(const char* need) const;

    static void fields(auto&& field) {
        field("name", &client_info::name);
        field("implementation", &client_info::implementation);
        field("version", &client_info::version);
        field("capabilities", &client_info::capabilities);
        field("lacks", &client_info::lacks);
        field("settings", &client_info::settings);
        field("host", &client_info::host);
        field("address", &client_info::address);
        field("parameters", &client_info::parameters);
        field("obstacle", &client_info::obstacle);
        field("domains", &client_info::domains);
        field("hindrance", &client_info::hindrance);
        field("warnings", &client_info::warnings);
    }
};

/// The body of a named invite: what each side of the case asks of a library.
struct case_needs {
    std::vector<std::string> sender;
    std::vector<std::string> receiver;

    static void fields(auto&& field) {
        field("sender", &case_needs::sender);
        field("receiver", &case_needs::receiver);
    }
};

/// Starts the needs of AMQP circuits, and the only globs that apply to them.
constexpr std::string_view amqp_need_prefix = "amqp:";

/// Of every DDS case in a run without multicast.
constexpr auto unicast_need = "network.multicast=false";
/// Of a case whose verdict would be wrong if its writers wrote without pause from their creation.
constexpr auto scripted_writes_need = "writer.writes=scripted";
/// Of no case. The participants of a client that lacks it are not waited for, because nobody could recognise them.
constexpr auto user_data_need = "participant.user_data";

/// Of no case. With a client that lacks it, a case on `ShapeType` that names no representation runs in XCDR2.
constexpr auto xcdr1_shapes_need = "shapes.representation=xcdr1";

/// One need for each setting that is not at its default, such as `writer.durability=persistent`.
std::vector<std::string> needs_of(const entity& subject);

/// The reason why `client` cannot meet `needs`, if it cannot.
std::optional<std::string> first_lack(const client_info& client, const std::vector<std::string>& needs);

/// Letters, digits, `_` and `-`, 64 at most: a name is part of routing keys, file names and JUnit class names.
bool is_valid_client_name(std::string_view name);

}  // namespace iop
