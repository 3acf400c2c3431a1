#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "circuits/model/expectation.hpp"
#include "circuits/model/role.hpp"

namespace iop {

/// Which client of a pair something is on.
IOP_ENUM(side, sender, receiver)

/// A writer or reader as its case describes it. Planning gives it its real domain and topic name.
struct endpoint {
    entity spec;
    side on = side::sender;
    /// Endpoints with the same role share a process.
    std::string role;
    /// What a writer writes unless a step says otherwise. Without a number it counts up from 1.
    std::string key;
    std::optional<std::int64_t> number;
    /// Part of the witness circuit, which shows that the two clients can exchange data.
    bool is_witness = false;
    /// The client that it is on, in a case that spreads over the lab.
    std::string node;
    source_place place;

    [[nodiscard]] bool is_writer() const { return spec.kind == entity_kind::writer; }
    /// Whether they share a topic, so that QoS and types alone decide what passes between them.
    [[nodiscard]] bool can_meet(const endpoint& other) const {
        return spec.topic == other.spec.topic && spec.domain == other.spec.domain && spec.route == other.spec.route;
    }

    IOP_MEMBERS(endpoint, spec, on, role, key, number, is_witness, node)
};

/// A domain participant that a case declares. A process has at most one on each domain.
struct participant {
    std::string id;
    side on = side::sender;
    std::string role;
    int domain = 0;
    /// The lease that it announces for itself. Zero leaves it to the vendor.
    duration lease{};
    identity_settings identity;
    /// With one of these in a case, all the others are its clients.
    bool is_discovery_server = false;

    IOP_MEMBERS(participant, id, on, role, domain, lease, identity, is_discovery_server)
};

/// A topic that a case declares. Its writers and readers start from its settings.
struct topic {
    std::string name;
    std::string type = entity{}.type;
    route_kind route = route_kind::topic;
    /// Only DURABILITY and DURABILITY_SERVICE.
    qos_settings qos;

    IOP_MEMBERS(topic, name, type, route, qos)
};

/// A step whose timing may depend on how the case is run.
struct scripted_step {
    step base;
    /// How long a wait may take. Unset: `expected_after` and then the run's patience.
    std::optional<duration> within;
    duration expected_after{};
    /// Whether it is one of those that `<prime>` stands for.
    bool primes = false;
    /// Whether `complete_script` added it.
    bool is_implicit = false;
    source_place place;

    IOP_MEMBERS(scripted_step, base, within, expected_after, primes, is_implicit)
};

/// Steps that roles perform side by side, each role its own in order. A stage starts when the one before has ended.
using stage = std::vector<scripted_step>;

/// The periods and delays of a case's specification, which `--as-written` keeps.
struct pace {
    duration write_period = 1ms;
    duration read_period{};
    duration create_delay{};

    IOP_MEMBERS(pace, write_period, read_period, create_delay)
};

/// What a header of the Qpid specification tells a client about the case.
IOP_ENUM(header_meaning, topic, messages, readers, bytes)

struct specified_header {
    std::string name;
    header_meaning is = header_meaning::topic;

    IOP_MEMBERS(specified_header, name, is)
};

/// What a benchmark or a load measures, and what it must reach.
struct measurement {
    /// The benchmark's type. Empty for a load.
    std::string datatype;
    std::int64_t sample_bytes = 0;
    /// The stages from `loop_begin` up to `loop_end` are repeated until `length` has passed.
    std::size_t loop_begin = 0;
    std::size_t loop_end = 0;
    duration length{};
    duration report_interval = 1s;
    /// Whether the last stage is repeated for as long as it brings back raw timings.
    bool fetches_raw = false;
    bool is_one_way = false;
    bool must_be_lossless = true;
    std::int64_t min_rate = 0;
    /// By percentile.
    std::vector<std::pair<int, duration>> max_latency;
    /// Labelled lines on the requested and the actual topology.
    std::vector<std::pair<std::string, std::string>> topology;
    /// The attributes of the `<benchmark>` or `<load>` that the case follows from, with the parameters put in.
    std::map<std::string, std::string> attributes;
    /// How often it is played on each pair, each time for `length` and in new processes.
    int rounds = 1;
    bool is_best_effort = false;
    /// Its figure is the time until all its endpoints have matched.
    bool times_discovery = false;

