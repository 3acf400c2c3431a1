#include "circuits/exploring/draft.hpp"

#include <algorithm>
#include <utility>

#include "circuits/exploring/standard/prediction.hpp"
#include "circuits/language/flaws/flaws.hpp"
#include "circuits/model/lifecycle.hpp"
#include "circuits/model/own_types.hpp"
#include "circuits/model/script.hpp"
#include "support/text/input_error.hpp"

namespace iop {
namespace {

/// With ids and numbers that have no gaps, and a key of its own for each writer's primers.
test_case outline_of(const draft& source) {
    test_case outline{.endpoints = source.endpoints};
    const bool is_keyed = standard::has_key(source.endpoints.front().spec);
    const bool has_integer_key = source.endpoints.front().spec.type.starts_with("Int");
    const bool primes = std::ranges::any_of(source.steps, [](const draft_step& each) { return each.content.primes; });
    const auto count_of_kind = [&](const endpoint& one, auto end) {
        return std::count_if(outline.endpoints.begin(), end,
                             [&](const endpoint& each) { return each.is_writer() == one.is_writer(); });
    };
    std::map<std::string, std::string> ids;
    for (auto each = outline.endpoints.begin(); each != outline.endpoints.end(); ++each) {
        const auto rank = std::to_string(count_of_kind(*each, each) + 1);
        auto& id = ids[each->spec.id];
        id = name_of(each->spec.kind) + (count_of_kind(*each, outline.endpoints.end()) > 1 ? rank : "");
        each->spec.id = id;
        if (each->is_writer() && is_keyed && primes && (has_integer_key || id.ends_with(rank))) each->key = "10" + rank;
    }
    std::map<std::int64_t, std::int64_t> numbers;
    for (const auto& each : source.steps) {
        auto& added = outline.script.emplace_back(stage{each.content}).front().base;
        added.entity = ids[added.entity];
        if (auto* writes = added.as<action::writing>()) {
            writes->number = numbers.try_emplace(writes->number.value_or(0), std::ssize(numbers) + 1).first->second;
            if (!is_keyed) writes->key = outline.endpoints.front().key;
        }
        auto* wait = added.as<action::await>();
        if (wait != nullptr && !is_keyed) wait->key.clear();
        if (wait != nullptr && wait->number)
            wait->number = numbers.contains(*wait->number) ? numbers.at(*wait->number) : 0;
    }
    return outline;
}

/// In a batch, seconds may pass between two steps, and all writers have one participant to assert their liveliness.
bool can_share_a_circuit(const test_case& subject) try {
    require_batchable(subject);
    return std::ranges::all_of(subject.endpoints, [](const endpoint& each) {
        const auto& qos = each.spec.qos;
        const bool shares_lease = qos.liveliness == liveliness_kind::manual_by_participant && qos.lease != infinite;
        return qos.lifespan >= standard::beyond_a_case && !shares_lease && each.spec.typing.type_name.empty() &&
               each.role == name_of(each.on);
    });
} catch (const input_error&) {
    return false;
}

/// The witness circuit comes last, and needs its processes.
bool ends_whole(const test_case& subject) {
    return subject.steps<action::kill>().size() == subject.steps<action::respawn>().size() &&
           subject.steps<action::delete_participant>().size() == subject.steps<action::start_participant>().size();
}

std::optional<test_case> finish_case(test_case made, const standard::allowed_results& allowed) try {
    made.expectations = standard::expectations_for(made, allowed);
    if (made.expectations.empty() || (!made.all<expected::no_match>().empty() && !ends_whole(made)))
        return std::nullopt;
    std::vector<stage> own_steps;
    for (auto& each : std::exchange(made.script, {})) {
        auto stages = each.front().primes ? priming_stages(made) : std::vector<stage>(1, each);
        std::ranges::move(stages, std::back_inserter(own_steps));
    }
    complete_script(made, std::move(own_steps));
    settle_own_values(made);
    find_promise_flaws(made);
    find_evidence_flaws(made);
    made.batch = can_share_a_circuit(made);
    return made.flaws.empty() ? std::optional(std::move(made)) : std::nullopt;
} catch (const input_error&) {
    return std::nullopt;
}

}  // namespace

void draft::add(scripted_step next, std::size_t place) {
    const int id = steps.empty() ? 1 : std::ranges::max(steps, {}, &draft_step::id).id + 1;
    steps.insert(steps.begin() + static_cast<std::ptrdiff_t>(std::min(place, steps.size())), {id, std::move(next)});
}

std::optional<test_case> realise(draft& source) {
    for (;;) {
        auto outline = outline_of(source);
        auto created = outline;
        add_creations(created);
        const auto followed = standard::allowed_for(created);
        if (const auto* allowed = std::get_if<standard::allowed_results>(&followed))
            return finish_case(std::move(outline), *allowed);
        const auto reached = std::get<standard::coverage_end>(followed).own_steps;
        if (reached == 0) return std::nullopt;
        source.steps.erase(source.steps.begin() + static_cast<std::ptrdiff_t>(reached) - 1);
    }
}

}  // namespace iop
