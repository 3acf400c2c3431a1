#include "coordinator/reports/answer/answer.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

bool is_judged(outcome_kind outcome) { return outcome != outcome_kind::error && outcome != outcome_kind::unsupported; }

/// The cures with which it has passed.
std::set<std::string> verified_cures_of(const run_summary& run, const result& subject) {
    std::set<std::string> ids;
    for (const auto& each : run.cure_trials) {
        if (each.position != subject.position || each.sender != subject.sender || each.receiver != subject.receiver ||
            each.judged.outcome != outcome_kind::pass)
            continue;
        for (const auto& [issue, id] : each.cures) ids.insert(id);
    }
    return ids;
}

std::string everyday_verdict(const run_summary& run, result_list results) {
    std::erase_if(results, [](const result* each) { return each->suite != stock_suite; });
    const auto judged = having(results, is_judged);
    if (judged.empty()) return {};
    std::set<std::string> settings;
    std::size_t broken = 0;
    for (const auto* each : having(judged, [](outcome_kind outcome) { return outcome != outcome_kind::pass; })) {
        auto cures = verified_cures_of(run, *each);
        broken += cures.empty() ? 1 : 0;
        settings.merge(cures);
    }
    if (broken > 0) return fmt::format("everyday traffic breaks {} of {} times. ", broken, judged.size());
    return fmt::format("everyday traffic works{}{}. ", judged.size() < results.size() ? " where it could be tried" : "",
                       settings.empty() ? " as it is" : ", with " + count_of(settings.size(), "setting"));
}

std::string problem_verdict(const std::vector<problem>& problems, bool has_verdicts) {
    if (problems.empty()) return has_verdicts ? "No problem was found." : "Nothing could be judged.";
    const auto up_to = [&](consequence mildest) {
        return std::ranges::count_if(problems, [&](const problem& each) { return each.leads_to <= mildest; });
    };
    const auto all = count_of(problems.size(), "problem");
    const auto harmful = up_to(consequence::lost_data);
    if (harmful == 0) return all + ", of which none loses or corrupts data.";
    const auto* harm = up_to(consequence::crash) > 0 ? "crash, or lose or corrupt data" : "lose or corrupt data";
    if (harmful == std::ssize(problems)) return fmt::format("{} can {}.", all, harm);
    return fmt::format("{} of {} can {}.", harmful, all, harm);
}

std::string works_text(const result_list& judged) {
    const auto passes = having(judged, [](outcome_kind outcome) { return outcome == outcome_kind::pass; });
    const auto helped = std::ranges::count_if(passes, [](const result* each) { return !each->workarounds.empty(); });
    return fmt::format("{} of {}{}", passes.size(), count_of(judged.size(), "result"),
                       helped == 0 ? "" : fmt::format(", {} of them with a workaround of ours", helped));
}

std::string security_text(result_list judged, const std::vector<problem>& problems) {
    std::erase_if(judged, [](const result* each) { return !each->is_secure; });
    if (judged.empty()) return {};
    const auto shown = std::ranges::count_if(
        problems, [](const problem& each) { return std::ranges::any_of(each.results, &result::is_secure); });
    return fmt::format("{} of {} pass under DDS Security, with {}", tally_of(judged)[outcome_kind::pass],
                       count_of(judged.size(), "result"), shown == 0 ? "no problem" : count_of(shown, "problem"));
}

pair_answer answer_for(const run_summary& run, const result_list& results) {
    std::map<std::string, const client_info*> libraries;
    for (const auto& name : {results.front()->sender, results.front()->receiver})
        libraries[library_of(run, name)] = client_named(run, name);
    const auto judged = having(results, is_judged);
    pair_answer found{
        .title = libraries.begin()->first + " with " + (libraries.size() == 1 ? "itself" : libraries.rbegin()->first),
        .works = works_text(judged),
        .workarounds = workarounds_in(run, results),
        .problems = problems_in(run, results)};
    for (const auto& [name, client] : libraries) found.libraries.push_back(client);
    found.security = security_text(judged, found.problems);
    found.verdict = everyday_verdict(run, results) + problem_verdict(found.problems, !judged.empty());
    if (found.verdict.starts_with('N')) found.verdict.front() = 'n';
    return found;
}

