#include "coordinator/reports/report_files.hpp"

#include <fmt/core.h>

#include "coordinator/record/tally.hpp"
#include "coordinator/reports/bench_csv.hpp"
#include "coordinator/reports/html/html_report.hpp"
#include "coordinator/reports/junit.hpp"
#include "coordinator/reports/summary_markdown.hpp"
#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

constexpr auto junit_name = "junit.xml";

/// The first failures of `run` without their evidence, and an error in place of the rest.
run_summary shortened(const run_summary& run, std::size_t most_failures, const std::string& cause) {
    run_summary brief{.run_id = run.run_id, .started = run.started, .elapsed = run.elapsed, .strict = run.strict};
    const auto results = in_report_order(run);
    for (const auto* each : having(results, [&](outcome_kind outcome) { return fails_run(outcome, run.strict); })) {
        if (brief.results.size() == most_failures) break;
        brief.results.push_back({.suite = each->suite,
                                 .name = each->name,
                                 .sender = each->sender,
                                 .receiver = each->receiver,
                                 .position = each->position,
                                 .elapsed = each->elapsed,
                                 .judged = {each->judged.outcome, one_line(each->judged.reason)}});
    }
    const auto text =
        fmt::format("{}. This short form leaves results out; the run had {}", cause, tally_of(results).describe());
    brief.results.push_back({.suite = "run", .name = "reports", .judged = {outcome_kind::error, text}});
    return brief;
}

}  // namespace

std::vector<std::string> write_reports(const run_summary& run, results_folder& folder) {
    std::vector<std::string> causes;
    const auto attempt = [&](auto write) {
        try {
            write();
        } catch (const std::system_error& cause) {
            if (causes.empty() || causes.back() != cause.what()) causes.emplace_back(cause.what());
        }
    };
    if (folder.has_reserve()) {
        attempt([&] { folder.write_in_reserve(junit_name, junit_xml(run)); });
    } else {
        attempt([&] { folder.write(junit_name, junit_xml(run)); });
    }
    for (const std::size_t most_failures : {40, 0}) {
        if (!folder.has_reserve()) break;
        attempt([&] { folder.write_in_reserve(junit_name, junit_xml(shortened(run, most_failures, causes.front()))); });
    }
    attempt([&] { folder.write("summary.md", summary_markdown(run)); });
    if (const auto table = bench_csv(run); !table.empty()) attempt([&] { folder.write("bench.csv", table); });
    attempt([&] { folder.write("report.html", html_report(run)); });
    return causes;
}

}  // namespace iop
