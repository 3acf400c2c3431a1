#include <fmt/core.h>

#include <algorithm>

#include "circuits/generated/generated_suites.hpp"
#include "circuits/language/attributes.hpp"
#include "circuits/model/script.hpp"

namespace iop {
namespace {

constexpr int messages = 3;

/// The four circuits: the outgoing route alone, with an inactive consumer, or not bound; and with a return route.
enum class circuit_kind { out, idle, unbound, both_ways };
constexpr auto names_of(circuit_kind) { return std::array{"Out", "Idle", "Unbound", "Return"}; }

struct body_kind {
    const char* name;
    std::int64_t bytes;
};
/// An AMQP 1.0 message has a body section, which may be empty. The last size needs two of our frames.
constexpr std::array bodies{body_kind{"no_body", 0}, body_kind{"one_body", 500}, body_kind{"multi_body", 130 << 10}};

constexpr std::array flag_names{"transactional", "persistent", "no_local", "exclusive",
                                "immediate",     "mandatory",  "durable",  "prefetch"};

struct combination {
    circuit_kind circuit = circuit_kind::out;
    ack_kind ack_mode = ack_kind::auto_;
    body_kind body{};
    /// One bit for each of `flag_names`.
    unsigned flags = 0;

    [[nodiscard]] bool has(std::string_view flag) const {
        return ((flags >> (std::ranges::find(flag_names, flag) - flag_names.begin())) & 1U) != 0;
    }

    /// Appendix C does not count the prefetch or the last two outcomes, so they multiply only what can run.
    [[nodiscard]] bool is_wanted() const {
        const bool is_specified = !has("prefetch") && ack_mode != ack_kind::reject && ack_mode != ack_kind::release;
        const bool cannot_run = has("transactional") || has("no_local") || has("immediate") || ack_mode == ack_kind::tx;
        return is_specified || !cannot_run;
    }

    [[nodiscard]] std::string name() const {
        auto text = fmt::format("{}_{}_{}", name_of(circuit), name_of(ack_mode), body.name);
        for (const auto* flag : flag_names) text += has(flag) ? std::string("-") + flag : "";
        return text;
    }
};

/// Builds the case of one combination. This is the specification's `expected_results`.
class case_builder {
  public:
    explicit case_builder(const combination& chosen) : chosen_(chosen) {}

    test_case build() && {
        const bool is_idle = chosen_.circuit == circuit_kind::idle;
        const bool is_unbound = chosen_.circuit == circuit_kind::unbound;
        const bool comes_back =
            chosen_.has("immediate") ? is_idle || is_unbound : is_unbound && chosen_.has("mandatory");
        add_writer("writer", is_unbound ? "nowhere" : "ping", side::sender);
        add_reader("reader", "ping", side::receiver).active = !is_idle;
        write_all("writer");
        if (is_idle) activate_reader();
        expect(comes_back ? expected::reports{"writer", event_kind::returned, messages}
                          : never("writer", event_kind::returned));
        comes_back || is_unbound ? expect_only_a_witness() : expect_delivery("writer", "reader");
        if (chosen_.circuit == circuit_kind::both_ways) {
            add_writer("back_writer", "pong", side::receiver);
            add_reader("back_reader", "pong", side::sender);
            write_all("back_writer");
            expect_delivery("back_writer", "back_reader");
        }
        complete_script(made_, std::move(steps_));
        return std::move(made_);
    }

  private:
    static expected::reports never(const char* id, event_kind event, mark_side when = mark_side::after_mark) {
        return {.entity = id, .event = event, .count = 0, .at_most = 0, .when = when};
    }

    entity& add_end(entity_kind kind, const char* id, const char* topic, side on) {
        auto& added = made_.endpoints.emplace_back(default_endpoint(kind, topic, made_));
        added.spec.id = id;
        if (added.is_writer()) added.key = id;
        added.on = on;
        added.role = name_of(on);
        return added.spec;
    }

    void add_writer(const char* id, const char* topic, side on) {
        auto& added = add_end(entity_kind::writer, id, topic, on);
        added.bytes = chosen_.body.bytes;
        added.amqp = {.transactional = chosen_.has("transactional"),
                      .persistent = chosen_.has("persistent"),
                      .immediate = chosen_.has("immediate"),
                      .mandatory = chosen_.has("mandatory")};
    }

    amqp_settings& add_reader(const char* id, const char* topic, side on) {
        return add_end(entity_kind::reader, id, topic, on).amqp = {.transactional = chosen_.has("transactional"),
                                                                   .ack_mode = chosen_.ack_mode,
                                                                   .no_local = chosen_.has("no_local"),
                                                                   .exclusive = chosen_.has("exclusive"),
                                                                   .durable = chosen_.has("durable"),
                                                                   .prefetch = chosen_.has("prefetch") ? 1 : 0};
    }

    void then(const char* id, action::any action) { steps_.push_back({{.base = {std::move(action), id}}}); }
    void write_all(const char* id) { then(id, action::write{{.count = messages, .key = id, .period = 0s}}); }
    void expect(expected::any promise) { made_.expectations.push_back({std::move(promise)}); }

    void activate_reader() {
        then("reader", action::mark{});
        then("reader", action::take{});
        expect(never("reader", event_kind::sample, mark_side::before_mark));
    }

    /// A later message on the reader's own route shows that one could have come.
    void expect_only_a_witness() {
        add_end(entity_kind::writer, "witness", "ping", side::sender);
        then("witness", action::write{{.key = "witness"}});
        then("reader", action::await{.key = "witness"});
        expect(expected::only{{"reader", "witness"}});
    }

    void expect_delivery(const char* writer, const char* reader) {
        const bool comes_twice = chosen_.ack_mode == ack_kind::release;
        const auto count = comes_twice ? 2 * messages : messages;
        then(reader, action::await{.count = count});
        if (!comes_twice) expect(expected::delivered{{reader, writer, count}});
        expect(expected::reports{reader, event_kind::sample, count, count});
        if (chosen_.has("prefetch")) expect(never(reader, event_kind::sample_rejected));
        expect(expected::values{{reader, writer},
                                fmt::format(R"({{"persistent": {}, "settled": {}}})", chosen_.has("persistent"),
                                            chosen_.ack_mode == ack_kind::no_ack)});
    }

    const combination& chosen_;
    test_case made_{.suite = "amqp-matrix",
                    .name = chosen_.name(),
                    .rule = "Qpid interop testing specification, Appendix C",
                    .transport = transport_kind::amqp,
                    .batch = true};
    std::vector<stage> steps_;
};

}  // namespace

suite amqp_matrix_suite() {
    suite result{.name = "amqp-matrix", .title = "Every combination of the Qpid specification's circuit parameters"};
    const auto add = [&](const combination& each) {
        if (!each.is_wanted()) return;
        result.cases.push_back({.suite = result.name,
                                .name = each.name(),
                                .family = name_of(each.circuit),
                                .build = [each] { return case_builder(each).build(); },
                                .batch = true});
    };
    for (const auto circuit : values_of<circuit_kind>()) {
        for (const auto ack_mode : values_of<ack_kind>()) {
            for (unsigned flags = 0; flags < 1U << flag_names.size(); ++flags) {
                for (const auto& body : bodies) add({circuit, ack_mode, body, flags});
            }
        }
    }
    return result;
}

}  // namespace iop
