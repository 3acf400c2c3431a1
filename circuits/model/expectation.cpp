#include "circuits/model/expectation.hpp"

#include <fmt/core.h>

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
    return {};
}

std::int64_t expectation::count() const {
    if (const auto* taken = as<expected::of_samples>()) return taken->count;
    const auto* event = as<expected::reports>();
    return event == nullptr ? 1 : event->count;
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
            [&](const took& each) {
                require(!each.numbers.empty(), "'numbers' is empty; <never event=\"sample\"> expects no samples");
            },
            [&](const reports& each) {
                require(each.at_most.value_or(each.count) >= each.count, "'at_most' is less than 'count'");
            },
            [](const auto&) {}},
        candidate.that);
    const auto* event = candidate.as<reports>();
    if (event == nullptr || event->count != 0 || event->at_most != 0) require_count(candidate.count());
}

}  // namespace iop
