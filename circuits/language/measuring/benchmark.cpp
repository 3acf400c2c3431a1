#include <fmt/core.h>

#include <algorithm>

#include "circuits/language/measuring/measured_case.hpp"
#include "circuits/language/own/own_inputs.hpp"
#include "circuits/model/own_types.hpp"
#include "circuits/types/values/value_fitting.hpp"
#include "circuits/types/values/value_making.hpp"
#include "circuits/types/values/value_size.hpp"
#include "circuits/types/values/values.hpp"

namespace iop {
namespace {

IOP_ENUM(benchmark_kind, throughput, latency, discovery)

constexpr int max_topics = 100;
constexpr int max_discovered_topics = 1000;
constexpr int max_rounds = 100;
constexpr std::int64_t usual_rounds = 9;
constexpr int keep_last_depth = 10;

struct benchmark {
    benchmark_kind kind = benchmark_kind::throughput;
    traffic_settings traffic{.metered = true};
    int topics = 1;
    duration period{};
    duration warm_up = 1s;
    std::optional<own_type> model;
    std::string values;

    [[nodiscard]] bool is_ping_pong() const { return kind == benchmark_kind::latency && period == 0s; }
};

/// Gives a user's type its values, and any type its size.
void settle_type(const own_inputs* inputs, benchmark& wanted, measurement& measures) {
    wanted.model = inputs == nullptr ? std::nullopt : inputs->find_type(measures.datatype);
    if (wanted.model) {
        const auto given = wanted.values.empty() ? "{}" : fit_values(*wanted.model, wanted.values);
        wanted.values = overlay(make_values(*wanted.model, value_flavour::random).text, given);
        measures.datatype = wanted.model->name;
        measures.sample_bytes = std::max<std::int64_t>(size_of_values(*wanted.model, wanted.values), 1);
        if (measures.sample_bytes > max_payload_bytes)
            throw input_error(fmt::format("a benchmark's sample has at most {} bytes", max_payload_bytes));
        if (wanted.traffic.loans) throw input_error("loans are for the built-in types");
        return;
    }
    auto names = inputs == nullptr ? std::vector<std::string>() : inputs->types().topic_types();
    for (const auto& [each, bytes] : benchmark_types()) {
        if (each == measures.datatype) measures.sample_bytes = bytes;
        names.push_back(each);
    }
    if (measures.sample_bytes == 0) throw input_error(unknown_name("datatype", measures.datatype, names));
    if (!wanted.values.empty())
        throw input_error("values are for a type of your own, given with --types, and not for " + measures.datatype);
}

/// Whoever gives a duration, a threshold or a bad network, or wants raw timings, means one unbroken measurement.
int automatic_rounds(const benchmark& wanted, const measurement& measures, const applied_parameters& applied) {
    if (applied.sender.contains("duration") || !applied.network.empty() || measures.fetches_raw ||
        measures.min_rate > 0 || !measures.max_latency.empty())
        return 1;
    // A round has ten samples or more, even at 100 Mbit/s.
    const auto per_sample = std::max<duration>({wanted.period, measures.sample_bytes * 8 * 1us / 100, 1us});
    return static_cast<int>(std::clamp(measures.length / (10 * per_sample), std::int64_t{1}, usual_rounds));
}

void share_out_rounds(const std::string& given, const applied_parameters& applied, benchmark& wanted,
                      measurement& measures) {
    const auto rounds = given == "auto" ? automatic_rounds(wanted, measures, applied) : parse_integer(given);
    if (rounds < 1 || rounds > max_rounds)
        throw input_error(fmt::format("rounds must be auto, or 1 to {}", max_rounds));
    measures.rounds = static_cast<int>(rounds);
    measures.length = std::max<duration>(measures.length / rounds, 1us);
    wanted.warm_up /= rounds;
}

/// A bounded history keeps memory flat, and makes a writer wait for its reader.
qos_settings qos_for(const benchmark& wanted, const measurement& measures, entity_kind kind) {
    constexpr std::int64_t bytes_in_flight = 1 << 20;
    qos_settings qos;
    if (wanted.is_ping_pong() || measures.times_discovery) {
        // One sample and the closing one are under way, so none can be overwritten. A keep-all writer could block the
        // listener that answers.
        qos.max_samples = qos.depth = 2;
    } else if (!measures.must_be_lossless) {
        qos.max_samples = qos.depth = keep_last_depth;
    } else {
        qos.history = history_kind::keep_all;
        qos.max_samples = static_cast<int>(std::clamp<std::int64_t>(bytes_in_flight / measures.sample_bytes, 4, 2000));
        // This is Fast DDS's default. Its volatile writer has the known issue fastdds-times-out-when-emptied.
        if (kind == entity_kind::writer) qos.durability = durability_kind::transient_local;
    }
    if (measures.is_best_effort) qos.reliability = reliability_kind::best_effort;
    qos.max_instances = 1;
    qos.max_samples_per_instance = qos.max_samples;
    return qos;
}

void add_endpoints(const benchmark& wanted, const measurement& measures, int topic, std::vector<endpoint>& target) {
    const auto add = [&](entity_kind kind, const std::string& route, side on) -> traffic_settings& {
        endpoint added{.spec = {.id = fmt::format("{}_{}{}", route, name_of(kind), topic),
                                .kind = kind,
                                .topic = fmt::format("{}{}", route, topic),
                                .type = measures.datatype,
                                .qos = qos_for(wanted, measures, kind),
                                .traffic = {.metered = true, .shared_memory = wanted.traffic.shared_memory}},
                       .on = on,
                       .role = name_of(on)};
        if (added.is_writer()) added.spec.traffic = wanted.traffic;
        added.spec.traffic.quick_acks = wanted.traffic.quick_acks && !added.is_writer();
        if (wanted.model) adopt_type(added.spec, *wanted.model, encoding_choice::unnamed);
        if (wanted.model && added.is_writer()) added.spec.values = wanted.values;
        return target.emplace_back(std::move(added)).spec.traffic;
    };
    add(entity_kind::writer, "ping", side::sender);
    if (wanted.kind != benchmark_kind::latency) {
        add(entity_kind::reader, "ping", side::receiver).keeps_raw = measures.fetches_raw;
        return;
    }
    auto& echo = add(entity_kind::reader, "ping", side::receiver);
    echo.answer_with = fmt::format("pong_writer{}", topic);
    echo.has_thread = !wanted.is_ping_pong();
    add(entity_kind::writer, "pong", side::receiver).answers = true;
    auto& origin = add(entity_kind::reader, "pong", side::sender);
    origin.ends_round_trip = true;
    origin.keeps_raw = measures.fetches_raw;
    if (wanted.is_ping_pong()) origin.answer_with = fmt::format("ping_writer{}", topic);
}

void write_script(const benchmark& wanted, duration interval, test_case& target) {
    const bool is_latency = wanted.kind == benchmark_kind::latency;
    const auto measuring = is_latency ? side::sender : side::receiver;
    // Unpaced, one ping on each topic starts the exchange, and each pong brings the next.
    const auto start = wanted.is_ping_pong() ? action::any(action::burst{}) : action::pump{.period = wanted.period};
    metering_script script(target);
    script.then().each(entity_kind::writer, {start});
    script.then().on(measuring, {action::pause{wanted.warm_up}}).on(measuring, {action::restart{}});
    script.begin_loop().then().on(measuring, {action::pause{interval}}).on(measuring, {action::measure{}});
    script.end_loop().finish();
}

/// One sample on each topic shows that the matches are real.
void write_discovery_script(test_case& target) {
    metering_script script(target);
    script.then().on(side::receiver, {action::restart{}}).begin_loop();
    script.then().each(entity_kind::writer, {action::burst{}}).each(entity_kind::reader, {action::collect{}});
    script.on(side::receiver, {action::measure{}}).end_loop().finish();
}

}  // namespace

const std::vector<std::pair<std::string, std::int64_t>>& benchmark_types() {
    static const std::vector<std::pair<std::string, std::int64_t>> types{
        {"ou", 12},      {"a32", 32},      {"a128", 128},    {"a1024", 1024},  {"a16k", 16384}, {"a48k", 49152},
        {"a64k", 65536}, {"a1M", 1048576}, {"a2M", 2097152}, {"a4M", 4194304}, {"a8M", 8388608}};
    return types;
}

void read_benchmark(const element& source, attribute_reader& attributes, const applied_parameters& applied,
                    const own_inputs* inputs, test_case& target) {
    if (!target.measures || target.transport != transport_kind::dds) source.fail("a benchmark runs over DDS");
    auto& measures = *target.measures;
    benchmark wanted;
    attributes.require("kind", wanted.kind);
    measures.datatype = attributes.read_or("datatype", std::string("a1024"));
    attributes.read("keep_all", measures.must_be_lossless);
    attributes.read("batching", wanted.traffic.batching);
    attributes.read("shared_memory", wanted.traffic.shared_memory);
    attributes.read("loans", wanted.traffic.loans);
    attributes.read("quick_acks", wanted.traffic.quick_acks);
    attributes.read("best_effort", measures.is_best_effort);
    attributes.read("values", wanted.values);
    const auto rounds = attributes.read_or("rounds", std::string("1"));
    attributes.read("topics", wanted.topics);
    attributes.read("raw", measures.fetches_raw);
    attributes.read_or("sleep", time_in{wanted.period, "ms"});
    attributes.read_or("warm_up", time_in{wanted.warm_up, "s"});
    for (const int percentile : {50, 90, 99}) {
        duration most{};
        attributes.read_or(fmt::format("max_p{}", percentile), time_in{most, "us"});
        if (most > 0s) measures.max_latency.emplace_back(percentile, most);
    }
    attributes.finish();
    measures.times_discovery = wanted.kind == benchmark_kind::discovery;
    if (const auto most = measures.times_discovery ? max_discovered_topics : max_topics;
        wanted.topics < 1 || wanted.topics > most)
        source.fail(fmt::format("a benchmark of this kind has 1 to {} topics", most));
    if (measures.length == 0s) source.fail("a benchmark's duration is more than 0");
    if (measures.is_best_effort && wanted.kind != benchmark_kind::throughput)
        source.fail("only a throughput benchmark can be best-effort");
    located(source, [&] {
        settle_type(inputs, wanted, measures);
        share_out_rounds(rounds, applied, wanted, measures);
    });
    measures.must_be_lossless = measures.must_be_lossless && !measures.is_best_effort;
    measures.is_one_way = wanted.kind != benchmark_kind::latency;
    if (measures.times_discovery) measures.length = {};
    measures.report_interval = std::min(measures.report_interval, measures.length);

    for (int topic = 1; topic <= wanted.topics; ++topic) add_endpoints(wanted, measures, topic, target.endpoints);
    measures.times_discovery ? write_discovery_script(target) : write_script(wanted, measures.report_interval, target);
}

}  // namespace iop
