#include "client/drivers/runtime/interpreter.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "circuits/model/own_configuration.hpp"
#include "client/drivers/runtime/samples/integer_key.hpp"

namespace iop {
namespace {

using std::chrono::steady_clock;

/// A write that takes longer than this is blocked on a full history, so no reader has its sample.
constexpr auto longest_unblocked_write = 2s;

/// The bound that `validate` puts on a step's times. Far longer ones overflow the clock.
constexpr auto longest_read_period = 24h * 7;

void check_playable(const role& plan, const std::vector<std::string>& types) {
    validate(plan);
    for (const auto& each : plan.participants) {
        if (std::ranges::count(plan.participants, each.domain, &participant_plan::domain) > 1) {
            throw input_error(fmt::format("the role has two participants on domain {}", each.domain));
        }
    }
    for (const auto& each : plan.entities) {
        if (std::ranges::find(types, each.type) == types.end()) {
            throw input_error(unknown_name("type", each.type, types));
        }
        require_key_fits(each.type, each.key_filter);
        for (const auto& round : plan.rounds) {
            for (const auto& order : round) {
                if (order.entity == each.id) require_key_fits(each.type, order.key);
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
    for (auto& each : plan.entities) each.typing.workarounds = each.typing.workarounds && !uses_vendor_defaults();
    return plan;
}

step await_peers(const participant_plan& participant, duration time) {
    return {.action = action_kind::await,
            .event = event_kind::peer_joined,
            .count = participant.peers,
            .number = participant.domain,
            .time = time};
}

/// The sample awaits whose reader goes on to `take` and `mark`. That is how older coordinators wait for a primer,
/// without naming its number.
std::set<const step*> priming_awaits(const role& plan) {
    std::set<const step*> found;
    std::map<std::string, std::vector<const step*>> latest;
    std::map<std::string, action_kind> previous;
    const auto visit = [&](const step& order) {
        auto& awaits = latest[order.entity];
        const bool follows_take = std::exchange(previous[order.entity], order.action) == action_kind::take;
        if (order.action == action_kind::mark && follows_take) found.insert(awaits.begin(), awaits.end());
        if (follows_take || (order.action != action_kind::await && order.action != action_kind::take)) awaits.clear();
        if (order.action == action_kind::await) awaits.push_back(&order);
    };
    for (const auto& round : plan.rounds) std::ranges::for_each(round, visit);
    return found;
}

template <class Entity>
Entity& created(std::map<std::string, Entity>& entities, const step& order) {
    const auto found = entities.find(order.entity);
    if (found == entities.end()) {
        throw input_error(fmt::format("'{}' cannot {} before it is created", order.entity, name_of(order.action)));
    }
    return found->second;
}

}  // namespace

interpreter::interpreter(dds_library& library, role plan, const std::stop_token& stop)
    : library_(library),
      plan_(with_allowed_workarounds(std::move(plan))),
      on_stop_(stop, [this] { log_.fail("the driver's input has ended"); }) {
    check_playable(plan_, library_.type_names());
    for (const auto& each : plan_.entities) entities_.emplace(each.id, &each);
    for (const auto& each : plan_.participants) log_.expect(await_peers(each, {}));
    priming_awaits_ = priming_awaits(plan_);
    for (const auto& round : plan_.rounds) {
        for (const auto& order : round) {
            if (order.action == action_kind::await) log_.expect(order, priming_awaits_.contains(&order));
        }
    }
}

role_report interpreter::play_round(std::size_t round) {
    if (round >= plan_.rounds.size()) {
        throw input_error(fmt::format("there is no round {}: the role has {}", round, plan_.rounds.size()));
    }
    auto wait_start = steady_clock::now();
    for (const auto& order : plan_.rounds[round]) {
        if (!perform(order, wait_start)) return report(false);
        if (order.action != action_kind::await) wait_start = steady_clock::now();
    }
    return report(true);
}

role_report interpreter::status() {
    for (auto& [id, reader] : readers_) {
        if (reader.takes_by_itself()) reader.take();
    }
    return report(true);
}

bool interpreter::leaves_no_trace() const {
    // Libraries keep the types that they learn of, and settings such as batching, for the whole process.
    return std::ranges::all_of(plan_.entities, [](const entity& each) {
        return each.typing == type_settings{} && each.traffic == traffic_settings{};
    });
}

bool interpreter::perform(const step& order, steady_time wait_start) {
    if (refused_.contains(order.entity)) return order.optional;
    switch (order.action) {
        case action_kind::join: return join(order);
        case action_kind::create: return create(*entities_.at(order.entity)) || order.optional;
        case action_kind::await:
            return log_.await(order, wait_start, priming_awaits_.contains(&order)) || order.optional;
        case action_kind::write: write(order); break;
        case action_kind::stream: stream(order); break;
        case action_kind::stop: streams_.cancel(order.entity); break;
        case action_kind::take: created(readers_, order).take(); break;
        case action_kind::mark: log_.record({.entity = order.entity, .event = event_kind::marked}); break;
        case action_kind::pause: log_.pause_until(steady_clock::now() + order.time); break;
        case action_kind::stall:
        case action_kind::resume: created(readers_, order).set_stalled(order.action == action_kind::stall); break;
        case action_kind::delete_: remove(order); break;
        case action_kind::kill:
            log_.record({.entity = order.entity, .event = event_kind::killed});
            must_die_ = true;
            break;
        default: return is_metering(order.action) ? metered_.perform(order) : call(order);
    }
    return true;
}

bool interpreter::join(const step& order) {
    try {
        for (const auto& each : plan_.participants) {
            participants_.try_emplace(each.domain, library_, plan_, each, log_);
        }
    } catch (const library_error& error) {
        log_.record({.event = event_kind::refused, .text = error.what()});
        return false;
    }
    const auto start = steady_clock::now();
    return std::ranges::all_of(plan_.participants, [&](const participant_plan& each) {
        return log_.await(await_peers(each, order.time), start) || order.optional;
    });
}

bool interpreter::create(const entity& subject) {
    const auto participant = participants_.find(subject.domain);
    if (participant == participants_.end()) {
        throw input_error(fmt::format("'{}' cannot be created before the role has joined", subject.id));
    }
    if (writers_.contains(subject.id) || readers_.contains(subject.id)) {
        throw input_error(fmt::format("'{}' is created twice", subject.id));
    }
    const auto outcome = log_.reserve(subject.id);
    participant->second.watch_for_counterparts(subject);
    std::string guid;
    try {
        if (subject.traffic.metered) {
            metered_.create(participant->second.dds(), subject);
        } else if (subject.kind == entity_kind::writer) {
            guid = writers_.try_emplace(subject.id, participant->second.dds(), subject, log_).first->second.guid();
        } else {
            add_reader(participant->second.dds(), subject);
            guid = readers_.at(subject.id).guid();
        }
    } catch (const library_error& error) {
        refused_.insert(subject.id);
        log_.settle(outcome, event_kind::refused, error.what(), {});
        return false;
    }
    log_.settle(outcome, event_kind::created, {}, guid);
    return true;
}

void interpreter::add_reader(dds_participant& participant, const entity& subject) {
    auto& reader = readers_.try_emplace(subject.id, participant, subject, log_).first->second;
    if (subject.read_period == 0s || subject.read_period == infinite) return;
    periodic_takes_.repeat(subject.id, steady_clock::now() + subject.read_period, subject.read_period, [&reader] {
        if (reader.takes_by_itself()) reader.take();
        return true;
    });
}

void interpreter::write(const step& order) {
    auto& writer = created(writers_, order);
    observation_log::place run;
    auto due = steady_clock::now();
    for (std::int64_t written = 0; written < order.count; ++written) {
        log_.pause_until(due);
        if (!writer.write(order, run) && order.until_failure) return;
        due = next_turn(due, order.period);
    }
}

bool interpreter::call(const step& order) {
    auto& writer = created(writers_, order);
    auto due = steady_clock::now();
    for (std::int64_t made = 0; made < order.count; ++made) {
        log_.pause_until(due);
        if (!writer.call(order)) return order.optional;
        due = next_turn(due, order.period);
    }
    return true;
}

void interpreter::remove(const step& order) {
    streams_.cancel(order.entity);
    periodic_takes_.cancel(order.entity);
    if (writers_.erase(order.entity) + readers_.erase(order.entity) == 0) {
        throw input_error(fmt::format("'{}' cannot be deleted before it is created", order.entity));
    }
    log_.record({.entity = order.entity, .event = event_kind::deleted});
}

void interpreter::stream(const step& order) {
    auto& writer = created(writers_, order);
    if (order.number == primer_number)
        log_.record({.entity = order.entity, .event = event_kind::workaround, .text = priming_notice});
    streams_.repeat(order.entity, steady_clock::now(), order.period,
                    [&writer, &order, left = order.count, run = observation_log::place{}]() mutable {
                        writer.write(order, run);
                        return --left > 0;
                    });
}

role_report interpreter::report(bool complete) {
    const auto deadline = steady_clock::now() + longest_unblocked_write;
    for (auto& [id, writer] : writers_) writer.await_current_write(deadline);
    return {.complete = complete, .observations = log_.drain(), .attachment = metered_.take_attachment()};
}

driver_definition driver_for(dds_library& library) {
    return {library.describe(),
            [&library](role plan, const std::stop_token& stop) {
                return std::make_unique<interpreter>(library, std::move(plan), stop);
            },
            [&library] { library.flush_log(); }};
}

}  // namespace iop
