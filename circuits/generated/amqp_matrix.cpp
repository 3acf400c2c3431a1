#include <fmt/core.h>

#include <algorithm>

#include "circuits/generated/generated_suites.hpp"
#include "circuits/model/test_case.hpp"
#include "support/text/field_text.hpp"

namespace iop {
namespace {

constexpr int messages = 3;

/// The four circuits: the outgoing route alone, with an inactive consumer, or not bound; and with a return route.
enum class circuit_kind { out, idle, unbound, both_ways };
constexpr auto names_of(circuit_kind) { return std::array{"Out", "Idle", "Unbound", "Return"}; }

struct body_kind {
    const char* name;
    const char* bytes;
};
/// An AMQP 1.0 message has a body section, which may be empty. The last size needs two of our frames.
constexpr std::array bodies{body_kind{"no_body", "0"}, body_kind{"one_body", "500"}, body_kind{"multi_body", "130K"}};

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
        const bool is_specified = !has("prefetch") && ack_mode <= ack_kind::tx;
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

    element build() && {
        const bool is_idle = chosen_.circuit == circuit_kind::idle;
        const bool is_unbound = chosen_.circuit == circuit_kind::unbound;
        const bool comes_back =
            chosen_.has("immediate") ? is_idle || is_unbound : is_unbound && chosen_.has("mandatory");
        add_writer("writer", is_unbound ? "nowhere" : "ping", side::sender);
        add_reader("reader", "ping", side::receiver).attributes["active"] = text_of(!is_idle);
        step("write", {{"entity", "writer"}, {"count", text_of(messages)}, {"period", "0s"}});
        if (is_idle) activate_reader();
        if (comes_back) {
            expect("reports", {{"entity", "writer"}, {"event", "returned"}, {"count", text_of(messages)}});
        } else {
            expect("never", {{"entity", "writer"}, {"event", "returned"}});
        }
        comes_back || is_unbound ? expect_only_a_witness() : expect_delivery("writer", "reader");
        if (chosen_.circuit == circuit_kind::both_ways) {
            add_writer("back_writer", "pong", side::receiver);
            add_reader("back_reader", "pong", side::sender);
            step("write", {{"entity", "back_writer"}, {"count", text_of(messages)}, {"period", "0s"}});
            expect_delivery("back_writer", "back_reader");
        }
        children_.insert(children_.end(), {steps_, expect_});
        return {.name = "case",
                .attributes = {{"name", chosen_.name()},
                               {"transport", "amqp"},
                               {"batch", "true"},
                               {"rule", "Qpid interop testing specification, Appendix C"}},
                .children = std::move(children_)};
    }

  private:
    element& add_end(const char* kind, string_map attributes, std::initializer_list<const char*> flags) {
        for (const auto* flag : flags) attributes[flag] = text_of(chosen_.has(flag));
        return children_.emplace_back(element{.name = kind, .attributes = std::move(attributes)});
    }

    void add_writer(const char* id, const char* topic, side on) {
        add_end("writer",
                {{"id", id}, {"key", id}, {"topic", topic}, {"on", name_of(on)}, {"bytes", chosen_.body.bytes}},
                {"transactional", "persistent", "immediate", "mandatory"});
    }

    element& add_reader(const char* id, const char* topic, side on) {
        return add_end("reader",
                       {{"id", id},
                        {"topic", topic},
                        {"on", name_of(on)},
                        {"ack_mode", name_of(chosen_.ack_mode)},
                        {"prefetch", chosen_.has("prefetch") ? "1" : "0"}},
                       {"transactional", "no_local", "exclusive", "durable"});
    }

    void step(const char* name, string_map attributes) { steps_.children.push_back({name, std::move(attributes)}); }
    void expect(const char* name, string_map attributes) { expect_.children.push_back({name, std::move(attributes)}); }

    void activate_reader() {
        step("mark", {{"entity", "reader"}});
        step("take", {{"entity", "reader"}});
        expect("never", {{"entity", "reader"}, {"event", "sample"}, {"when", "before_mark"}});
    }

    /// A later message on the reader's own route shows that one could have come.
    void expect_only_a_witness() {
        children_.push_back({"writer", {{"id", "witness"}, {"key", "witness"}, {"topic", "ping"}}});
        step("write", {{"entity", "witness"}});
        step("await", {{"entity", "reader"}, {"key", "witness"}});
        expect("only", {{"reader", "reader"}, {"from", "witness"}});
    }

    void expect_delivery(const char* writer, const char* reader) {
        const bool comes_twice = chosen_.ack_mode == ack_kind::release;
        const auto count = text_of(comes_twice ? 2 * messages : messages);
        step("await", {{"entity", reader}, {"count", count}});
        if (!comes_twice) expect("delivered", {{"reader", reader}, {"from", writer}, {"count", count}});
        expect("reports", {{"entity", reader}, {"event", "sample"}, {"count", count}, {"at_most", count}});
        if (chosen_.has("prefetch")) expect("never", {{"entity", reader}, {"event", "sample_rejected"}});
        expect("values", {{"reader", reader},
                          {"from", writer},
                          {"are", fmt::format(R"({{"persistent": {}, "settled": {}}})", chosen_.has("persistent"),
                                              chosen_.ack_mode == ack_kind::no_ack)}});
    }

    const combination& chosen_;
    std::vector<element> children_;
    element steps_{.name = "steps"};
    element expect_{.name = "expect"};
};

}  // namespace

suite amqp_matrix_suite() {
    suite result{.name = "amqp-matrix", .title = "Every combination of the Qpid specification's circuit parameters"};
    const auto add = [&](const combination& each) {
        if (each.is_wanted())
            result.cases.push_back({result.name, each.name(), name_of(each.circuit), case_builder(each).build()});
    };
    for (const auto* circuit : names_of(circuit_kind{})) {
        for (const auto* ack_mode : names_of(ack_kind{})) {
            for (unsigned flags = 0; flags < 1U << flag_names.size(); ++flags) {
                for (const auto& body : bodies)
                    add({enum_named<circuit_kind>(circuit), enum_named<ack_kind>(ack_mode), body, flags});
            }
        }
    }
    return result;
}

}  // namespace iop
