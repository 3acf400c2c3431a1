#include <fmt/core.h>

#include <algorithm>

#include "circuits/language/measuring/measured_case.hpp"

namespace iop {
namespace {

IOP_ENUM(benchmark_kind, throughput, latency)

constexpr int max_topics = 100;
constexpr int keep_last_depth = 10;

struct benchmark {
    benchmark_kind kind = benchmark_kind::throughput;
    traffic_settings traffic{.metered = true};
    int topics = 1;
    duration period{};
    duration warm_up = 1s;

    [[nodiscard]] bool is_ping_pong() const { return kind == benchmark_kind::latency && period == 0s; }
};

std::int64_t size_of_type(const std::string& name) {
    std::vector<std::string> names;
    for (const auto& [each, bytes] : benchmark_types()) {
        if (each == name) return bytes;
        names.push_back(each);
    }
    throw input_error(unknown_name("datatype", name, names));
}

/// A bounded history keeps memory flat, and makes a writer wait for its reader.
qos_settings qos_for(const benchmark& wanted, const measurement& measures, entity_kind kind) {
    constexpr std::int64_t bytes_in_flight = 1 << 20;
    qos_settings qos;
    if (wanted.is_ping_pong()) {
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
        return target.emplace_back(std::move(added)).spec.traffic;
    };
    add(entity_kind::writer, "ping", side::sender);
    if (wanted.kind == benchmark_kind::throughput) {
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

}  // namespace

const std::vector<std::pair<std::string, std::int64_t>>& benchmark_types() {
    static const std::vector<std::pair<std::string, std::int64_t>> types{
        {"ou", 12},      {"a32", 32},      {"a128", 128},    {"a1024", 1024},  {"a16k", 16384}, {"a48k", 49152},
        {"a64k", 65536}, {"a1M", 1048576}, {"a2M", 2097152}, {"a4M", 4194304}, {"a8M", 8388608}};
    return types;
}

void read_benchmark(const element& source, attribute_reader& attributes, test_case& target) {
    if (!target.measures || target.transport != transport_kind::dds) source.fail("a benchmark runs over DDS");
    auto& measures = *target.measures;
    benchmark wanted;
    attributes.require("kind", wanted.kind);
    measures.datatype = attributes.read_or("datatype", std::string("a1024"));
    attributes.read("keep_all", measures.must_be_lossless);
    attributes.read("batching", wanted.traffic.batching);
    attributes.read("shared_memory", wanted.traffic.shared_memory);
    attributes.read("loans", wanted.traffic.loans);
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
    if (wanted.topics < 1 || wanted.topics > max_topics)
        source.fail(fmt::format("a benchmark has 1 to {} topics", max_topics));
    if (measures.length == 0s) source.fail("a benchmark's duration is more than 0");
    measures.sample_bytes = located(source, [&] { return size_of_type(measures.datatype); });
    measures.is_one_way = wanted.kind == benchmark_kind::throughput;
    measures.report_interval = std::min(measures.report_interval, measures.length);

    for (int topic = 1; topic <= wanted.topics; ++topic) add_endpoints(wanted, measures, topic, target.endpoints);
    write_script(wanted, measures.report_interval, target);
}

}  // namespace iop
