#include "coordinator/commands/dry_run.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <thread>

#include "circuits/planning/plan.hpp"
#include "coordinator/live/local_lab.hpp"
#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

/// Processor time, between what the two hosts of `docs/performance.md` take.
constexpr duration work_per_result = 50ms;
constexpr duration work_per_batched_result = 5ms;
constexpr std::size_t most_cases_named = 30;

struct effort {
    duration work{};
    /// Of the cases that run one at a time, and of the longest among the others.
    duration alone{};
    duration longest{};

    void add(const test_case& subject, bool as_written) {
        const auto scripted = subject.measures ? subject.measures->length * subject.measures->rounds
                                               : plan_circuit(subject, {.as_written = as_written}).scripted_time;
        work += subject.batch && !as_written ? work_per_batched_result : work_per_result;
        if (subject.measures || as_written) alone += scripted;
        longest = std::max(longest, scripted);
    }
};

/// How many clients `globs` select. In a lab their names are not known yet.
std::size_t clients_for(const std::vector<std::string>& globs, const run_options& options) {
    const auto& engine = options.engine;
    const auto names = options.local ? local_drivers(options.further_drivers) : engine.required;
    if (names.empty()) return globs.empty() ? (engine.expected == 0 ? 2 : engine.expected) : globs.size();
    return static_cast<std::size_t>(std::ranges::count_if(
        names, [&](const std::string& name) { return globs.empty() || matches_any(globs, name); }));
}

}  // namespace

std::string dry_run_text(const catalogue& selected, const run_options& options) {
    const auto& engine = options.engine;
    std::string text;
    std::size_t cases = 0;
    effort of_a_pair;
    for (const auto& each : selected.suites) {
        text += fmt::format("{}: {}\n", printable(each.name), count_of(each.cases.size(), "case"));
        cases += each.cases.size();
        for (const auto& source : each.cases) {
            if (each.cases.size() <= most_cases_named) text += "  " + printable(source.name) + "\n";
            of_a_pair.add(source.make(apply_parameters(source, engine.parameters, {}, {})), engine.as_written);
        }
    }
    const auto pairs = clients_for(engine.senders, options) * clients_for(engine.receivers, options);
    if (engine.pairs != pairs_kind::all && !options.local)
        text += "With --pairs, the libraries and hosts that enlist decide how many of these pairs play.\n";
    const auto plays = static_cast<std::int64_t>(pairs * engine.repeat);
    const auto cores =
        std::clamp<std::int64_t>(std::thread::hardware_concurrency(), 1, static_cast<std::int64_t>(engine.jobs));
    const auto time = std::max(of_a_pair.work * plays / cores + of_a_pair.alone * plays, of_a_pair.longest) + 1s;
    const bool is_guess = !options.local && engine.required.empty() && engine.expected == 0;
    return text + fmt::format("{} on {}{}: {}, in about {}{}. Nothing was run.\n", count_of(cases, "case"),
                              count_of(pairs, "pair"), is_guess ? ", if two clients enlist" : "",
                              count_of(cases * pairs, "result"), rough_time(time),
                              options.wanted.own.types.empty() ? "" : " once the types are compiled");
}

}  // namespace iop
