#include "circuits/planning/needs.hpp"

#include <algorithm>
#include <set>

namespace iop {
namespace {

/// Whether the case still tests the same when `writer` writes without pause from its creation to the end, or to a
/// `stop` that is followed by the end of its instances.
bool bears_free_running(const test_case& subject, const endpoint& writer) {
    const auto promises = subject.promises();
    if (std::ranges::any_of(promises, [](const auto* each) { return each->facts().counts_exactly; })) return false;
    std::size_t stage_of_creation = 0;
    const step* last_write = nullptr;
    bool has_stopped = false;
    bool has_ended = false;
    for (std::size_t index = 0; index < subject.script.size(); ++index) {
        for (const auto& each : subject.script[index]) {
            if (each.base.entity != writer.spec.id) continue;
            if (each.base.is<action::create>()) stage_of_creation = index;
            has_ended = has_ended || each.base.is<action::dispose, action::unregister, action::delete_>();
            if (has_stopped && each.base.is<action::writing>()) return false;
            has_stopped = has_stopped || each.base.is<action::stop>();
            if (!each.base.is<action::writing>()) continue;
            if (last_write == nullptr && index > stage_of_creation + 1) return false;
            last_write = &each.base;
        }
    }
    if (has_stopped && !has_ended) return false;
    return (last_write != nullptr && last_write->is<action::stream>()) ||
           std::ranges::all_of(promises, &expectation::is<expected::of_match>);
}

/// What a writer does before and after a reader is created.
struct writer_life {
    bool wrote_before = false;
    bool ended_before = false;
    bool writes_after = false;
};

writer_life life_around(const endpoint& reader, const endpoint& writer, const test_case& subject) {
    writer_life life;
    bool has_reader = false;
    for (const auto& steps : subject.script) {
        for (const auto& each : steps) {
            const auto& order = each.base;
            has_reader = has_reader || (order.is<action::create>() && each.base.entity == reader.spec.id);
            if (order.is<action::kill>() && subject.endpoint_named(each.base.entity).role == writer.role)
                life.ended_before = life.ended_before || !has_reader;
            if (each.base.entity != writer.spec.id) continue;
            if (order.is<action::delete_>()) life.ended_before = life.ended_before || !has_reader;
            if (order.is<action::writing>()) (has_reader ? life.writes_after : life.wrote_before) = true;
            if (order.is<action::stream>()) life.writes_after = true;
        }
    }
    return life;
}

/// Whether `reader` can keep its promises only with what `writer` wrote before the reader was created.
bool depends_on_history(const endpoint& reader, const endpoint& writer, const writer_life& life,
                        const test_case& subject) {
    const bool has_only_history = life.ended_before || !life.writes_after;
    return life.wrote_before && std::ranges::any_of(subject.promises(), [&](const expectation* each) {
               if (const auto* event = each->as<expected::reports>())
                   return has_only_history && event->entity == reader.spec.id && event->event == event_kind::sample &&
                          event->count > 0;
               const auto* taken = each->as<expected::of_samples>();
               if (taken == nullptr || taken->reader != reader.spec.id) return false;
               if (!taken->from.empty() && taken->from != writer.spec.id) return false;
               return has_only_history || each->facts().counts_from_start;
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
            add(writer, life.ended_before ? feature::replay_after_end : feature::replay);
            if (requested >= durability_kind::transient) add(reader, feature::late_reader);
        }
    }
}

void add_step_needs(const test_case& subject, const auto& add) {
    std::set<std::string> deleted;
    for (const auto& steps : subject.script) {
        for (const auto& each : steps) {
            const auto& order = each.base;
            if (order.is<action::delete_>()) deleted.insert(order.entity);
            const bool recreates = order.is<action::create>() && deleted.contains(order.entity);
            const auto names = recreates ? std::vector<std::string>{feature::recreation} : order.features();
            if (names.empty()) continue;
            const auto& performer = subject.endpoint_named(order.entity);
            for (const auto& name : names) add(performer, feature::of_entity(performer.spec.kind, "step", name));
            if (order.is_for_client()) add(performer, feature::link);
            if (const auto* change = order.as<action::set>(); change != nullptr && !order.optional) {
                for (const auto& setting : change->changes)
                    add(performer, feature::change_of(setting.first, performer.spec.kind));
            }
        }
    }
}

void add_participant_needs(const endpoint& member, const test_case& subject, const auto& add) {
    const auto home = subject.participant_of(member);
    if (home.lease > 0s) add(member, feature::participant_lease(home.lease));
    if (subject.over != carrier_kind::udp) add(member, feature::carrier(subject.over));
    if (subject.discovery_server() != nullptr) add(member, feature::discovery_server);
    if (!subject.security) return;
    add(member, feature::security("on"));
    for (auto setting : changed_fields(*subject.security))
        add(member, feature::security(setting.replace(setting.find('='), 1, " ")));
    if (home.identity.otherwise == access_kind::allow) add(member, feature::security("otherwise allow"));
}

}  // namespace

case_needs needs_of(const test_case& subject) {
    case_needs needs;
    const auto add = [&](const endpoint& source, std::string need) {
        auto& list = source.on == side::sender ? needs.sender : needs.receiver;
        if (std::ranges::find(list, need) == list.end()) list.push_back(std::move(need));
    };
    for (const auto& each : subject.endpoints) {
        for (auto& need : needs_of(subject.entity_of(each))) add(each, std::move(need));
        // Only a workaround spares the appendable ShapeType what any other such type needs.
        const bool is_bare = !each.spec.typing.workarounds || each.spec.vendor.stock;
        if (each.spec.is_shape() && is_bare && !each.spec.qos.leaves("DATA_REPRESENTATION"))
            add(each, feature::type("Appendable", each.spec.qos.representation, each.spec.kind));
        if (each.is_writer() && !each.is_witness && !bears_free_running(subject, each))
            add(each, feature::scripted_writes);
        add_participant_needs(each, subject, add);
        if (subject.expects_refusal_of(each.spec.id)) add(each, feature::event(event_kind::refused, each.spec.kind));
    }
    add_step_needs(subject, add);
    for (const auto* each : subject.all<expected::in_time>()) {
        const auto& observer = subject.endpoint_named(each->entity);
        add(observer, feature::event(each->event, observer.spec.kind));
    }
    if (subject.uses_link()) {
        for (const auto& each : subject.endpoints) add(each, feature::link);
    }
    for (const auto* each : subject.all<expected::reports>()) {
        const auto& observer = subject.endpoint_named(each->entity);
        add(observer, feature::event(each->event, observer.spec.kind));
    }
    add_replay_needs(subject, add);
    // A client's DDS library has no say in what its AMQP driver can do.
    for (auto* list : {&needs.sender, &needs.receiver}) {
        for (auto& need : *list) need.insert(0, subject.transport == transport_kind::dds ? "" : amqp_need_prefix);
    }
    return needs;
}

}  // namespace iop
