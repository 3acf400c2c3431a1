#pragma once

#include <optional>
#include <string>
#include <vector>

#include "circuits/model/evidence/observation.hpp"
#include "circuits/model/settings/amqp_settings.hpp"
#include "circuits/model/settings/qos.hpp"
#include "circuits/model/settings/traffic_settings.hpp"
#include "circuits/model/settings/type_settings.hpp"

namespace iop {

constexpr int driver_protocol_version = 1;

/// The last domain whose RTPS ports fit in 16 bits.
constexpr int highest_domain = 232;
constexpr std::int64_t max_step_count = 1'000'000;
/// The number of the samples that a writer sends until its readers are known to hear it.
constexpr std::int64_t primer_number = -1;
constexpr std::int64_t max_payload_bytes = 8 << 20;

enum class entity_kind { writer, reader };
constexpr auto names_of(entity_kind) { return std::array{"writer", "reader"}; }

/// How an AMQP broker routes a topic's messages: each to every reader, or each to one of them.
enum class route_kind { topic, queue };
constexpr auto names_of(route_kind) { return std::array{"topic", "queue"}; }

/// A writer or reader, with a publisher or subscriber of its own.
struct entity {
    /// Unique in the whole circuit.
    std::string id;
    entity_kind kind = entity_kind::writer;
    int domain = 0;
    std::string topic;
    /// A type from `idl/`.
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

    bool operator==(const entity&) const = default;

    static void fields(auto&& field) {
        field("id", &entity::id);
        field("kind", &entity::kind);
        field("domain", &entity::domain);
        field("topic", &entity::topic);
        field("type", &entity::type);
        field("typing", &entity::typing);
        field("qos", &entity::qos);
        field("amqp", &entity::amqp);
        field("traffic", &entity::traffic);
        field("key_filter", &entity::key_filter);
        field("filter", &entity::filter);
        field("read_period", &entity::read_period);
        field("bytes", &entity::bytes);
        field("values", &entity::values);
        field("route", &entity::route);
    }
};

/// `docs/drivers.md` defines each. Those from `wait_for_acks` on are a writer's calls into its library.
enum class action_kind {
    join,
    create,
    write,
    stream,
    stop,
    take,
    mark,
    await,
    pause,
    stall,
    resume,
    delete_,
    kill,
    pump,
    halt,
    burst,
    collect,
    restart,
    measure,
    conclude,
    send_raw,
    wait_for_acks,
    dispose,
    unregister,
    assert_liveliness,
    assert_participant,
    begin_coherent,
    end_coherent
};
constexpr auto names_of(action_kind) {
    return std::array{"join",
                      "create",
                      "write",
                      "stream",
                      "stop",
                      "take",
                      "mark",
                      "await",
                      "pause",
                      "stall",
                      "resume",
                      "delete",
                      "kill",
                      "pump",
                      "halt",
                      "burst",
                      "collect",
                      "restart",
                      "measure",
                      "conclude",
                      "send_raw",
                      "wait_for_acks",
                      "dispose",
                      "unregister",
                      "assert_liveliness",
                      "assert_participant",
                      "begin_coherent",
                      "end_coherent"};
}

/// Whether the action is one for all the metered entities of a role.
constexpr bool is_metering(action_kind action) {
    return action >= action_kind::pump && action <= action_kind::send_raw;
}

struct step {
    action_kind action = action_kind::join;
    std::string entity;
    event_kind event = event_kind::sample;
    std::int64_t count = 1;
    /// The key to write, or the only key that an `await` counts (empty for any).
    std::string key;
    /// The number of every sample written (unset counts up from 1), or the only number that an `await` counts.
    std::optional<std::int64_t> number;
    /// The time between writes.
    duration period{};
    /// The length of a `pause`, or how long a `join`, `await` or `wait_for_acks` may go without progress.
    duration time{};
    /// The round goes on when this step's wait runs out, or the library refuses its entity.
    bool optional = false;
    /// A `write` ends at its first failure.
    bool until_failure = false;
    /// A written sample's source timestamp lies this far in the past. Unset leaves it to the library.
    std::optional<duration> backdate;

    bool operator==(const step&) const = default;

    static void fields(auto&& field) {
        field("action", &step::action);
        field("entity", &step::entity);
        field("event", &step::event);
        field("count", &step::count);
        field("key", &step::key);
        field("number", &step::number);
        field("period", &step::period);
        field("time", &step::time);
        field("optional", &step::optional);
        field("until_failure", &step::until_failure);
        field("backdate", &step::backdate);
    }
};

/// One domain participant of a role.
struct participant_plan {
    int domain = 0;
    /// How many of the circuit's other roles have a participant on this domain.
    int peers = 0;
    /// The lease that it announces for itself. Zero is the vendor's default.
    duration lease{};

    bool operator==(const participant_plan&) const = default;

    static void fields(auto&& field) {
        field("domain", &participant_plan::domain);
        field("peers", &participant_plan::peers);
        field("lease", &participant_plan::lease);
    }
};

struct network_settings {
    /// The IPv4 address of the only interface to use. The client sets it, whatever the coordinator sent.
    std::string address = "127.0.0.1";
    /// The IPv4 addresses of the circuit's hosts, for unicast discovery.
    std::vector<std::string> peers;
    /// How many participant ports unicast discovery tries on each peer.
    int ports_per_peer = 24;
    bool multicast = false;

    bool operator==(const network_settings&) const = default;

    static void fields(auto&& field) {
        field("address", &network_settings::address);
        field("peers", &network_settings::peers);
        field("ports_per_peer", &network_settings::ports_per_peer);
        field("multicast", &network_settings::multicast);
    }
};

/// What carries a circuit's samples. A circuit on `none` has no entities: it exercises the control protocol alone.
enum class transport_kind { dds, amqp, none };
constexpr auto names_of(transport_kind) { return std::array{"dds", "amqp", "none"}; }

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

    static void fields(auto&& field) {
        field("circuit", &role::circuit);
        field("name", &role::name);
        field("transport", &role::transport);
        field("network", &role::network);
        field("clock_offset", &role::clock_offset);
        field("participants", &role::participants);
        field("entities", &role::entities);
        field("rounds", &role::rounds);
    }
};

/// The kind of entity that alone can perform `action`, if there is one.
std::optional<entity_kind> performer_of(action_kind action);

/// Throws `input_error` unless the addresses are IPv4 literals, the domains exist, names are plain words, and every
/// step names an entity of the right kind. A role that passes is safe to put into a library's configuration.
void validate(const role& candidate);
void validate(const entity& candidate);
void validate(const step& candidate, entity_kind performer);

}  // namespace iop
