#include "client/drivers/runtime/interpreter.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "circuits/model/own_configuration.hpp"
#include "client/drivers/runtime/binding/type_cache.hpp"
#include "client/drivers/runtime/samples/integer_key.hpp"

namespace iop {
namespace {

using std::chrono::steady_clock;

/// A write that takes longer than this is blocked on a full history, so no reader has its sample.
constexpr auto longest_unblocked_write = 2s;

/// Time for a heartbeat and its answer.
constexpr auto shortest_acknowledgement_wait = 100ms;

/// The bound that `validate` puts on a step's times. Far longer ones overflow the clock.
constexpr auto longest_read_period = 24h * 7;

void check_playable(const role& plan, const std::vector<std::string>& types) {
    for (const auto& each : plan.participants) {
        if (std::ranges::count(plan.participants, each.domain, &participant_plan::domain) > 1) {
            throw input_error(fmt::format("the role has two participants on domain {}", each.domain));
        }
    }
    for (const auto& each : plan.entities) {
        if (!each.model && std::ranges::find(types, each.type) == types.end()) {
            throw input_error(unknown_name("type", each.type, types));
        }
        if (each.model && !each.key_filter.empty()) throw input_error("a key_filter needs a built-in type");
        require_key_fits(each.type, each.key_filter);
        for (const auto& round : plan.rounds) {
            for (const auto& order : round) {
                if (order.entity == each.id && !each.model) require_key_fits(each.type, order.key());
            }
        }
        if (each.kind == entity_kind::writer && !(each.key_filter + each.filter).empty()) {
            throw input_error(fmt::format("'{}' is a writer, which cannot have a key_filter or filter", each.id));
        }
        if (each.read_period < 0s || (each.read_period > longest_read_period && each.read_period != infinite)) {
            throw input_error(fmt::format("the read_period of '{}' must be 0 to a week, or infinite", each.id));
        }
    }
}

role with_allowed_workarounds(role plan) {
    for (auto& each : plan.entities) {
        if (uses_vendor_defaults() || each.vendor.stock) each.typing.workarounds = false;
        if (each.vendor.stock && each.qos.max_blocking_time == qos_settings{}.max_blocking_time)
            each.qos.max_blocking_time = standard_blocking_time;
    }
    return plan;
}

action::await await_peers(const participant_plan& participant, duration time) {
    return {.event = event_kind::peer_joined, .count = participant.peers, .number = participant.domain, .time = time};
}

[[noreturn]] void refuse(const step& order) {
    throw input_error(fmt::format("'{}' is no step of a driver", order.name()));
}

template <class Entity>
Entity& created(std::map<std::string, Entity>& entities, const step& order) {
    const auto found = entities.find(order.entity);
    if (found == entities.end()) {
        throw input_error(fmt::format("'{}' cannot {} before it is created", order.entity, order.name()));
    }
    return found->second;
}

}  // namespace

interpreter::interpreter(dds_library& library, role part, const std::stop_token& stop)
    : round_player(with_allowed_workarounds(std::move(part)), stop), library_(library) {
    check_playable(plan(), library_.type_names());
    if (plan().has_own_types() && library_.own_types() == nullptr)
        throw role_declined("the driver cannot compile types");
    library_.prepare(plan());
    for (const auto& each : plan().entities) {
        entities_.emplace(each.id, &each);
        if (each.model) library_.own_types()->load(*each.model);
    }
    for (const auto& each : plan().participants) log().expect("", await_peers(each, {}));
}

role_report interpreter::status() {
    for (auto& [id, reader] : readers_) {
        if (reader.takes_by_itself()) reader.take();
    }
    return report(true);
}

bool interpreter::leaves_no_trace() const {
    // Libraries keep the types that they learn of, and settings such as batching, for the whole process.
    return !plan().has_own_types() && !plan().is_secure() && plan().network.tcp_roles == 0 &&
           std::ranges::all_of(plan().entities, [](const entity& each) {
               return each.typing == type_settings{} && each.traffic == traffic_settings{} && !each.vendor.stock;
           });
}

bool interpreter::perform(const step& order, steady_time wait_start) {
    if (refused_.contains(order.entity)) return order.optional;
    if (!order.is<action::wait_for_acks>()) acknowledgements_since_.reset();
    const auto& id = order.entity;
    bool succeeded = true;
    const auto perform_it = overloaded{
        [&](const action::join& joining) { succeeded = join(joining.time, order.optional); },
        [&](const action::compile&) { compile(); },
        [&](const action::create&) { succeeded = create(*entities_.at(id)) || order.optional; },
        [&](const action::write& writes) { write(created(writers_, order), writes); },
        [&](const action::stream& writes) { stream(created(writers_, order), id, writes); },
        [&](const action::stop&) { streams_.cancel(id); },
        [&](const action::take&) { created(readers_, order).take(); },
        [&](const action::stall&) { created(readers_, order).set_stalled(true); },
        [&](const action::resume&) { created(readers_, order).set_stalled(false); },
        [&](const action::delete_&) { remove(id); },
        [&](const action::kill&) {
            // What a stream wrote after the last report would seem to be nobody's.
            for (const auto& each : writers_) streams_.cancel(each.first);
            log().record({.entity = id, .event = event_kind::killed});
            must_die_ = true;
        },
        [&](const action::start_participant&) { succeeded = start_participant(entities_.at(id)->domain); },
        [&](const action::delete_participant&) { delete_participant(entities_.at(id)->domain); },
        [&](const action::set& change) {
            succeeded =
                (writers_.contains(id) ? writers_.at(id).change(change) : created(readers_, order).change(change)) ||
                order.optional;
        },
        [&](const action::set_filter& change) {
            succeeded = created(readers_, order).change(change) || order.optional;
        },
        [&](const std::derived_from<action::link_call> auto&) { refuse(order); },
        [&](const one_of<action::respawn, action::freeze, action::thaw> auto&) { refuse(order); },
        [&](const action::wait_for_acks& wait) { succeeded = await_acknowledgements(order, wait); },
        [&](const std::derived_from<action::writer_call> auto&) { succeeded = call(order) || order.optional; },
        [&](const std::derived_from<action::metering> auto&) { succeeded = metered_.perform(order); },
        [&](const one_of<action::await, action::mark, action::pause> auto&) {
            succeeded = round_player::perform(order, wait_start);
        }};
    std::visit(perform_it, order.action);
    return succeeded;
}

bool interpreter::join(duration patience, bool is_optional) {
    for (const auto& each : plan().participants) {
        if (!each.is_late && !start_participant(each.domain)) return false;
    }
    const auto start = steady_clock::now();
    return std::ranges::all_of(plan().participants, [&](const participant_plan& each) {
        return log().await("", await_peers(each, patience), start) || is_optional;
    });
}

bool interpreter::start_participant(int domain) {
    const auto& own = *std::ranges::find(plan().participants, domain, &participant_plan::domain);
    try {
        participants_.try_emplace(domain, library_, plan(), own, log());
        return true;
    } catch (const library_error& error) {
        if (own.may_be_refused) {
            refused_participants_[domain] = error.what();
        } else {
            log().record({.event = event_kind::refused, .details = seen::note{error.what()}});
        }
        return own.may_be_refused;
    }
}

void interpreter::delete_participant(int domain) {
    for (const auto& each : plan().entities) {
        if (each.traffic.metered) throw input_error("a metered entity lives as long as its role");
        if (each.domain == domain && (writers_.contains(each.id) || readers_.contains(each.id))) remove(each.id);
    }
    participants_.erase(domain);
}

void interpreter::compile() {
    if (plan().to_compile.empty()) return;
    const auto refusals = library_.own_types()->compile(plan().to_compile);
    for (std::int64_t index = 0; const auto& each : refusals) {
        if (!each.empty()) log().record({.event = event_kind::refused, .details = seen::note{each, index}});
        ++index;
    }
}

bool interpreter::create(const entity& subject) {
    if (const auto refusal = refused_participants_.find(subject.domain); refusal != refused_participants_.end()) {
        refused_.insert(subject.id);
        log().record({.entity = subject.id, .event = event_kind::refused, .details = seen::note{refusal->second}});
        return false;
    }
    const auto participant = participants_.find(subject.domain);
    if (participant == participants_.end()) {
        throw input_error(fmt::format("'{}' cannot be created before the role has joined", subject.id));
    }
    if (writers_.contains(subject.id) || readers_.contains(subject.id)) {
        throw input_error(fmt::format("'{}' is created twice", subject.id));
    }
    const auto outcome = log().reserve(subject.id);
    participant->second.watch_for_counterparts(subject);
    std::string guid;
    try {
        if (subject.traffic.metered) {
            metered_.create(participant->second.dds(), subject);
        } else if (subject.kind == entity_kind::writer) {
            guid = writers_.try_emplace(subject.id, participant->second.dds(), subject, log()).first->second.guid();
        } else {
            add_reader(participant->second.dds(), subject);
            guid = readers_.at(subject.id).guid();
        }
    } catch (const library_error& error) {
        refused_.insert(subject.id);
        log().settle(outcome, event_kind::refused, seen::note{error.what()});
        return false;
    }
    log().settle(outcome, event_kind::created, seen::identity{guid});
    return true;
}

void interpreter::add_reader(dds_participant& participant, const entity& subject) {
    auto& reader = readers_.try_emplace(subject.id, participant, subject, log()).first->second;
    if (subject.read_period == 0s || subject.read_period == infinite) return;
    periodic_takes_.repeat(subject.id, steady_clock::now() + subject.read_period, subject.read_period, [&reader] {
        if (reader.takes_by_itself()) reader.take();
        return true;
    });
}

void interpreter::write(role_writer& writer, const action::write& writes) {
    role_writer::runs run;
    auto due = steady_clock::now();
    for (std::int64_t written = 0; written < writes.count; ++written) {
        log().pause_until(due);
        if (!writer.write(writes, run) && writes.until_failure) return;
        due = next_turn(due, writes.period.value_or(0s));
    }
}

/// Optional waits in a row overlap, as the cases of a batch would otherwise wait in vain one after the other.
bool interpreter::await_acknowledgements(const step& order, action::wait_for_acks wait) {
    if (!order.optional) return call(order);
    const auto now = steady_clock::now();
    acknowledgements_since_ = acknowledgements_since_.value_or(now);
    const auto waited = std::chrono::duration_cast<duration>(now - *acknowledgements_since_);
    wait.time = std::max<duration>(wait.time - waited, std::min<duration>(wait.time, shortest_acknowledgement_wait));
    call({wait, order.entity});
    return true;
}

bool interpreter::call(const step& order) {
    auto& writer = created(writers_, order);
    const auto repeats = order.is<action::assertion>() ? *order.as<action::assertion>() : action::assertion{};
    auto due = steady_clock::now();
    for (std::int64_t made = 0; made < repeats.count; ++made) {
        log().pause_until(due);
        if (plan().notes_calls && !order.is<action::wait_for_acks>())
            log().record({.entity = order.entity,
                          .event = event_kind::called,
                          .details = seen::note{std::string(trim(order.name() + " " + order.key()))}});
        if (!writer.call(order)) return false;
        due = next_turn(due, repeats.period);
    }
    return true;
}

void interpreter::remove(const std::string& id) {
    streams_.cancel(id);
    periodic_takes_.cancel(id);
    if (const auto writer = writers_.find(id); writer != writers_.end()) writer->second.forgo_precautions();
    if (writers_.erase(id) + readers_.erase(id) == 0)
        throw input_error(fmt::format("'{}' cannot be deleted before it is created", id));
    log().record({.entity = id, .event = event_kind::deleted});
}

void interpreter::stream(role_writer& writer, const std::string& id, const action::stream& writes) {
    if (writes.number == primer_number)
        log().record({.entity = id, .event = event_kind::workaround, .details = seen::note{priming_notice}});
    streams_.repeat(id, steady_clock::now(), writes.period.value_or(0s),
                    [&writer, &writes, id, turn = std::int64_t{}, run = role_writer::runs{}]() mutable {
                        if (writes.in_sets_of && turn % *writes.in_sets_of == 0)
                            writer.call({action::begin_coherent{}, id});
                        writer.write(writes, run);
                        ++turn;
                        if (writes.in_sets_of && turn % *writes.in_sets_of == 0)
                            writer.call({action::end_coherent{}, id});
                        return turn < writes.count;
                    });
}

role_report interpreter::report(bool complete) {
    const auto deadline = steady_clock::now() + longest_unblocked_write;
    for (auto& [id, writer] : writers_) writer.await_current_write(deadline);
    return {.complete = complete, .observations = log().drain(), .file = metered_.take_file()};
}

driver_definition driver_for(dds_library& library) {
    return {library.describe(),
            [&library](role plan, const std::stop_token& stop) {
                return std::make_unique<interpreter>(library, std::move(plan), stop);
            },
            [&library] { library.flush_log(); }};
}

}  // namespace iop
