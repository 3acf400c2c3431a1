#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "circuits/model/evidence/history.hpp"
#include "circuits/model/role.hpp"
#include "circuits/model/source_place.hpp"

namespace iop {

/// Which client of a pair something is on.
enum class side { sender, receiver };
constexpr auto names_of(side) { return std::array{"sender", "receiver"}; }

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
};

/// A step whose timing may depend on how the case is run.
struct scripted_step {
    step base;
    /// Unset: the run's write period.
    std::optional<duration> period;
    /// How long a wait may take. Unset: `expected_after` and then the run's patience.
    std::optional<duration> within;
    duration expected_after{};
    /// Whether it is one of those that `<prime>` stands for.
    bool primes = false;
    /// Whether it is a wait, or a counted write, that follows from the expectations.
    bool is_implicit = false;
    source_place place;
};

/// Steps that roles perform side by side, each role its own in order. A stage starts when the one before has ended.
using stage = std::vector<scripted_step>;

enum class expectation_kind {
    matched,
    incompatible,
    no_match,
    received,
    increasing,
    lossless,
    only,
    first,
    reports,
    delivered,
    answered,
    took,
    last,
    complete,
    values
};
constexpr auto names_of(expectation_kind) {
    return std::array{"matched", "incompatible", "no_match", "received", "increasing", "lossless", "only",  "first",
                      "reports", "delivered",    "answered", "took",     "last",       "complete", "values"};
}

/// One promise about one writer and reader, one reader, or (for `reports`) one entity. `docs/writing-cases.md` says
/// which members each kind uses.
struct expectation {
    expectation_kind kind = expectation_kind::matched;
    /// For a promise about samples: whose they are, or empty for anybody's.
    std::string writer;
    std::string reader;
    std::string entity;
    std::vector<policy_id> policies;
    event_kind event = event_kind::sample;
    std::int64_t count = 1;
    std::optional<std::int64_t> among_first;
    std::optional<std::int64_t> number;
    std::optional<std::int64_t> above;
    bool once_seen = false;
    std::vector<std::int64_t> numbers;
    /// Where set, only observations with this key or text count.
    std::string key;
    std::string text;
    /// A JSON object.
    std::string values;
    std::optional<std::int64_t> at_most;
    mark_side when = mark_side::after_mark;
    /// Inside an `<either>`: which one of the case, and which of its branches, both from 1.
    int choice = 0;
    int branch = 0;
    source_place place;

    /// Whether it is about the match of `writer` and `reader`.
    [[nodiscard]] bool concerns_match() const { return kind <= expectation_kind::no_match; }
};

/// The periods and delays of a case's specification, which `--as-written` keeps.
struct pace {
    duration write_period = 1ms;
    duration read_period{};
    duration create_delay{};
};

/// What a header of the Qpid specification tells a client about the case.
enum class header_meaning { topic, messages, readers, bytes };
constexpr auto names_of(header_meaning) { return std::array{"topic", "messages", "readers", "bytes"}; }

struct specified_header {
    std::string name;
    header_meaning is = header_meaning::topic;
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
    std::map<int, duration> max_latency;
    /// Labelled lines on the requested and the actual topology.
    std::vector<std::pair<std::string, std::string>> topology;
};

/// A case with its parameters filled in and its implicit steps spelt out.
struct test_case {
    std::string suite;
    std::string name;
    std::string title;
    /// The rule of a standard that it tests.
    std::string rule;
    transport_kind transport = transport_kind::dds;
    std::vector<specified_header> headers;
    std::vector<endpoint> endpoints;
    std::vector<stage> script;
    std::vector<expectation> expectations;
    /// Whether the endpoints' domains mean something, or any one domain will do.
    bool names_domains = false;
    pace as_written;
    /// Zero leaves it to the vendor.
    duration participant_lease{};
    /// Whether it may share a circuit with its neighbours.
    bool batch = false;
    /// Set for a case that has its hosts to itself, and is judged by its figures.
    std::optional<measurement> measures;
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

    /// How many expectations of `kind` name `id` as their writer or reader.
    [[nodiscard]] std::int64_t count_expected(expectation_kind kind, const std::string& id) const;
};

/// The ids of the witness circuit are in stored records and in the codes of findings.
constexpr auto witness_writer_id = "control_writer";
constexpr auto witness_reader_id = "control_reader";

}  // namespace iop
