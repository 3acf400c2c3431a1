#include "circuits/planning/needs.hpp"

#include <algorithm>

namespace iop {
namespace {

bool counts_exactly(const expectation& promise) {
    return promise.kind >= expectation_kind::delivered || promise.at_most ||
           (promise.kind == expectation_kind::first && promise.number.value_or(1) != 1);
}

/// Whether the case still tests the same when `writer` writes without pause from its creation to the end.
bool bears_free_running(const test_case& subject, const endpoint& writer) {
    if (std::ranges::any_of(subject.expectations, counts_exactly)) return false;
    std::size_t stage_of_creation = 0;
    std::optional<action_kind> last_write;
    for (std::size_t index = 0; index < subject.script.size(); ++index) {
        for (const auto& each : subject.script[index]) {
            const auto action = each.base.action;
            if (each.base.entity != writer.spec.id) continue;
            if (action == action_kind::create) stage_of_creation = index;
            if (action == action_kind::stop) return false;
            if (action != action_kind::write && action != action_kind::stream) continue;
            if (!last_write && index > stage_of_creation + 1) return false;
            last_write = action;
        }
    }
    return last_write == action_kind::stream || std::ranges::all_of(subject.expectations, &expectation::concerns_match);
}

/// What a writer does before and after a reader is created.
struct writer_life {
    bool wrote_before = false;
    bool ended_before = false;
    bool writes_after = false;
};

writer_life life_around(const endpoint& reader, const endpoint& writer, const test_case& subject) {
    using enum action_kind;
    writer_life life;
    bool has_reader = false;
    for (const auto& steps : subject.script) {
        for (const auto& each : steps) {
            const auto action = each.base.action;
            has_reader = has_reader || (action == create && each.base.entity == reader.spec.id);
            if (action == kill && subject.endpoint_named(each.base.entity).role == writer.role)
                life.ended_before = life.ended_before || !has_reader;
            if (each.base.entity != writer.spec.id) continue;
            if (action == delete_) life.ended_before = life.ended_before || !has_reader;
            if (action == write || action == stream) (has_reader ? life.writes_after : life.wrote_before) = true;
            if (action == stream) life.writes_after = true;
        }
    }
    return life;
}

/// Whether `reader` can keep its promises only with what `writer` wrote before the reader was created.
bool depends_on_history(const endpoint& reader, const endpoint& writer, const writer_life& life,
                        const test_case& subject) {
    using enum expectation_kind;
    const bool has_only_history = life.ended_before || !life.writes_after;
    return life.wrote_before && std::ranges::any_of(subject.expectations, [&](const expectation& each) {
               if (each.kind == reports)
                   return has_only_history && each.entity == reader.spec.id && each.event == event_kind::sample &&
                          each.count > 0;
               if (each.concerns_match() || each.reader != reader.spec.id) return false;
               if (!each.writer.empty() && each.writer != writer.spec.id) return false;
               const bool counts_from_the_start =
                   each.kind == took || each.kind == first || each.kind == delivered || each.kind == complete;
               return has_only_history || counts_from_the_start;
           });
}

/// A library may match TRANSIENT and PERSISTENT endpoints without the optional service that replays their samples.
void add_replay_needs(const test_case& subject, const auto& add) {
    for (const auto& writer : subject.endpoints) {
        if (!writer.is_writer() || writer.spec.qos.durability < durability_kind::transient) continue;
        for (const auto& reader : subject.endpoints) {
            const auto requested = reader.spec.qos.durability;
            if (reader.is_writer() || requested < durability_kind::transient_local) continue;
            const auto life = life_around(reader, writer, subject);
            if (reader.spec.topic != writer.spec.topic || !depends_on_history(reader, writer, life, subject)) continue;
            add(writer, life.ended_before ? "writer.replay=after_its_end" : "writer.replay=transient");
            if (requested >= durability_kind::transient) add(reader, "reader.replay=transient");
        }
    }
}

}  // namespace

case_needs needs_of(const test_case& subject) {
    case_needs needs;
    const auto add = [&](const endpoint& source, std::string need) {
        auto& list = source.on == side::sender ? needs.sender : needs.receiver;
        if (std::ranges::find(list, need) == list.end()) list.push_back(std::move(need));
    };
    for (const auto& each : subject.endpoints) {
        for (auto& need : needs_of(each.spec)) add(each, std::move(need));
        // Only a workaround spares the appendable ShapeType what any other such type needs.
        if (each.spec.type == entity{}.type && !each.spec.typing.workarounds)
            add(each, name_of(each.spec.kind) + ".type=Appendable in " + name_of(each.spec.qos.representation));
        if (each.is_writer() && !each.is_witness && !bears_free_running(subject, each)) add(each, scripted_writes_need);
        if (subject.participant_lease > 0s)
            add(each, "participant.lease=" + format_duration(subject.participant_lease));
    }
    for (const auto& steps : subject.script) {
        for (const auto& each : steps) {
            if ((each.base.action <= action_kind::pause && !each.base.backdate) || is_metering(each.base.action))
                continue;
            const auto& performer = subject.endpoint_named(each.base.entity);
            add(performer, name_of(performer.spec.kind) +
                               ".step=" + (each.base.backdate ? "backdate" : name_of(each.base.action)));
        }
    }
    for (const auto& each : subject.expectations) {
        if (each.kind != expectation_kind::reports) continue;
        const auto& observer = subject.endpoint_named(each.entity);
        add(observer, name_of(observer.spec.kind) + ".event=" + name_of(each.event));
    }
    add_replay_needs(subject, add);
    // A client's DDS library has no say in what its AMQP driver can do.
    for (auto* list : {&needs.sender, &needs.receiver}) {
        for (auto& need : *list) need.insert(0, subject.transport == transport_kind::dds ? "" : amqp_need_prefix);
    }
    return needs;
}

}  // namespace iop
