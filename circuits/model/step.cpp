#include "circuits/model/step.hpp"

#include <fmt/core.h>

#include <utility>

#include "circuits/model/settings/impairment.hpp"
#include "circuits/model/settings/policies.hpp"
#include "circuits/types/values/values.hpp"

namespace iop {
namespace {

/// The members that several actions have, at their defaults where one does not.
struct common_members {
    std::int64_t count = 1;
    std::string key;
    std::optional<std::int64_t> number;
    std::optional<duration> period;
    duration time{};
    std::optional<duration> backdate;
};

common_members common_members_of(const step& order) {
    common_members all;
    std::visit(
        [&](const auto& held) {
            if constexpr (requires { held.count; }) all.count = held.count;
            if constexpr (requires { held.key; }) all.key = held.key;
            if constexpr (requires { held.number; }) all.number = held.number;
            if constexpr (requires { held.period; }) all.period = held.period;
            if constexpr (requires { held.time; }) all.time = held.time;
            if constexpr (requires { held.lasts; }) all.time = held.lasts.value_or(0s);
            if constexpr (requires { held.backdate; }) all.backdate = held.backdate;
        },
        order.action);
    return all;
}

void validate_own_members(const step& candidate, entity_kind performer) {
    if (const auto* writes = candidate.as<action::writing>(); writes != nullptr && !writes->values.empty())
        require_values(writes->values);
    if (const auto* writes = candidate.as<action::writing>();
        writes != nullptr && (writes->instances < 1 || writes->instances > 100 || writes->keys().back().size() > 128))
        throw input_error("'instances' must be 1 to 100, and a key is at most 128 bytes long");
    if (const auto* stream = candidate.as<action::stream>(); stream != nullptr && stream->in_sets_of.value_or(1) < 1)
        throw input_error("'in_sets_of' must be at least 1");
    if (const auto* change = candidate.as<action::set>()) {
        if (change->changes.empty()) throw input_error("<set> names no policy");
        (void)changed_qos({}, change->changes, performer == entity_kind::writer);
    }
    if (const auto* filter = candidate.as<action::set_filter>()) validate_filter_parameters(filter->parameters);
    if (const auto* impair = candidate.as<action::impair>()) (void)parse_impairment(impair->network);
    if (const auto* tamper = candidate.as<action::tamper>();
        tamper != nullptr && (tamper->nth < 1 || tamper->nth > max_step_count))
        throw input_error(fmt::format("'nth' must be 1 to {}", max_step_count));
    if (const auto* drop = candidate.as<action::drop>()) {
        for (const auto count : {drop->nth, drop->times.value_or(1)}) {
            if (count < 1 || count > max_step_count)
                throw input_error(fmt::format("'nth' and 'times' must be 1 to {}", max_step_count));
        }
    }
}

}  // namespace

std::vector<std::string> action::writing::keys() const {
    std::vector all{key};
    for (std::int64_t index = 1; index < instances; ++index) all.push_back(key + std::to_string(index));
    return all;
}

bool action::await::counts(const observation& seen, bool with_primers) const {
    if (event == event_kind::decided) {
        return seen.event == event_kind::matched ||
               (seen.event == event_kind::incompatible && seen.as<seen::conflict>().policy != policy_id::partition);
    }
    if (seen.event != event || (!key.empty() && key != seen.key())) return false;
    return number ? number == seen.number()
                  : with_primers || event != event_kind::sample || seen.number() != primer_number;
}

std::string step::name() const {
    return std::string(std::visit([](const auto& held) { return held.name; }, action));
}

const step_facts& step::facts() const {
    return *std::visit([](const auto& held) { return &held.facts; }, action);
}

std::string step::key() const { return common_members_of(*this).key; }

std::vector<std::string> step::features() const {
    const auto group = facts().group;
    if (group == action::further || group == action::call || group == action::signal || is<action::tamper>())
        return {name()};
    std::vector<std::string> found;
    const auto* writes = as<action::writing>();
    if (writes != nullptr && writes->backdate) found.emplace_back("backdate");
    if (writes != nullptr && writes->instances > 1) found.emplace_back("instances");
    if (const auto* stream = as<action::stream>(); stream != nullptr && stream->in_sets_of)
        found.emplace_back("in_sets_of");
    return found;
}

duration step::length() const {
    const auto all = common_members_of(*this);
    return all.time + all.period.value_or(0s) * (all.count - 1);
}

void validate_step_time(duration length) {
    if (length < 0s || length > 24h * 7)
        throw input_error("a step's period or time must be finite, and at most a week");
}

void validate(const step& candidate, entity_kind performer) {
    if (candidate.facts().performer.value_or(performer) != performer) {
        throw input_error(printable(
            fmt::format("'{:.200}' is a {}, which cannot {}", candidate.entity, name_of(performer), candidate.name())));
    }
    const auto all = common_members_of(candidate);
    if (all.count < 1 || all.count > max_step_count)
        throw input_error(fmt::format("a count must be 1 to {}", max_step_count));
    for (const auto length : {all.period.value_or(0s), all.time, all.backdate.value_or(0s)}) validate_step_time(length);
    validate_own_members(candidate, performer);
    if (all.key.size() > 128) throw input_error("a key is at most 128 bytes long");
    if (!std::in_range<std::int32_t>(all.number.value_or(0)))
        throw input_error("a sample's number must fit in 32 bits");
}

void validate_filter_parameters(const std::vector<std::string>& parameters) {
    if (parameters.size() > 100 || join(parameters, "").size() > 1000)
        throw input_error("a filter has at most 100 parameters, of 1000 bytes in all");
}

}  // namespace iop
