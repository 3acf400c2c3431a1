#include <fmt/core.h>

#include <algorithm>

#include "circuits/language/measuring/measured_case.hpp"
#include "circuits/language/measuring/placement.hpp"

namespace iop {
namespace {

constexpr std::int64_t max_entities = 5000;
constexpr std::int64_t max_windows = 1000;
/// What a batch may take for each sample that it delivers, beyond the timeout. A loaded host needs a tenth of this.
constexpr duration time_per_delivery = 500us;

struct load {
    int circuits = 1;
    int publishers = 1;
    int consumers = 1;
    int topics = 1;
    int max_publishing_nodes = 1;
    bool single_role = true;
    bool return_route = false;
    std::int64_t bytes = 0;
    std::int64_t messages = 100;
    std::int64_t outgoing_rate = 0;
    std::int64_t inbound_rate = 0;
    std::int64_t max_pending_bytes = 0;

    /// With fewer consumers than topics, each has a reader on several.
    [[nodiscard]] int readers() const { return std::max(consumers, topics); }
    [[nodiscard]] int readers_of(int topic) const { return readers() / topics + (topic < readers() % topics ? 1 : 0); }
};

duration period_of(std::int64_t rate) { return rate == 0 ? 0s : std::max<duration>(duration(1s) / rate, 1us); }

load read_numbers(const element& source, attribute_reader& attributes, test_case& target) {
    load wanted{.bytes = 500};
    const auto read_count = [&](const char* name, auto& count, std::int64_t least, std::int64_t most) {
        attributes.read(name, count);
        if (count < least || count > most) source.fail(fmt::format("{} must be {} to {}", name, least, most));
    };
    read_count("num_circuits", wanted.circuits, 1, max_entities);
    read_count("num_publishers", wanted.publishers, 1, max_entities);
    read_count("num_consumers", wanted.consumers, 1, max_entities);
    read_count("num_destinations", wanted.topics, 1, max_entities);
    read_count("max_publishing_node", wanted.max_publishing_nodes, 1, max_entities);
    read_count("num_messages", wanted.messages, 1, max_step_count);
    read_count("outgoing_rate", wanted.outgoing_rate, 0, max_step_count);
    read_count("inbound_rate", wanted.inbound_rate, 0, max_step_count);
    attributes.read("single_role", wanted.single_role);
    attributes.read("return_route", wanted.return_route);
    attributes.read("transport", target.transport);
    attributes.read_or("message_size", size_of{wanted.bytes});
    attributes.read_or("max_pending_data", size_of{wanted.max_pending_bytes});
    attributes.finish();
    if (target.transport == transport_kind::none) source.fail("a load's transport is dds or amqp");
    const auto one_way = std::int64_t{wanted.circuits} * (wanted.publishers * wanted.topics + wanted.readers());
    if (one_way > max_entities)
        source.fail(fmt::format("a load has at most {} writers and readers, not {}", max_entities, one_way));
    return wanted;
}

class circuit_builder {
  public:
    circuit_builder(const load& wanted, const placement& placed, test_case& target)
        : wanted_(wanted), placed_(placed), target_(target) {}

    void add_circuit(int circuit) {
        circuit_ = circuit;
        const auto& home = placed_.publishers.at(circuit);
        for (int topic = 0; topic < wanted_.topics; ++topic) {
            for (int i = 0; i < wanted_.publishers; ++i) add(entity_kind::writer, "ping", topic, side::sender, home);
            if (!wanted_.return_route) continue;
            auto& back = add(entity_kind::reader, "pong", topic, side::sender, home).traffic;
            back.sources = wanted_.readers_of(topic);
            back.fan_in = back.sources * wanted_.publishers;
        }
        for (int i = 0; i < wanted_.readers(); ++i) {
            add_reader(i % wanted_.topics, placed_.readers.at(circuit * wanted_.consumers + i % wanted_.consumers));
        }
    }

  private:
    void add_reader(int topic, const std::string& node) {
        std::string answering;
        if (wanted_.return_route) {
            auto& back = add(entity_kind::writer, "pong", topic, side::receiver, node);
            back.traffic.answers = true;
            answering = back.id;
        }
        auto& reader = add(entity_kind::reader, "ping", topic, side::receiver, node);
        reader.read_period = period_of(wanted_.inbound_rate);
        reader.traffic = {.metered = true,
                          .sources = wanted_.publishers,
                          .fan_in = wanted_.publishers,
                          .answer_with = answering,
                          .has_thread = wanted_.return_route || wanted_.inbound_rate > 0};
    }

