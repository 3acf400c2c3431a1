#include "coordinator/reproducing/program_source.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/types/idl_printer.hpp"
#include "coordinator/reproducing/check_source.hpp"
#include "coordinator/reproducing/sample_source.hpp"

namespace iop {
namespace {

constexpr auto timestamp_helpers = R"(
long long now() { return std::chrono::system_clock::now().time_since_epoch() / 1ns; }

// A type of your own has no member for a sample's number, so the microseconds of its source timestamp carry that.
long long timestamp_for(long number) { return now() / 1000000000 * 1000000000 + (number + 1) * 1000 + 500; }
long number_in(long long timestamp) { return timestamp % 1000000000 / 1000 - 1; }
)";

std::unique_ptr<dialect> dialect_of(const client_info& client) {
    if (client.implementation == "cyclone") return cyclone_dialect(client);
    if (client.implementation == "fastdds") return fastdds_dialect(client);
    throw input_error(fmt::format("there are reproducers for cyclone and fastdds, and '{}' is {}", client.name,
                                  printable(client.implementation)));
}

std::set<event_kind> events_of(const entity& spec, const test_case& subject) {
    std::set events{event_kind::matched, event_kind::incompatible};
    for (const auto* each : subject.all<expected::reports>()) {
        if (each->entity == spec.id) events.insert(each->event);
    }
    for (const auto* each : subject.steps<action::await>()) {
        if (each->entity == spec.id) events.insert(each->as<action::await>()->event);
    }
    return events;
}

/// The first of those members that a built-in type has.
std::string member_among(const own_type& type, std::initializer_list<const char*> names) {
    for (const auto* name : names) {
        if (std::ranges::count(type.root().parts, name, &type_member::name) > 0) return name;
    }
    throw input_error(fmt::format("{} is a type for measurements", type.name));
}

class program_writer {
  public:
    program_writer(const test_case& subject, const role& part, const client_info& client)
        : subject_(subject),
          part_(part),
          client_(client),
          api_(dialect_of(client)),
          made_{.stem = identifier_for(part.name)} {}

    program_source write() && {
        auto text = fmt::format(
            "// The {} of {}, for {} {}. run.sh builds and starts it.\n{}#include \"steps.hpp\"\n\nusing namespace "
            "std::chrono_literals;\n",
            part_.name, identifier_for(subject_.name), client_.implementation, version_text(),
            api_->includes(made_.stem, part_) + "\n");
        if (part_.has_own_types()) text += timestamp_helpers;
        for (const auto& each : part_.participants) {
            if (each.is_late) throw input_error("a reproducer cannot start a participant late");
            text += "\n" + api_->participant(each, made_.stem, part_);
        }
        for (const auto& each : part_.entities) text += entity_source(each);
        auto checks = checks_of(subject_, part_.name);
        text += fmt::format("\nvoid checks() {{\n{}}}\n\nvoid script() {{\n{}}}\n", checks.source, script_source());
        made_.main =
            text + "\nint main(int argc, char** argv) { steps::run({argv + 1, argv + argc}, script, checks); }\n";
        made_.unchecked = std::move(checks.unchecked);
        made_.idl = print_idl(types_);
        made_.cmake = api_->cmake(made_.stem, part_);
        return std::move(made_);
    }

  private:
    [[nodiscard]] std::string version_text() const {
        return client_.version.substr(0, client_.version.find_first_not_of("0123456789."));
    }

    spelt_values spelt(const own_type& type, const std::string& values) {
        auto found = spell(*api_, type, values);
        made_.unfilled.insert(found.left_out.begin(), found.left_out.end());
        return found;
    }

    std::string entity_source(const entity& spec) {
        auto type = type_of(spec);
        api_->adapt_types(spec, type);
        if (!types_.merge(type)) throw input_error("one program would need two versions of " + type.name);
        const auto [topic, is_new] =
            topics_.try_emplace(fmt::format("{} {} {} {}", spec.domain, spec.topic, spec.type, spec.key_filter),
                                fmt::format("topic_{}", topics_.size() + 1));
        const auto& end =
            ends_
                .emplace(spec.id, end_source{spec, "the_" + identifier_for(spec.id), topic->second,
                                             api_->type_name(type.root().wire_name()), events_of(spec, subject_)})
                .first->second;
        const auto samples = spec.kind == entity_kind::writer ? making_source(end, type) : noting_source(end, type);
        return fmt::format("\n{}{}\n{}", samples, is_new ? "\n" + api_->topic(end) : "", api_->endpoint(end));
    }