    IOP_MEMBERS(measurement, datatype, sample_bytes, loop_begin, loop_end, length, report_interval, fetches_raw,
                is_one_way, must_be_lossless, min_rate, max_latency, topology, attributes, rounds, is_best_effort,
                times_discovery)
};

/// A case with its parameters filled in and its implicit steps spelt out. It is all that planning and judging know of
/// it, whether it was read from a suite file or a run record, or built in code and given to `complete_script`.
struct test_case {
    std::string suite;
    std::string name;
    std::string title;
    /// The rule of a standard that it tests.
    std::string rule;
    transport_kind transport = transport_kind::dds;
    std::vector<specified_header> headers;
    std::vector<participant> participants;
    std::vector<topic> topics;
    std::vector<endpoint> endpoints;
    std::vector<stage> script;
    /// Whether its author gave it steps, or its traffic follows from its expectations.
    bool has_own_steps = false;
    std::vector<expectation> expectations;
    /// Whether the endpoints' domains mean something, or any one domain will do.
    bool names_domains = false;
    pace as_written;
    /// Of the participants that it does not declare. Zero leaves it to the vendor.
    duration participant_lease{};
    /// Whether it may share a circuit with its neighbours.
    bool batch = false;
    /// Set for a case that has its hosts to itself, and is judged by its figures.
    std::optional<measurement> measures;
    /// The run's `--network`, in a case over DDS.
    std::string network;
    std::optional<security_settings> security;
    /// Its clients put their users' files in the place of those that `security` stands for.
    bool uses_own_credentials = false;
    /// What its participants may use. Shared memory comes beside UDP.
    carrier_kind over = carrier_kind::udp;
    source_place place;
    /// What makes it worthless, each with its place. A case with a flaw is an error, and is not run.
    std::vector<std::string> flaws;

    [[nodiscard]] bool spreads() const { return !endpoints.empty() && !endpoints.front().node.empty(); }

    /// Keeps the first few, and each only once.
    void add_flaw(const source_place& where, const std::string& cause);

    /// Throws `input_error` with the nearest id.
    [[nodiscard]] const endpoint& endpoint_named(const std::string& id) const;

    /// How many readers the case has, or the largest count that it expects or payload that it writes.
    [[nodiscard]] std::int64_t figure(header_meaning meaning) const;

    /// The declared one, or else the one that its process gets on its domain.
    [[nodiscard]] participant participant_of(const endpoint& member) const;
    /// Its `spec`, with the QoS of its topic where that is declared and its own is no longer the same.
    [[nodiscard]] entity entity_of(const endpoint& member) const;
    [[nodiscard]] bool expects_refusal_of(const std::string& id) const;
    /// Whether all in its participant is to be refused, so that the library may refuse that instead.
    [[nodiscard]] bool may_refuse_participant_of(const endpoint& member) const;
    /// Whether its participant is one that the others need not let in.
    [[nodiscard]] bool is_outsider(const endpoint& member) const;
    /// Null if it has none.
    [[nodiscard]] const participant* discovery_server() const;

    /// Whether its packets have to pass through the link.
    [[nodiscard]] bool uses_link() const;

    /// Its steps with that action, or one with that base, in order.
    template <class Action>
    [[nodiscard]] std::vector<const step*> steps() const {
        std::vector<const step*> found;
        for (const auto& together : script) {
            for (const auto& each : together) {
                if (each.base.is<Action>()) found.push_back(&each.base);
            }
        }
        return found;
    }

    /// Its expectations, with those of every branch in place of each `either`.
    [[nodiscard]] std::vector<const expectation*> promises() const;

    /// Those of its `promises` that are of that kind, or have that base.
    template <class Promise>
    [[nodiscard]] std::vector<const Promise*> all() const {
        std::vector<const Promise*> found;
        for (const auto* each : promises()) {
            if (const auto* promise = each->template as<Promise>()) found.push_back(promise);
        }
        return found;
    }

    IOP_MEMBERS(test_case, suite, name, title, rule, transport, headers, participants, topics, endpoints, script,
                has_own_steps, expectations, names_domains, as_written, participant_lease, batch, measures, network,
                flaws, security, uses_own_credentials, over)
};

/// Throws `input_error` unless it is safe to judge. For a case from a run record, which may be damaged.
void validate(const test_case& candidate);

/// The ids of the witness circuit are in stored records and in the codes of findings.
constexpr auto witness_writer_id = "control_writer";
constexpr auto witness_reader_id = "control_reader";

}  // namespace iop
