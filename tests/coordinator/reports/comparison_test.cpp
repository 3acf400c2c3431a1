#include "coordinator/reports/comparing/comparison.hpp"

#include "tests/coordinator/reports/fixtures.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;
using enum outcome_kind;

/// Each list's title, with a mark if it is a regression.
std::vector<std::string> titles(const run_summary& before, const run_summary& after, benchmark_limits limits = {}) {
    std::vector<std::string> found;
    for (const auto& each : compare_runs(before, after, limits))
        found.push_back(each.title + (each.is_regression ? "!" : ""));
    return found;
}

run_summary with(outcome_kind outcome, const std::string& code = "reader.lost") {
    auto only = shapes_result(0, outcome);
    if (outcome == fail || outcome == known_issue) only.judged.found = {{code}};
    return run_of({only});
}

/// Nine rounds, of which one is far off.
run_summary measuring(std::int64_t rate, std::int64_t step = 1) {
    std::vector<std::int64_t> rates{1};
    for (int round = -3; round <= 4; ++round) rates.push_back(rate + round * step);
    return run_of({measured_result(rates)});
}

TEST(compare_runs, finds_nothing_between_equal_runs) {
    for (const auto outcome : {pass, fail, error, unsupported, known_issue})
        EXPECT_THAT(titles(with(outcome), with(outcome)), IsEmpty());
}

TEST(compare_runs, calls_a_new_failure_and_a_lost_pass_regressions) {
    for (const auto& before : {with(pass), with(unsupported), with(known_issue), run_of({})}) {
        for (const auto now : {fail, error}) EXPECT_THAT(titles(before, with(now)), ElementsAre("New failures!"));
    }
    for (const auto now : {unsupported, known_issue})
        EXPECT_THAT(titles(with(pass), with(now)), ElementsAre("Passes that became skips!"));
}

TEST(compare_runs, calls_only_a_pass_a_fix) {
    EXPECT_THAT(titles(with(fail), with(pass)), ElementsAre("Fixes"));
    EXPECT_THAT(titles(with(fail), with(unsupported)), ElementsAre("Other changes"));
    EXPECT_THAT(titles(with(fail), with(fail, "reader.crashed")), ElementsAre("Other changes"));
    EXPECT_THAT(titles(with(fail), run_of({})), ElementsAre("Cases gone"));
}

TEST(compare_runs, excuses_only_an_issue_that_was_already_intermittent) {
    const known_failure race{.suite = "shapes", .cases = {"*"}, .findings = {"reader.lost"}, .intermittent = true};
    auto before = with(pass);
    auto after = with(known_issue);
    after.known_issues = {race};
    EXPECT_THAT(titles(before, after), ElementsAre("Passes that became skips!"));
    before.known_issues = {race};
    EXPECT_THAT(titles(before, after), ElementsAre("Intermittent known issues"));
}

TEST(compare_runs, names_a_new_version) {
    auto after = with(pass);
    after.clients.front().version = "3.1.2";
    EXPECT_THAT(compare_runs(with(pass), after).at(0).rows,
                ElementsAre(ElementsAre("fastdds", "fastdds 2.9.1 -> fastdds 3.1.2")));
}

TEST(compare_runs, lists_benchmark_shifts_and_fails_on_one_only_when_asked) {
    EXPECT_THAT(titles(measuring(1000), measuring(950)), IsEmpty());
    EXPECT_EQ(compare_runs(measuring(1000), measuring(500)).at(0).rows.at(0).back(),
              "1000 (997 to 1003) -> 500 (497 to 503) (-50%, worse)");
    EXPECT_THAT(titles(measuring(1000), measuring(500)), ElementsAre("Benchmark shifts"));
    const benchmark_limits limits{.regression_percent = 30};
    EXPECT_THAT(titles(measuring(1000), measuring(500), limits), ElementsAre("Benchmarks beyond --max-slowdown!"));
    EXPECT_THAT(titles(measuring(500), measuring(1000), limits), ElementsAre("Benchmark shifts"));
}

TEST(compare_runs, takes_no_growth_of_memory_for_a_slowdown) {
    const auto using_memory = [](double megabytes) {
        auto made = measured_result({});
        made.measured = std::make_shared<figures>(figures{.usage = {end_usage{.peak_megabytes = megabytes}}});
        return run_of({made});
    };
    EXPECT_THAT(titles(using_memory(10), using_memory(20), {.regression_percent = 5}),
                ElementsAre(testing::HasSubstr("may be noise")));
}

TEST(compare_runs, calls_a_shift_only_beyond_the_noise) {
    const benchmark_limits limits{.regression_percent = 5};
    EXPECT_THAT(titles(measuring(1000, 30), measuring(800, 30), limits), IsEmpty());
    EXPECT_THAT(titles(measuring(1000, 20), measuring(800, 20)), ElementsAre("Benchmark shifts"));
    const auto once = run_of({measured_result({800})});
    EXPECT_THAT(titles(measuring(1000), once), ElementsAre(testing::HasSubstr("may be noise")));
    EXPECT_THAT(titles(measuring(1000), once, limits), ElementsAre("Benchmarks beyond --max-slowdown!"));
}

}  // namespace
}  // namespace iop