    std::string making_source(const end_source& end, const own_type& type) {
        const auto& spec = end.spec;
        auto body = spelt(type, spec.values).as_statements(4);
        const auto add_case = [&](const std::string& condition, const std::string& values) {
            if (const auto lines = spelt(type, values).as_statements(8); !lines.empty())
                body += fmt::format("    if ({}) {{\n{}    }}\n", condition, lines);
        };
        for (const auto& [name, values] : spec.keys) add_case("key == " + literal(name), values);
        for (const auto* each : subject_.steps<action::writing>()) {
            const auto& writes = *each->as<action::writing>();
            if (each->entity == spec.id)
                add_case("key == " + literal(writes.key) +
                             (writes.number ? fmt::format(" && number == {}", *writes.number) : ""),
                         writes.values);
        }
        if (!spec.model) {
            const auto key = member_among(type, {"color", "name", "id"});
            const auto place = api_->member("sample", key);
            body +=
                fmt::format("    {}\n    {} = number;\n",
                            key == "id" ? place + " = std::stoll(key);" : api_->set_text(place, "key.c_str()", true),
                            api_->member("sample", member_among(type, {"shapesize", "number"})));
            if (spec.bytes > 0)
                body += "    " +
                        api_->resize(api_->member("sample", member_among(type, {"payload", "additional_payload_size"})),
                                     static_cast<std::size_t>(spec.bytes)) +
                        "\n";
        }
        return fmt::format(
            "{0} sample_of_{1}(const std::string& key, long number) {{\n    {0} sample{{}};\n{2}    return "
            "sample;\n}}\n",
            end.type, end.name, body);
    }

    std::string key_source(const end_source& end, const own_type& type) {
        std::string body;
        for (const auto& [name, values] : end.spec.keys)
            body += fmt::format("    if ({}) return {};\n", spelt(type, values).as_condition(), literal(name));
        if (end.spec.model) return body + "    return \"unknown\";\n";
        const auto key = member_among(type, {"color", "name", "id"});
        const auto place = api_->member("sample", key);
        return fmt::format("    return {};\n", key == "id" ? "std::to_string(" + place + ")" : api_->text_in(place));
    }

    std::string noting_source(const end_source& end, const own_type& type) {
        const auto id = literal(end.spec.id);
        auto body = fmt::format(
            "    const auto key = key_at_{}(sample);\n    const long number = {};\n    steps::note({}, \"sample\", "
            "key, number);\n",
            end.name,
            end.spec.model ? "number_in(timestamp)"
                           : api_->member("sample", member_among(type, {"shapesize", "number"})),
            id);
        for (const auto* each : subject_.all<expected::values>()) {
            if (each->reader != end.spec.id) continue;
            const auto which = each->number     ? fmt::format("number == {}", *each->number)
                               : end.spec.model ? "number != steps::primer"
                                                : "key == " + literal(subject_.endpoint_named(each->from).key);
            body += fmt::format("    if ({} && !({}))\n        steps::note({}, \"wrong_values\", key, number);\n",
                                which, spelt(type, each->are).as_condition(), id);
        }
        return fmt::format(
            "std::string key_at_{0}(const {1}& sample) {{\n{2}}}\n\nvoid note_at_{0}(const {1}& sample, long long{4}) "
            "{{\n{3}}}\n",
            end.name, end.type, key_source(end, type), body, end.spec.model ? " timestamp" : "");
    }

    std::string script_source() {
        std::string text;
        for (const auto& round : part_.rounds) {
            for (const auto& each : round) text += "    " + step_source(each) + "\n";
            if (&round != &part_.rounds.back()) text += "    steps::sync();\n";
        }
        return text;
    }

    [[nodiscard]] std::string join_source() const {
        std::string text;
        for (const auto& each : part_.participants) text += fmt::format("join_{}();", each.domain);
        for (const auto& [key, name] : topics_) text += fmt::format("\n    create_{}();", name);
        return text;
    }

