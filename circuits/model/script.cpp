#include "circuits/model/script.hpp"

#include <algorithm>
#include <map>
#include <set>

namespace iop {
namespace {

/// More than any wait can use: at the fast pace this lasts a minute and a half.
constexpr std::int64_t default_stream_length = 100'000;

constexpr duration primer_period = 20ms;

scripted_step await_step(const endpoint& subject, event_kind event, std::int64_t count) {
    auto result = step_of(subject, action_kind::await);
    result.base.event = event;
    result.base.count = count;
    result.is_implicit = true;
    return result;
}

const expectation* find_expected(const test_case& subject, expectation_kind kind) {
    const auto found = std::ranges::find(subject.expectations, kind, &expectation::kind);
    return found == subject.expectations.end() ? nullptr : &*found;
}

/// The witness circuit runs between the processes of a pair that must not match, on the writer's domain.
void add_witness_circuit(test_case& target, const expectation& negative) {
    const auto writer = target.endpoint_named(negative.writer);
    const auto reader = target.endpoint_named(negative.reader);
    for (const auto& model : {writer, reader}) {
        target.endpoints.push_back({.spec = {.id = model.is_writer() ? witness_writer_id : witness_reader_id,
                                             .kind = model.spec.kind,
                                             .domain = writer.spec.domain,
                                             .topic = "iop_control"},
                                    .on = model.on,
                                    .role = model.role,
                                    .key = "CONTROL",
                                    .is_witness = true});
    }
}

/// Follows the entities as they are created, and adds the waits for what the libraries decide about each new pair.
class match_waits {
  public:
    explicit match_waits(const test_case& subject) : subject_(subject) {}

    void append_to(stage& current) {
        std::set<std::string> added;
        for (const auto& each : current) {
            if (each.base.action == action_kind::create) added.insert(each.base.entity);
        }
        if (added.empty()) return;
        created_.insert(added.begin(), added.end());
        std::map<std::string, std::int64_t> decisions;
        std::set<std::string> affected;
        for (const auto& pair : subject_.expectations) {
            if (!is_decided(pair)) continue;
            ++decisions[pair.writer];
            ++decisions[pair.reader];
            if (added.contains(pair.writer) || added.contains(pair.reader)) affected.insert({pair.writer, pair.reader});
        }
        for (const auto& each : subject_.endpoints) {
            if (affected.contains(each.spec.id))
                current.push_back(await_step(each, event_kind::decided, decisions[each.spec.id]));
        }
    }

  private:
    [[nodiscard]] bool is_decided(const expectation& pair) const {
        return (pair.kind == expectation_kind::matched || pair.kind == expectation_kind::incompatible) &&
               created_.contains(pair.writer) && created_.contains(pair.reader);
    }

