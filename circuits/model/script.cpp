#include "circuits/model/script.hpp"
#include "circuits/model/lifecycle.hpp"

#include <fmt/core.h>
#include <algorithm>
#include <map>
#include <ranges>
#include <set>

namespace iop {
namespace {

/// More than any wait can use: at the fast pace this lasts a minute and a half.
constexpr std::int64_t default_stream_length = 100'000;

constexpr duration primer_period = 20ms;
/// The witness circuit says nothing about an outsider's handshake, of which Fast DDS repeats each part after a second.
constexpr duration handshake_settle_time = 3s;

scripted_step await_step(const endpoint& subject, event_kind event, std::int64_t count) {
    return {.base = {action::await{event, count}, subject.spec.id}, .is_implicit = true};
}

scripted_step writing_step(const endpoint& writer, action::any action, auto change) {
    auto result = step_of(writer, std::move(action));
    change(*result.base.as<action::writing>());
    return result;
}

/// `member`, or for an outsider the first on its side that is none.
endpoint insider_beside(const endpoint& member, const test_case& subject) {
    if (!subject.is_outsider(member)) return member;
    const auto found = std::ranges::find_if(subject.endpoints, [&](const endpoint& each) {
        return each.on == member.on && each.is_writer() == member.is_writer() && !subject.is_outsider(each);
    });
    if (found != subject.endpoints.end()) return *found;
    throw input_error(fmt::format("that '{}' is kept out shows something only beside a {} on the {} that is let in",
                                  member.spec.id, name_of(member.spec.kind), name_of(member.on)));
}

/// The witness circuit runs between the processes of a pair that must not match, on the writer's domain.
void add_witness_circuit(test_case& target, const expected::no_match& negative) {
    const auto writer = insider_beside(target.endpoint_named(negative.writer), target);
    const auto reader = insider_beside(target.endpoint_named(negative.reader), target);
    for (const auto& model : {writer, reader}) {
        target.endpoints.push_back({.spec = {.id = model.is_writer() ? witness_writer_id : witness_reader_id,
                                             .kind = model.spec.kind,
                                             .domain = writer.spec.domain,
                                             .topic = "iop_control",
                                             .type = model.spec.vendor.stock ? "Blob" : "ShapeType",
                                             .vendor = {.stock = model.spec.vendor.stock}},
                                    .on = model.on,
                                    .role = model.role,
                                    .key = "CONTROL",
                                    .is_witness = true});
        // A process may not know two types by one name.
        if (auto& added = target.endpoints.back().spec; model.spec.is_long_shape() && !model.spec.vendor.stock) {
            added.type = model.spec.type;
            added.typing.type_name = model.spec.typing.type_name;
            added.qos.representation = writer.spec.qos.representation;
        }
    }
}

/// The last sample is that of the writes between the step and the next one on the link.
void aim_at_last_samples(test_case& target) {
    std::map<std::string, std::int64_t> written;
    for (auto& steps : std::views::reverse(target.script)) {
        for (auto& each : std::views::reverse(steps)) {
            if (!each.base.is<action::write, action::link_call>()) continue;
            auto& count = written[target.endpoint_named(each.base.entity).role];
            if (const auto* writes = each.base.as<action::write>()) {
                count += writes->count;
                continue;
            }
            if (auto* drop = each.base.as<action::drop>(); drop != nullptr && drop->what == aim::last_sample) {
                if (count == 0) target.add_flaw(each.place, "no <write> follows, so there is no last sample to drop");
                drop->nth = std::clamp<std::int64_t>(count, 1, max_step_count);
            }
            count = 0;
        }
    }
}

bool may_be_refused(const step& order, const test_case& subject) {
    if (order.is<action::create>()) return subject.expects_refusal_of(order.entity);
    return std::ranges::any_of(subject.all<expected::reports>(), [&](const expected::reports* each) {
        return each->entity == order.entity && each->event == event_kind::change_refused && each->count > 0;
    });
}

/// Each writer writes just what must be delivered. Then the readers wait for it.
std::vector<stage> counted_traffic(const test_case& subject) {
    std::map<std::string, std::int64_t> written;
    for (const auto* each : subject.all<expected::delivered>())
        written[each->from] = std::max(written[each->from], each->count);
    auto stages = subject.all<expected::matched>().empty() ? std::vector<stage>{} : priming_stages(subject);
    stages.emplace_back();
    for (const auto& owed : written) {
        stages.back().push_back(writing_step(subject.endpoint_named(owed.first), action::write{}, [&](auto& writing) {
            writing.count = owed.second;
            writing.period = 0s;
        }));
    }
    stages.push_back(delivery_waits(subject, max_step_count));
    return stages;
}

scripted_step wait_for_samples(const expectation& promise, const test_case& subject) {
    const auto& taken = *promise.as<expected::of_samples>();
    auto wait = await_step(subject.endpoint_named(taken.reader), event_kind::sample, taken.count);
    auto& awaited = *wait.base.as<action::await>();
    if (const auto* some = promise.as<expected::received>(); some != nullptr && some->among_first) {
        awaited.count = *some->among_first;
    } else if (!taken.from.empty()) {
        awaited.key = subject.endpoint_named(taken.from).key;
        awaited.number = subject.endpoint_named(taken.from).number;
    }
    return wait;
}

stage streamed_traffic(const test_case& subject) {
    stage waits;
    for (const auto& each : subject.expectations) {
        if (each.facts().needs_steps)
            throw input_error("the case's expectations depend on what is written and when, so it needs <steps>");
        if (const auto* event = each.as<expected::reports>())
            waits.push_back(await_step(subject.endpoint_named(event->entity), event->event, event->count));
        if (each.is<expected::of_samples>()) waits.push_back(wait_for_samples(each, subject));
    }
    stage traffic;
    for (const auto& each : subject.endpoints) {
        if (!each.is_writer() || subject.expects_refusal_of(each.spec.id)) continue;
        traffic.push_back(waits.empty() ? step_of(each, action::write{}) : step_of(each, action::stream{}));
    }
    traffic.insert(traffic.end(), waits.begin(), waits.end());
    return traffic;
}

std::vector<stage> as_implicit(std::vector<stage> stages) {
    for (auto& steps : stages) {
        for (auto& each : steps) each.is_implicit = true;
    }
    return stages;
}

/// Discovery is reliable and ordered, so once a circuit made last has delivered, each end knows all of the other's
/// endpoints. The pause then covers a decision that the library makes later, after a type look-up for instance.
std::vector<stage> witness_stages(const test_case& subject) {
    const auto& writer = subject.endpoint_named(witness_writer_id);
    const auto& reader = subject.endpoint_named(witness_reader_id);
    const bool has_outsider =
        std::ranges::any_of(subject.endpoints, [&](const endpoint& each) { return subject.is_outsider(each); });
    return {{step_of(writer, action::create{}), step_of(reader, action::create{}),
             await_step(writer, event_kind::matched, 1), step_of(writer, action::stream{}),
             await_step(reader, event_kind::sample, 1)},
            {step_of(writer, action::stop{}),
             step_of(reader, action::pause{has_outsider ? handshake_settle_time : match_settle_time})}};
}

}  // namespace

scripted_step step_of(const endpoint& subject, action::any action) {
    scripted_step result{.base = {std::move(action), subject.spec.id}};
    if (auto* writing = result.base.as<action::writing>()) {
        writing->key = subject.key;
        writing->number = subject.number;
        if (result.base.is<action::stream>()) writing->count = default_stream_length;
    }
    if (auto* call = result.base.as<action::instance_call>()) call->key = subject.key;
    return result;
}

stage delivery_waits(const test_case& subject, std::int64_t written) {
    std::map<std::string, std::int64_t> owed;
    for (const auto* each : subject.all<expected::delivered>()) owed[each->reader] += std::min(each->count, written);
    stage waits;
    for (const auto& [id, count] : owed)
        waits.push_back(await_step(subject.endpoint_named(id), event_kind::sample, count));
    return waits;
}

std::vector<stage> priming_stages(const test_case& subject) {
    std::vector<stage> stages(3);
    std::set<std::string> primed;
    const auto pairs = subject.all<expected::matched>();
    for (const auto* pair : pairs) primed.insert({pair->writer, pair->reader});
    for (const auto& each : subject.endpoints) {
        if (!primed.contains(each.spec.id)) continue;
        if (each.is_writer()) {
            stages[0].push_back(writing_step(each, action::stream{}, [](auto& primers) {
                primers.number = primer_number;
                primers.period = primer_period;
            }));
            stages[1].push_back(step_of(each, action::stop{}));
            stages[1].push_back(step_of(each, action::wait_for_acks{}));
        } else {
            stages[2].push_back(step_of(each, action::take{}));
        }
        stages[2].push_back(step_of(each, action::mark{}));
    }
    for (const auto* pair : pairs) {
        const auto& reader = subject.endpoint_named(pair->reader);
        if (reader.spec.read_period == infinite)
            throw input_error("'" + pair->reader +
                              "' takes no primer; use <stall> in place of an infinite read_period");
        auto& wait = *stages[0].emplace_back(await_step(reader, event_kind::sample, 1)).base.as<action::await>();
        wait.key = subject.endpoint_named(pair->writer).key;
        wait.number = primer_number;
    }
    if (stages[0].empty()) throw input_error("<prime> needs a <matched> expectation");
    for (auto& steps : stages) {
        for (auto& each : steps) each.primes = true;
    }
    return stages;
}

void complete_script(test_case& target, std::optional<std::vector<stage>> own_steps) {
    if (target.transport == transport_kind::none) return;
    auto& script = target.script;
    target.has_own_steps = own_steps.has_value();
    if (own_steps) {
        script = std::move(*own_steps);
    } else {
        const bool is_counted = !target.all<expected::delivered>().empty();
        script = as_implicit(is_counted ? counted_traffic(target) : std::vector<stage>{streamed_traffic(target)});
    }
    add_creations(target);
    add_match_waits(target);
    aim_at_last_samples(target);
    for (auto& steps : script) {
        for (auto& each : steps) {
            if (each.base.is<action::create, action::set, action::set_filter>())
                each.base.optional = may_be_refused(each.base, target);
        }
    }
    if (const auto negatives = target.all<expected::no_match>(); !negatives.empty()) {
        add_witness_circuit(target, *negatives.front());
        std::ranges::move(as_implicit(witness_stages(target)), std::back_inserter(script));
    }
}

void require_batchable(const test_case& subject) {
    const auto concerns_all = [](const scripted_step& each) { return each.base.facts().affects_process; };
    const bool has_such_step = std::ranges::any_of(
        subject.script, [&](const stage& steps) { return std::ranges::any_of(steps, concerns_all); });
    if (has_such_step || subject.names_domains || subject.participant_lease > 0s || subject.endpoints.empty() ||
        !subject.headers.empty() || !subject.participants.empty() || subject.security ||
        subject.over != carrier_kind::udp || !subject.all<expected::of_packets>().empty()) {
        throw input_error(
            "a case in a batch shares its processes, so it needs a transport and has no domain, participant_lease, "
            "over, "
            "<security>, <participant>, <header>, <pause> or <no_match>, no step on a process, a participant or the "
            "link, and no "
            "expectation of packets");
    }
}

}  // namespace iop