    static std::string write_source(const step& order, const end_source& end) {
        const auto& writes = *order.as<action::writing>();
        const auto id = literal(order.entity);
        auto number = !writes.number                    ? "steps::next_number(" + id + ")"
                      : *writes.number == primer_number ? "steps::primer"
                                                        : std::to_string(*writes.number);
        auto call = fmt::format("write_by_{}({}, {}{})", end.name, literal(writes.key), number,
                                writes.backdate
                                    ? fmt::format(", (std::chrono::system_clock::now() - {}).time_since_epoch() / 1ns",
                                                  literal(*writes.backdate))
                                    : "");
        if (end.spec.model)
            call = fmt::format("[](long number) {{ return write_by_{}({}, number, timestamp_for(number)); }}({})",
                               end.name, literal(writes.key), number);
        const auto period = writes.period.value_or(0s);
        if (order.is<action::stream>())
            return fmt::format("steps::stream({}, {}, {}, [] {{ {}; }});", id, writes.count, literal(period), call);
        return repeated(
            writes.count, period,
            order.as<action::write>()->until_failure && writes.count > 1 ? "if (!" + call + ") break;" : call + ";");
    }

    static std::string repeated(std::int64_t count, duration period, const std::string& statement) {
        if (count == 1) return statement;
        return fmt::format("for (int i = 0; i < {}; ++i{}) {}", count,
                           period > 0s ? ", steps::pause(" + literal(period) + ")" : "", statement);
    }

    static std::string await_source(const step& order, const action::await& wait) {
        if (wait.event == event_kind::discovered)
            return "steps::pause(1s);  // For the two ends to discover each other.";
        return fmt::format("steps::await({}, \"{}\", {}, {}, {}{});", literal(order.entity), name_of(wait.event),
                           wait.count, pattern_source(wait.key, wait.number), literal(wait.time),
                           order.optional ? ", true" : "");
    }

    [[nodiscard]] std::string step_source(const step& order) const {
        if (order.is<action::join>()) return join_source();
        const auto& end = ends_.at(order.entity);
        const auto id = literal(order.entity);
        if (order.is<action::create>() && !order.optional) return fmt::format("create_{}();", end.name);
        if (order.is<action::writing>()) return write_source(order, end);
        if (const auto* wait = order.as<action::await>()) return await_source(order, *wait);
        if (const auto* rest = order.as<action::pause>()) return fmt::format("steps::pause({});", literal(rest->time));
        if (order.is<action::stop, action::mark, action::stall, action::resume>())
            return fmt::format("steps::{}({});", order.name(), id);
        if (order.is<action::take>()) return fmt::format("steps::take({});", id);
        if (order.is<action::kill>()) return "checks();\n    steps::die();";
        auto call = order.is_for_client() || (order.optional && !order.is<action::wait_for_acks>())
                        ? ""
                        : api_->call(order, end);
        if (call.empty())
            throw input_error(fmt::format("a reproducer has no step <{}>{}", order.name(),
                                          order.optional ? " that may be refused" : ""));
        if (order.is<action::wait_for_acks>()) return fmt::format("steps::note_acknowledgement({}, {});", id, call);
        if (order.is<action::delete_>()) return fmt::format("steps::forget({});\n    {}", id, call);
        if (order.is<action::set>()) return fmt::format("{}\n    steps::note({}, \"changed\");", call, id);
        if (const auto* asserts = order.as<action::assertion>()) call = repeated(asserts->count, asserts->period, call);
        return fmt::format("steps::say({});\n    {}",
                           literal(fmt::format("{} calls {} {}", order.entity, order.name(), order.key())), call);
    }

    const test_case& subject_;
    const role& part_;
    const client_info& client_;
    std::unique_ptr<dialect> api_;
    program_source made_;
    own_type types_;
    /// The variable of each, by what tells it from the others.
    string_map topics_;
    std::map<std::string, end_source> ends_;
};

}  // namespace

program_source program_for(const test_case& subject, const role& part, const client_info& client) {
    return program_writer(subject, part, client).write();
}

}  // namespace iop
