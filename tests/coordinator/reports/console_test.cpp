#include "coordinator/reports/console.hpp"

#include <algorithm>

#include "tests/coordinator/reports/fixtures.hpp"

namespace iop {
namespace {

using enum outcome_kind;
using testing::EndsWith;
using testing::HasSubstr;
using testing::Not;

std::string summary_of(const run_summary& run, bool strict = false) {
    std::ostringstream out;
    console(out, false, strict).on_end(run, "results");
    return out.str();
}

TEST(console, prints_a_plain_line_for_each_result) {
    std::ostringstream out;
    console screen(out, false, false);
    screen.on_result(shapes_result(0, pass), 1, 2);
    screen.on_result(shapes_result(1, fail, "lost\nPASS \x1b[2J"), 2, 2);
    EXPECT_EQ(out.str(),
              "PASS shapes Test_0 fastdds -> cyclone 0.052s\n"
              "FAIL shapes Test_1 fastdds -> cyclone 0.052s: lost PASS \uFFFD[2J\n");
}

TEST(console, prints_only_trouble_and_counts_in_a_large_run) {
    std::ostringstream out;
    console screen(out, false, false);
    for (std::size_t done = 1; done <= 1500; ++done)
        screen.on_result(shapes_result(done, done == 7 ? error : pass), done, 3000);
    EXPECT_EQ(out.str(), "ERROR shapes Test_7 fastdds -> cyclone 0.052s\n1000/3000 done: 999 pass, 1 error\n");
}

TEST(console, keeps_the_progress_line_below_other_output) {
    setenv("TERM", "xterm", 1);
    setenv("NO_COLOR", "1", 1);
    std::ostringstream out;
    console screen(out, true, false);
    screen.on_result(shapes_result(0, pass), 1, 2);
    screen.on_warning("slow");
    const std::string progress = "[1/2] 1 pass  shapes Test_0 fastdds -> cyclone";
    EXPECT_EQ(out.str(), "\r\x1b[K" + progress + "\r\x1b[Kwarning: slow\n" + progress);
}

TEST(console, colours_a_progress_line_that_fits) {
    setenv("TERM", "xterm", 1);
    unsetenv("NO_COLOR");
    std::ostringstream out;
    console(out, true, false).on_result(shapes_result(0, fail, "", std::string(900, 'x')), 1, 1);
    EXPECT_THAT(out.str(), HasSubstr("\x1b[1;31m[1/1] 1 fail\x1b[0m"));
    EXPECT_THAT(out.str(), Not(HasSubstr("-> cyclone")));
}

TEST(summary, shows_the_matrix_the_reasons_and_the_totals) {
    auto run = run_of({shapes_result(0, pass), shapes_result(1, fail, "a wrong match"),
                       shapes_result(0, unsupported, "no XCDR2", "cyclone", "fastdds"),
                       shapes_result(1, unsupported, "no XCDR2", "cyclone", "fastdds")});
    run.results[0].workarounds = {"twin type"};
    run.results[1].explanation = {{"expected", "no match"}, {"found", "a wrong match"}, {"log", "one\ntwo\n"}};
    EXPECT_EQ(summary_of(run), R"(
shapes: 1 pass, 1 fail, 2 unsupported
  sender \ receiver   cyclone          fastdds
  cyclone             -                2 unsupported
  fastdds             1 pass, 1 fail   -

Unsupported
     2  no XCDR2
        Test_0, Test_1

Passes with a workaround of ours
     1  twin type
        Test_0

FAIL shapes Test_1  fastdds 2.9.1 -> cyclone 0.10.2
  expected  no match
  found     a wrong match
  log       one
            two

New in this run: 1 fail.
4 results in 1.500s: 1 pass, 1 fail, 2 unsupported. Reports are in results
)");
}

TEST(summary, explains_a_shared_reason_once) {
    auto run = run_of({});
    for (std::size_t i = 0; i < 47; ++i) run.results.push_back(shapes_result(i, error, "unreachable"));
    const auto text = summary_of(run);
    EXPECT_EQ(text.find("unreachable"), text.rfind("unreachable"));
    EXPECT_THAT(text, HasSubstr("47 results have this reason: Test_0, Test_1, Test_2, Test_3 and 43 more"));
}

TEST(summary, explains_skips_only_when_strict) {
    const auto run = run_of({shapes_result(0, known_issue, "ignores it")});
    EXPECT_THAT(summary_of(run), Not(HasSubstr("KNOWN-ISSUE shapes")));
    EXPECT_THAT(summary_of(run, true), HasSubstr("KNOWN-ISSUE shapes Test_0"));
    EXPECT_THAT(summary_of(run, true), HasSubstr("fails with --strict"));
}

TEST(summary, stays_short_when_everything_fails_differently) {
    auto run = run_of({});
    for (std::size_t i = 0; i < 400; ++i) {
        auto& added = run.results.emplace_back(
            shapes_result(i, fail, std::to_string(i), "s" + std::to_string(i % 20), "r" + std::to_string(i / 20)));
        added.explanation = {{"log", "first" + std::string(500, '\n') + "last"}, {"rerun", "again"}};
    }
    const auto text = summary_of(run);
    EXPECT_LT(std::ranges::count(text, '\n'), 500);
    EXPECT_THAT(text, HasSubstr("as sender"));
    EXPECT_THAT(text, HasSubstr("last\n  rerun   again"));
    EXPECT_THAT(text, HasSubstr("and 375 more; see junit.xml"));
    EXPECT_THAT(text, EndsWith("400 fail. Reports are in results\n"));
}

}  // namespace
}  // namespace iop