    const test_case& subject_;
    std::set<std::string> created_;
};

stage initial_creations(const test_case& subject, const std::vector<stage>& later) {
    std::set<std::string> created_later;
    for (const auto& each_stage : later) {
        for (const auto& each : each_stage) {
            if (each.base.action == action_kind::create) created_later.insert(each.base.entity);
        }
    }
    stage creations;
    for (const auto& each : subject.endpoints) {
        if (!created_later.contains(each.spec.id)) creations.push_back(step_of(each, action_kind::create));
    }
    return creations;
}

/// Each writer writes just what must be delivered. Then the readers wait for it.
std::vector<stage> counted_traffic(const test_case& subject) {
    std::map<std::string, std::int64_t> written;
    for (const auto& each : subject.expectations) {
        if (each.kind == expectation_kind::delivered) written[each.writer] = std::max(written[each.writer], each.count);
    }
    auto stages = find_expected(subject, expectation_kind::matched) ? priming_stages(subject) : std::vector<stage>{};
    stages.emplace_back();
    for (const auto& [id, count] : written) {
        auto& writing = stages.back().emplace_back(step_of(subject.endpoint_named(id), action_kind::write));
        writing.base.count = count;
        writing.period = 0s;
        writing.is_implicit = true;
    }
    stages.push_back(delivery_waits(subject, max_step_count));
    return stages;
}

stage streamed_traffic(const test_case& subject) {
    stage waits;
    for (const auto& each : subject.expectations) {
        const bool is_exact = each.kind > expectation_kind::answered && each.kind != expectation_kind::values;
        if (is_exact || each.at_most || each.choice != 0) {
            throw input_error("the case's expectations depend on what is written and when, so it needs <steps>");
        }
        if (each.kind == expectation_kind::reports) {
            waits.push_back(await_step(subject.endpoint_named(each.entity), each.event, each.count));
        } else if (!each.concerns_match()) {
            auto wait = await_step(subject.endpoint_named(each.reader), event_kind::sample, each.count);
            if (each.among_first) {
                wait.base.count = *each.among_first;
            } else if (!each.writer.empty()) {
                wait.base.key = subject.endpoint_named(each.writer).key;
                wait.base.number = subject.endpoint_named(each.writer).number;
            }
            waits.push_back(wait);
        }
    }
    stage traffic;
    for (const auto& each : subject.endpoints) {
        if (each.is_writer())
            traffic.push_back(step_of(each, waits.empty() ? action_kind::write : action_kind::stream));
    }
    traffic.insert(traffic.end(), waits.begin(), waits.end());
    return traffic;
}

/// Discovery is reliable and ordered, so once a circuit made last has delivered, each end knows all of the other's
/// endpoints. The pause then covers a decision that the library makes later, after a type look-up for instance.
std::vector<stage> witness_stages(const test_case& subject) {
    const auto& writer = subject.endpoint_named(witness_writer_id);
    const auto& reader = subject.endpoint_named(witness_reader_id);
    auto settle = step_of(reader, action_kind::pause);
    settle.base.time = match_settle_time;
    return {{step_of(writer, action_kind::create), step_of(reader, action_kind::create),
             await_step(writer, event_kind::matched, 1), step_of(writer, action_kind::stream),
             await_step(reader, event_kind::sample, 1)},
            {step_of(writer, action_kind::stop), settle}};
}

}  // namespace

scripted_step step_of(const endpoint& subject, action_kind action) {
    scripted_step result{.base = {.action = action, .entity = subject.spec.id}};
    if (action == action_kind::write || action == action_kind::stream) {
        result.base.key = subject.key;
        result.base.number = subject.number;
    }
    if (action == action_kind::dispose || action == action_kind::unregister) result.base.key = subject.key;
    if (action == action_kind::stream) result.base.count = default_stream_length;
    return result;
}

stage delivery_waits(const test_case& subject, std::int64_t written) {
    std::map<std::string, std::int64_t> owed;
    for (const auto& each : subject.expectations) {
        if (each.kind == expectation_kind::delivered) owed[each.reader] += std::min(each.count, written);
    }
    stage waits;
    for (const auto& [id, count] : owed)
        waits.push_back(await_step(subject.endpoint_named(id), event_kind::sample, count));
    return waits;
}

std::vector<stage> priming_stages(const test_case& subject) {
    std::vector<stage> stages(3);
    std::set<std::string> primed;
    for (const auto& pair : subject.expectations) {
        if (pair.kind == expectation_kind::matched) primed.insert({pair.writer, pair.reader});
    }
    for (const auto& each : subject.endpoints) {
        if (!primed.contains(each.spec.id)) continue;
        if (each.is_writer()) {
            auto& primers = stages[0].emplace_back(step_of(each, action_kind::stream));
            primers.base.number = primer_number;
            primers.period = primer_period;
            stages[1].push_back(step_of(each, action_kind::stop));
            stages[1].push_back(step_of(each, action_kind::wait_for_acks));
        } else {
            stages[2].push_back(step_of(each, action_kind::take));
        }
        stages[2].push_back(step_of(each, action_kind::mark));
    }
    for (const auto& pair : subject.expectations) {
        if (pair.kind != expectation_kind::matched) continue;
        const auto& reader = subject.endpoint_named(pair.reader);
        if (reader.spec.read_period == infinite)
            throw input_error("'" + pair.reader + "' takes no primer; use <stall> in place of an infinite read_period");
        auto& wait = stages[0].emplace_back(await_step(reader, event_kind::sample, 1)).base;
        wait.key = subject.endpoint_named(pair.writer).key;
        wait.number = primer_number;
    }
    if (stages[0].empty()) throw input_error("<prime> needs a <matched> expectation");
    for (auto& steps : stages) {
        for (auto& each : steps) each.primes = true;
    }
    return stages;
}

void complete_script(test_case& target, const std::optional<std::vector<stage>>& own_steps) {
    if (target.transport == transport_kind::none) return;
    target.script = own_steps                                            ? *own_steps
                    : find_expected(target, expectation_kind::delivered) ? counted_traffic(target)
                                                                         : std::vector<stage>{streamed_traffic(target)};
    target.script.insert(target.script.begin(), initial_creations(target, target.script));
    match_waits waits(target);
    for (auto& each : target.script) waits.append_to(each);

    if (const auto* negative = find_expected(target, expectation_kind::no_match)) {
        add_witness_circuit(target, *negative);
        for (auto& each : witness_stages(target)) target.script.push_back(std::move(each));
    }
}

void require_batchable(const test_case& subject) {
    const auto concerns_all = [](const scripted_step& each) {
        const auto action = each.base.action;
        return action == action_kind::kill || action == action_kind::pause || action == action_kind::assert_participant;
    };
    const bool has_such_step = std::ranges::any_of(
        subject.script, [&](const stage& steps) { return std::ranges::any_of(steps, concerns_all); });
    if (has_such_step || subject.names_domains || subject.participant_lease > 0s || subject.endpoints.empty() ||
        !subject.headers.empty()) {
        throw input_error(
            "a case in a batch shares its processes, so it needs a transport and has no domain, participant_lease, "
            "<header>, <kill>, <pause>, <assert_participant> or <no_match>");
    }
}

}  // namespace iop
