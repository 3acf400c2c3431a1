#include "client/drivers/runtime/role_entities.hpp"

#include <fmt/format.h>

#include <fmt/ranges.h>
#include <utility>

#include "circuits/model/settings/policies.hpp"
#include "client/drivers/runtime/binding/sample_access.hpp"
#include "client/drivers/runtime/samples/payload.hpp"

namespace iop {

std::string guid_text(const std::optional<guid_bytes>& guid) {
    return guid ? fmt::format("{:02x}", fmt::join(*guid, "")) : "";
}

void status_recorder::on_workaround(std::string_view which) {
    log_.record({.entity = plan_.id, .event = event_kind::workaround, .details = seen::note{std::string(which)}});
}

void status_recorder::on_match_change(int total_change, int current_change, std::optional<guid_bytes> last) {
    const int lost = total_change - current_change;
    const auto guid = total_change + lost == 1 ? guid_text(last) : "";
    if (total_change > 0)
        log_.record(
            {.entity = plan_.id, .event = event_kind::matched, .count = total_change, .details = seen::identity{guid}});
    if (lost > 0)
        log_.record(
            {.entity = plan_.id, .event = event_kind::unmatched, .count = lost, .details = seen::identity{guid}});
}

void status_recorder::on_incompatible(int change, const std::vector<policy_id>& policies) {
    if (policies.empty()) on_status(event_kind::incompatible, change);
    for (const auto policy : policies) {
        log_.record({.entity = plan_.id,
                     .event = event_kind::incompatible,
                     .count = std::exchange(change, 0),
                     .details = seen::conflict{policy}});
    }
}

void status_recorder::on_status(event_kind event, int change) {
    if (change > 0) log_.record({.entity = plan_.id, .event = event, .count = change});
}

void status_recorder::record_choices(const dds_endpoint& created) {
    const auto actual = plan_.qos.library_defaults.empty() ? std::nullopt : created.actual_qos();
    if (!actual) return;
    std::vector<std::string> choices;
    for (const auto& row : qos_table()) {
        if (plan_.qos.leaves(row.policy) && row.applies_to_a(plan_.kind == entity_kind::writer) &&
            (row.name != "both_representations" || actual->both_representations))
            choices.push_back(row.name + "=" + row.text(*actual));
    }
    log_.record({.entity = plan_.id, .event = event_kind::chose_qos, .details = seen::note{join(choices, " ")}});
}

bool status_recorder::change_qos(dds_endpoint& target, const action::set& order) {
    const auto whole = changed_qos(qos_, order.changes, plan_.kind == entity_kind::writer);
    auto wanted = whole;
    wanted.library_defaults = untouched_qos().library_defaults;
    std::vector<std::string> settings;
    for (const auto& [name, value] : order.changes) {
        std::erase(wanted.library_defaults, std::ranges::find(qos_table(), name, &qos_row::name)->policy);
        settings.push_back(fmt::format("{}={}", name, value));
    }
    const auto outcome = log_.reserve(plan_.id);
    const auto refusal = target.change_qos(wanted);
    if (!refusal) qos_ = whole;
    return settle_change(outcome, join(settings, " "), refusal);
}

bool status_recorder::settle_change(observation_log::place reserved, const std::string& what,
                                    const std::optional<std::string>& refusal) {
    log_.settle(reserved, refusal ? event_kind::change_refused : event_kind::changed,
                seen::note{refusal.value_or(what)});
    return !refusal;
}

bool role_reader::change(const action::set_filter& order) {
    const auto outcome = log_.reserve(plan_.id);
    return settle_change(outcome, join(order.parameters, ", "), dds_->set_filter_parameters(order.parameters));
}

role_writer::role_writer(dds_participant& participant, const entity& plan, observation_log& log)
    : status_recorder(plan, log),
      payload_(static_cast<std::size_t>(plan.bytes), '\0'),
      dds_(participant.create_writer(plan, *this)) {
    record_choices(*dds_);
}

/// An exception on a stream's thread would end the process.
std::optional<std::string> role_writer::attempt(const std::function<std::optional<std::string>()>& call) try {
    return call();
} catch (const input_error& cause) {
    log_.fail(cause.what());
    return cause.what();
} catch (const std::exception& cause) {
    return std::string("an exception: ") + cause.what();
}

void role_writer::begin_turn() {
    std::unique_lock lock(mutex_);
    const auto earlier_writes = writes_begun_++;
    finished_.wait(lock, [&] { return writes_finished_ == earlier_writes; });
}

void role_writer::end_turn() {
    const std::scoped_lock lock(mutex_);
    ++writes_finished_;
    finished_.notify_all();
}

bool role_writer::write(const action::writing& order, runs& so_far) {
    begin_turn();
    const auto number = order.number ? *order.number : ++last_number_;
    bool succeeded = true;
    for (const auto& key : order.keys()) succeeded = write_one(order, key, number, so_far[key]) && succeeded;
    end_turn();
    return succeeded;
}

bool role_writer::write_one(const action::writing& order, const std::string& key, std::int64_t number,
                            observation_log::place& run) {
    sample value{.key = key, .number = number};
    if (value.number != primer_number) {
        fill_payload(payload_, value.number, plan_.is_shape());
        value.payload = payload_;
    }
    const auto at = time_since_1970();
    if (order.backdate) value.timestamp = at - *order.backdate;
    value.values = order.values;
    if (plan_.model) {
        value.timestamp =
            timestamp_for(value.number, value.timestamp.value_or(at), order.backdate ? 0ns : last_timestamp_);
        last_timestamp_ = *value.timestamp;
    }
    const auto failure = attempt([&] { return dds_->write(value); });
    if (failure) {
        run = {};
        log_.record({.entity = plan_.id,
                     .event = event_kind::write_failed,
                     .details = seen::failed_call{key, value.number, *failure}});
    } else {
        log_.record_write(run, plan_.id, key, value.number, at);
    }
    return !failure;
}

bool role_writer::call(const step& order) {
    begin_turn();
    const auto turn = std::shared_ptr<void>(nullptr, [this](void*) { end_turn(); });
    const auto failure = plan_.model ? attempt([&] { return dds_->call(order); }) : dds_->call(order);
    if (order.is<action::wait_for_acks>()) {
        log_.record({.entity = plan_.id,
                     .event = failure ? event_kind::unacknowledged : event_kind::acknowledged,
                     .details = seen::note{failure.value_or("")}});
    } else if (failure) {
        log_.record({.entity = plan_.id,
                     .event = event_kind::operation_failed,
                     .details = seen::failed_call{.key = order.key(), .text = order.name() + ": " + *failure}});
    }
    return !failure;
}

void role_writer::await_current_write(steady_time deadline) {
    std::unique_lock lock(mutex_);
    const auto begun = writes_begun_;
    finished_.wait_until(lock, deadline, [&] { return writes_finished_ >= begun; });
}

role_reader::role_reader(dds_participant& participant, const entity& plan, observation_log& log)
    : status_recorder(plan, log), dds_(participant.create_reader(plan, *this)) {
    record_choices(*dds_);
}

void role_reader::take() {
    const auto request = request_take(*dds_);
    std::unique_lock lock(mutex_);
    served_.wait(lock, [&] { return takes_served_ >= request; });
}

void role_reader::set_stalled(bool is_stalled) {
    is_stalled_ = is_stalled;
    if (!is_stalled) return take();
    std::unique_lock lock(mutex_);
    served_.wait(lock, [&] { return takes_served_ == takes_requested_; });
}

void role_reader::on_data_available(dds_reader& reader) {
    if (plan_.read_period == 0s && !is_stalled_) request_take(reader);
}

void role_reader::record_sample(const sample& taken) {
    const std::string key(taken.key);
    const auto source = guid_text(taken.source);
    if (taken.has_data) {
        log_.record(
            {.entity = plan_.id,
             .details = seen::sample{key, taken.number, std::ssize(taken.payload), std::string(taken.values), source}});
        // An outside client's message has no number, and any content.
        const auto damage =
            taken.number == 0 ? std::nullopt : find_damage(taken.payload, taken.number, plan_.is_shape());
        if (damage)
            log_.record({.entity = plan_.id,
                         .event = event_kind::corrupt,
                         .details = seen::sample{.key = key, .number = taken.number, .text = *damage, .guid = source}});
    }
    // The writer of a sample with data need not be the one that has ended its instance since.
    record_state(key, taken.state, taken.has_data ? "" : source);
}

/// Every sample of an instance carries its state, so only a change is an event.
void role_reader::record_state(const std::string& key, instance_state state, const std::string& source) {
    if (state == instance_state::alive) {
        ended_instances_.erase(key);
    } else if (std::exchange(ended_instances_[key], state) != state) {
        log_.record({.entity = plan_.id,
                     .event = state == instance_state::disposed ? event_kind::disposed : event_kind::no_writers,
                     .details = seen::instance{key, source}});
    }
}

// Two threads that took at once could record samples out of order. A listener cannot wait for its turn either, because
// it may hold a lock of the library that the other thread needs. So whoever is taking already takes once more.
std::uint64_t role_reader::request_take(dds_reader& reader) {
    std::unique_lock lock(mutex_);
    const bool another_is_taking = takes_served_ != takes_requested_;
    const auto request = ++takes_requested_;
    if (another_is_taking) return request;

    while (takes_served_ != takes_requested_) {
        const auto serving = takes_requested_;
        lock.unlock();
        try {
            reader.take([this](const sample& taken) { record_sample(taken); });
        } catch (const library_error& error) {
            log_.fail(fmt::format("'{}' could not take: {}", plan_.id, error.what()));
        }
        lock.lock();
        takes_served_ = serving;
        served_.notify_all();
    }
    return request;
}

}  // namespace iop
