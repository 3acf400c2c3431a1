#include "coordinator/reports/answer/answer_text.hpp"
#include "coordinator/reports/console.hpp"
#include "tests/coordinator/reports/fixtures.hpp"

namespace iop {
namespace {

using testing::HasSubstr;

result with_dds(result made, const std::string& code = "", std::vector<std::size_t> excuses = {}) {
    made.is_over_dds = true;
    made.family = made.name;
    if (!code.empty()) made.judged.found = {{code, "it went wrong"}};
    made.excuses = std::move(excuses);
    return made;
}

TEST(answer, ranks_by_consequence_and_tells_what_only_a_mix_shows) {
    using enum outcome_kind;
    auto run = run_of({with_dds(shapes_result(0, known_issue), "reader.no-match", {0}),
                       with_dds(shapes_result(1, fail), "reader.wrong-values"),
                       with_dds(shapes_result(1, pass, "", "fastdds", "fastdds")),
                       with_dds(shapes_result(1, pass, "", "cyclone", "cyclone"))});
    run.known_issues = {
        {.issue = "apart", .title = "They stay apart", .leads_to = consequence::no_communication, .fault = "both"}};
    const auto found = answer_of(run);
    ASSERT_EQ(found.pairs.size(), 3);
    const auto& mixed = found.pairs.front();
    EXPECT_EQ(mixed.title, "cyclone 0.10.2 with fastdds 2.9.1");
    EXPECT_EQ(mixed.verdict, "1 of 2 problems can lose or corrupt data.");
    EXPECT_EQ(mixed.problems.at(0).circumstances(), "fastdds -> cyclone, fault: undecided, only when mixed");
    EXPECT_EQ(mixed.problems.at(1).circumstances(), "fastdds -> cyclone, fault: both");
    EXPECT_EQ(found.news, "New in this run: 1 fail.");
}

TEST(answer, calls_a_cure_verified_only_by_a_pass) {
    auto run = run_of({with_dds(shapes_result(0, outcome_kind::known_issue), "reader.no-match", {0})});
    run.results.front().suite = stock_suite;
    run.known_issues = {{.issue = "apart", .remedy = cure{.id = "c", .title = "do it"}}};
    const auto text_after = [&](outcome_kind outcome) {
        run.cure_trials = {{0, "fastdds", "cyclone", {{"apart", "c"}}, {outcome}}};
        return answer_text(answer_of(run), false);
    };
    EXPECT_THAT(text_after(outcome_kind::pass),
                AllOf(HasSubstr("works, with 1 setting"), HasSubstr("cure, verified in this run: do it")));
    EXPECT_THAT(text_after(outcome_kind::fail), AllOf(HasSubstr("breaks 1 of 1 times"), HasSubstr("did not help")));
    EXPECT_THAT(text_after(outcome_kind::error), HasSubstr("cure, not verified"));
}

TEST(answer, fits_on_one_screen_for_any_number_of_libraries) {
    for (std::size_t libraries = 1; libraries <= 12; ++libraries) {
        run_summary run;
        for (std::size_t i = 0; i < libraries; ++i)
            run.clients.push_back({.name = std::to_string(i), .implementation = "lib", .version = std::to_string(i)});
        for (std::size_t i = 0; i < libraries * libraries * 20; ++i) {
            const auto pair = i / 20;
            run.results.push_back(
                with_dds(shapes_result(i % 20, outcome_kind::fail, "", std::to_string(pair / libraries),
                                       std::to_string(pair % libraries)),
                         "reader.lost"));
        }
        EXPECT_LE(std::ranges::count(answer_text(answer_of(run), false), '\n'), 40) << libraries;
    }
}

TEST(progress, estimates_the_rest_once_a_tenth_is_done) {
    EXPECT_EQ(time_left_text(10s, 5, 100), "");
    EXPECT_EQ(time_left_text(10s, 20, 100), "about 40 s left");
    EXPECT_EQ(time_left_text(60s, 25, 100), "about 3 min left");
}

}  // namespace
}  // namespace iop
