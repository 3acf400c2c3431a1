#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "circuits/model/settings/amqp_settings.hpp"
#include "circuits/model/settings/qos.hpp"
#include "circuits/model/settings/security.hpp"
#include "circuits/model/settings/traffic_settings.hpp"
#include "circuits/model/settings/type_settings.hpp"
#include "circuits/model/settings/vendor_settings.hpp"
#include "circuits/model/step.hpp"
#include "circuits/types/type_model.hpp"

namespace iop {

constexpr int driver_protocol_version = 1;

/// The last domain whose RTPS ports fit in 16 bits.
constexpr int highest_domain = 232;
constexpr std::int64_t max_payload_bytes = 8 << 20;
/// Each 32-bit word of a payload is this much more than the one before.
constexpr std::uint32_t payload_word_step = 2654435761U;
/// A sample of a user's type has its number in the low bits of its source timestamp, which have room for this.
constexpr std::int64_t highest_own_number = (1 << 20) - 2;

/// How an AMQP broker routes a topic's messages: each to every reader, or each to one of them.
IOP_ENUM(route_kind, topic, queue)

/// A writer or reader, with a publisher or subscriber of its own.
struct entity {
    /// Unique in the whole circuit.
    std::string id;
    entity_kind kind = entity_kind::writer;
    int domain = 0;
    std::string topic;
    /// A type from `idl/`, or the name of its `model`.
    std::string type = "ShapeType";
    type_settings typing;
    qos_settings qos;
    amqp_settings amqp;
    traffic_settings traffic;
    /// A content filter that passes this key alone. Empty for no filter.
    std::string key_filter;
    /// A content filter in the SQL of the DDS standard, over the type's members. Empty for none.
    std::string filter;
    /// How often a reader takes what it holds. Zero is on arrival; `infinite` is only in a `take` step.
    duration read_period{};
    /// The length of the payload of each sample that a writer writes.
    std::int64_t bytes = 0;
    /// A JSON object with what a writer stores in the other members of its type. Empty leaves them zero.
    std::string values;
    route_kind route = route_kind::topic;
    /// Its topic's own DURABILITY and DURABILITY_SERVICE. Unset, they are those of the first entity on it.
    std::optional<qos_settings> topic_qos;

    /// Set for a user's type.
    std::optional<own_type> model;
    /// For such a type: by the name of each key that the case uses, the values of the key members.
    std::map<std::string, std::string> keys;
    /// What `%0` and so on stand for in its `filter`.
    std::vector<std::string> filter_parameters;
    vendor_settings vendor;

    bool operator==(const entity&) const = default;

    [[nodiscard]] bool is_shape() const { return (type == "ShapeType" && !model) || is_long_shape(); }
    [[nodiscard]] bool is_long_shape() const { return type == "LongShapeType" && !model; }

    IOP_MEMBERS(entity, id, kind, domain, topic, type, typing, qos, amqp, traffic, key_filter, filter, read_period,
                bytes, values, route, topic_qos, model, keys, filter_parameters, vendor)
};

/// How a participant finds the others: by itself, through a discovery server, or as that server.
IOP_ENUM(discovery_kind, peers, client, server)

/// One domain participant of a role.
struct participant_plan {
    int domain = 0;
    /// How many of the circuit's other roles have a participant on this domain.
    int peers = 0;
    /// The lease that it announces for itself. Zero is the vendor's default.
    duration lease{};
    /// A `start_participant` step creates it, and `join` does not.
    bool is_late = false;
    /// If the library refuses it, the role goes on, and each of its entities is refused.
    bool may_be_refused = false;
    /// Set for a secure one.
    std::optional<credentials> security;
    discovery_kind discovery = discovery_kind::peers;

    bool operator==(const participant_plan&) const = default;

    IOP_MEMBERS(participant_plan, domain, peers, lease, is_late, may_be_refused, security, discovery)
};

inline bool is_ipv6_address(std::string_view address) { return address.find(':') != std::string_view::npos; }

/// Both are among the ports that RTPS sets aside for the domain.
constexpr int tcp_port(int domain, int place) { return 7410 + 250 * domain + place; }
constexpr int discovery_server_port(int domain) { return 7408 + 250 * domain; }

struct network_settings {
    /// The address of the only interface to use, which decides between IPv4 and IPv6.
    /// The client sets it, whatever the coordinator sent.
    std::string address = "127.0.0.1";
    /// The addresses of the circuit's hosts, for unicast discovery.
    std::vector<std::string> peers;
    /// How many participant ports unicast discovery tries on each peer.
    int ports_per_peer = 24;
    bool multicast = false;
    /// Over TCP: how many roles the circuit has, and which of them this is, counted from 0. Over UDP both are 0.
    int tcp_roles = 0;
    int tcp_place = 0;

    [[nodiscard]] bool is_ipv6() const { return is_ipv6_address(address); }

    bool operator==(const network_settings&) const = default;

    IOP_MEMBERS(network_settings, address, peers, ports_per_peer, multicast, tcp_roles, tcp_place)
};

/// What carries a circuit's samples. A circuit on `none` has no entities: it exercises the control protocol alone.
IOP_ENUM(transport_kind, dds, amqp, none)

/// A role's packets must pass through the link.
struct link_plan {
    /// What it does to them from the start, as `parse_impairment` takes it.
    std::string network;
    /// Mixed into the network's seed, so that no two roles lose the same packets.
    std::uint32_t salt = 0;

    IOP_MEMBERS(link_plan, network, salt)
};

/// All that one process does in a circuit. It holds no case name and no expected result.
struct role {
    /// Shared by the roles of one circuit and by no other in any run.
    std::string circuit;
    std::string name;
    transport_kind transport = transport_kind::dds;
    network_settings network;
    /// Added to a reading of the system clock, this gives the time of a metered sample's timestamp.
    duration clock_offset{};
    std::vector<participant_plan> participants;
    std::vector<entity> entities;
    /// The steps of each round. A role with nothing to do in a round has an empty one and is not started for it.
    std::vector<std::vector<step>> rounds;
    /// For a `compile` step.
    std::vector<own_type> to_compile;
    /// For the client, as are the rounds with its own steps. It passes neither on.
    std::optional<link_plan> link;
    /// Whether the coordinator knows the event `called`.
    bool notes_calls = false;
    /// For the client, which gives every participant its user's own files.
    bool uses_own_credentials = false;

    [[nodiscard]] bool has_own_types() const;
    [[nodiscard]] bool shares_memory() const;
    [[nodiscard]] bool is_secure() const;

    IOP_MEMBERS(role, circuit, name, transport, network, clock_offset, participants, entities, rounds, to_compile, link,
                notes_calls, uses_own_credentials)
};

/// Throws `input_error` unless the addresses are literals of one family, the domains exist, names are plain words, and
/// every step names an entity of the right kind. A role that passes is safe to put into a library's configuration.
void validate(const role& candidate);
void validate(const entity& candidate);

}  // namespace iop