    entity& add(entity_kind kind, const char* route, int topic, side on, const std::string& node) {
        entity spec{.id = fmt::format("{}_{}{}", route, name_of(kind), target_.endpoints.size() + 1),
                    .kind = kind,
                    .topic = fmt::format("{}{}_{}", route, circuit_ + 1, topic + 1),
                    .traffic = {.metered = true}};
        if (kind == entity_kind::writer) spec.bytes = wanted_.bytes;
        if (target_.transport == transport_kind::dds) {
            spec.type = "Blob";
            spec.qos.history = history_kind::keep_all;
        }
        return target_.endpoints
            .emplace_back(endpoint{.spec = std::move(spec), .on = on, .role = name_of(on) + "-" + node, .node = node})
            .spec;
    }

    const load& wanted_;
    const placement& placed_;
    test_case& target_;
    int circuit_ = 0;
};

/// A batch is cut into windows of `max_pending_data`, each of which is taken by all before the next is written.
void write_script(const element& source, const load& wanted, test_case& target) {
    const auto bytes_per_turn = std::max<std::int64_t>(wanted.bytes, 1) * wanted.publishers * wanted.topics;
    const auto window = wanted.max_pending_bytes == 0 ? wanted.messages : wanted.max_pending_bytes / bytes_per_turn;
    if (window == 0 || wanted.messages / window > max_windows) {
        source.fail(fmt::format("max_pending_data must be at least {} bytes for this batch",
                                bytes_per_turn * (wanted.messages / max_windows + 1)));
    }
    const auto per_delivery = time_per_delivery + wanted.bytes * 1us / 20;
    const auto allowance = per_delivery * wanted.circuits * wanted.readers() * wanted.publishers +
                           period_of(wanted.inbound_rate) * wanted.publishers;
    metering_script script(target);
    script.then().on(side::receiver, {action::restart{}}).begin_loop();
    for (auto left = wanted.messages; left > 0; left -= window) {
        const auto count = std::min(left, window);
        script.then().each(entity_kind::writer,
                           {action::burst{.count = count,
                                          .period = period_of(wanted.outgoing_rate),
                                          .time = std::min<duration>(std::min<duration>(allowance, 1h) * count, 24h)}});
        script.each(entity_kind::reader, {action::collect{.count = count}});
    }
    script.on(side::receiver, {action::measure{}}).end_loop().finish();
}

std::string shares_of(const std::vector<std::string>& nodes) {
    std::map<std::string, int> shares;
    for (const auto& each : nodes) ++shares[each];
    std::vector<std::string> parts;
    parts.reserve(shares.size());
    for (const auto& [node, share] : shares) parts.push_back(fmt::format("{} on {}", share, node));
    return join(parts, ", ");
}

}  // namespace

void read_load(const element& source, attribute_reader& attributes, const applied_parameters& applied,
               test_case& target) {
    const auto wanted = read_numbers(source, attributes, target);
    // Before clients have enlisted, two made-up ones stand in for them.
    const bool has_lab = !applied.publishing_nodes.empty() || !applied.receiving_nodes.empty();
    const auto placed = place({.circuits = static_cast<std::size_t>(wanted.circuits),
                               .readers_per_circuit = static_cast<std::size_t>(wanted.consumers),
                               .max_publishing_nodes = static_cast<std::size_t>(wanted.max_publishing_nodes),
                               .single_role = wanted.single_role,
                               .may_publish = has_lab ? applied.publishing_nodes : std::vector<std::string>{"one"},
                               .may_receive = has_lab ? applied.receiving_nodes : std::vector<std::string>{"other"}});
    circuit_builder builder(wanted, placed, target);
    for (int circuit = 0; circuit < wanted.circuits; ++circuit) builder.add_circuit(circuit);
    if (!target.measures) return;
    target.measures->sample_bytes = wanted.bytes;
    target.measures->is_one_way = true;
    target.measures->topology = {
        {"requested",
         fmt::format("{} over {}, each with {}, {} and {}; at most {}{}{}", counted(wanted.circuits, "circuit"),
                     name_of(target.transport), counted(wanted.publishers, "publisher"),
                     counted(wanted.consumers, "consumer"), counted(wanted.topics, "topic"),
                     counted(wanted.max_publishing_nodes, "publishing node"), wanted.single_role ? "; single role" : "",
                     wanted.return_route ? "; return route" : "")},
        {"circuits", shares_of(placed.publishers)},
        {"consumers", shares_of(placed.readers)}};
    write_script(source, wanted, target);
}

}  // namespace iop
