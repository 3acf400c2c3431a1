#include "circuits/model/expectation.hpp"

#include <fmt/core.h>
#include <algorithm>

#include "circuits/model/step.hpp"

namespace iop {

std::string expectation::name() const {
    return std::string(std::visit([](const auto& held) { return held.name; }, that));
}

expectation_facts expectation::facts() const {
    auto facts = std::visit([](const auto& held) { return held.facts; }, that);
    if (const auto* event = as<expected::reports>(); event != nullptr && event->at_most)
        facts.needs_steps = facts.counts_exactly = true;
    if (const auto* start = as<expected::first>()) facts.counts_exactly = start->number.value_or(1) != 1;
    return facts;
}

std::vector<std::string> expectation::subjects() const {
    if (const auto* pair = as<expected::of_match>()) return {pair->writer, pair->reader};
    if (const auto* taken = as<expected::of_samples>())
        return taken->from.empty() ? std::vector{taken->reader} : std::vector{taken->from, taken->reader};
    if (const auto* event = as<expected::reports>()) return {event->entity};
    if (const auto* refusal = as<expected::refused>()) return {refusal->entity};
    if (const auto* timed = as<expected::in_time>())
        return timed->of.empty() ? std::vector{timed->entity} : std::vector{timed->of, timed->entity};
    if (const auto* packets = as<expected::of_packets>()) return {packets->entity};
    return {};
}

std::int64_t expectation::count() const {
    if (const auto* taken = as<expected::of_samples>()) return taken->count;
    if (const auto* samples = as<expected::sent>()) return samples->count;
    if (const auto* repairs = as<expected::repaired>()) return repairs->count;
    const auto* event = as<expected::reports>();
    return event == nullptr ? 1 : event->count;
}

const std::vector<std::string>& announced_parameters() {
    static const auto names = split(
        "reliability, durability, ownership, strength, deadline, liveliness, lease, access_scope, coherent_access, "
        "ordered_access, latency_budget, lifespan, time_based_filter, destination_order, partition, representation, "
        "type_name, type_information, filter",
        ',');
    return names;
}

void validate(const expectation& candidate) {
    const auto require = [](bool holds, const char* complaint) {
        if (!holds) throw input_error(complaint);
    };
    const auto require_count = [](std::int64_t count) {
        if (count < 1 || count > max_step_count)
            throw input_error(fmt::format("a count must be 1 to {}", max_step_count));
    };
    using namespace expected;
    std::visit(
        overloaded{
            [&](const first& each) {
                require(each.number.has_value() != each.above.has_value(), "<first> needs either 'number' or 'above'");
            },
            [&](const incompatible& each) { require(!each.policy.empty(), "<incompatible> names no policy"); },
            [&](const only& each) { require(!each.from.empty(), "<only> names no writer"); },
            [&](const received& each) { require_count(each.among_first.value_or(1)); },
            [&](const thinned& each) {
                require(each.run > 0 && each.gap > 0 && each.count > each.run,
                        "'run' and 'gap' must be at least 1, and 'count' more than 'run'");
            },
            [&](const whole_sets& each) {
                require(each.size > 1 && each.count / 2 >= each.size && each.within > 0s,
                        "'size' must be at least 2, 'count' twice that, and 'within' above 0");
            },
            [&](const took& each) {
                require(!each.numbers.empty(), "'numbers' is empty; <never event=\"sample\"> expects no samples");
            },
            [&](const reports& each) {
                require(each.at_most.value_or(each.count) >= each.count, "'at_most' is less than 'count'");
            },
            [&](const in_time& each) {
                require(each.within > 0s && each.within <= 24h, "'within' must be above 0 and at most 24h");
            },
            [&](const announced& each) {
                require(each.is.empty() || !each.parameter.empty(), "'is' needs a 'parameter'");
                if (!each.parameter.empty() && std::ranges::count(announced_parameters(), each.parameter) == 0)
                    throw input_error(unknown_name("parameter of discovery", each.parameter, announced_parameters()));
            },
            [&](const withheld& each) {
                require(!each.numbers.empty() && each.numbers.size() <= 1000, "<withheld> takes 1 to 1000 'numbers'");
            },
            [](const auto&) {}},
        candidate.that);
    const auto* event = candidate.as<reports>();
    if (event == nullptr || event->count != 0 || event->at_most != 0) require_count(candidate.count());
}

}  // namespace iop