std::string untested_text(const run_summary& run, const result_list& results) {
    const auto has = [&](auto test) {
        return std::ranges::any_of(results, [&](const result* each) { return test(*each); });
    };
    const auto counts = tally_of(results);
    std::vector<std::string> parts;
    if (const auto lacking = counts[outcome_kind::unsupported]; lacking > 0)
        parts.push_back(count_of(lacking, "result") + " that a library does not support");
    if (const auto errors = counts[outcome_kind::error]; errors > 0)
        parts.push_back(fmt::format("{} with no verdict", errors));
    std::vector<std::string> suites{std::string(stock_suite),
                                    "shapes",
                                    "delivery",
                                    "types",
                                    "qos",
                                    "faults",
                                    "matrix",
                                    "ros2",
                                    "omg",
                                    "explored",
                                    "transports",
                                    "bench"};
    std::erase_if(suites,
                  [&](const std::string& name) { return has([&](const result& each) { return each.suite == name; }); });
    if (!suites.empty()) parts.push_back((suites.size() == 1 ? "the suite " : "the suites ") + join(suites, ", "));
    if (!has([](const result& each) { return !each.constructs.empty() || each.suite == "own-types"; }))
        parts.emplace_back("your own types (--types)");
    if (run.network.empty()) parts.emplace_back("your network (--network)");
    if (!has([](const result& each) { return each.is_secure; }))
        parts.emplace_back("DDS Security (--suite security, --secure)");
    return "Not tested: " + join(parts, "; ") + ".";
}

std::string news_text(const run_summary& run) {
    tally news;
    for (const auto& each : run.results) {
        if (fails_run(each.judged.outcome, false)) news.add(each);
    }
    return news.total() == 0 ? "Nothing new: no failure that is not a known issue."
                             : "New in this run: " + news.describe() + ".";
}

}  // namespace

std::vector<const snippet*> pair_answer::snippets_of(const cure& remedy) const {
    std::vector<const snippet*> fitting;
    for (const auto& each : remedy.snippets) {
        if (std::ranges::any_of(libraries, [&](const client_info* client) { return each.library.matches(*client); }))
            fitting.push_back(&each);
    }
    return fitting;
}

std::vector<workaround_use> workarounds_in(const run_summary& run, const result_list& results) {
    std::map<std::string, result_list> users;
    for (const auto* each : having(results, [](outcome_kind outcome) { return outcome == outcome_kind::pass; })) {
        for (const auto& notice : each->workarounds) users[notice].push_back(each);
    }
    std::vector<workaround_use> uses;
    for (const auto& use : users) {
        const auto described =
            std::ranges::find_if(run.cures, [&](const cure& each) { return matches_glob(each.workaround, use.first); });
        uses.push_back({use.first, described == run.cures.end() ? nullptr : &*described, use.second});
    }
    std::ranges::stable_sort(uses, std::greater{}, [](const workaround_use& each) { return each.passes.size(); });
    return uses;
}

answer answer_of(const run_summary& run) {
    auto results = in_report_order(run);
    std::erase_if(results, [&](const result* each) {
        return !each->is_over_dds || client_named(run, each->sender) == nullptr ||
               client_named(run, each->receiver) == nullptr;
    });
    answer found{.untested = untested_text(run, results), .news = news_text(run)};
    const auto libraries_of = [&](const result& each) {
        return std::set{library_of(run, each.sender), library_of(run, each.receiver)};
    };
    for (const auto& pair : grouped(results, libraries_of)) found.pairs.push_back(answer_for(run, pair));
    std::ranges::stable_sort(found.pairs, {}, [](const pair_answer& each) {
        return std::tuple(each.libraries.size() == 1, each.problems.empty(),
                          each.problems.empty() ? consequence::harmless : each.problems.front().leads_to);
    });
    return found;
}

}  // namespace iop
