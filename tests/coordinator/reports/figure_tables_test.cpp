#include "coordinator/reports/figure_tables.hpp"

#include <numeric>

#include "coordinator/record/repetitions.hpp"
#include "tests/coordinator/reports/fixtures.hpp"

namespace iop {
namespace {

using testing::ElementsAre;

TEST(spread_of, has_the_ranks_of_the_sign_test) {
    for (const auto& [rounds, lowest] : {std::pair(1, 1), {5, 1}, {8, 1}, {9, 2}, {12, 3}, {20, 6}, {100, 40}}) {
        std::vector<double> ranks(rounds);
        std::iota(ranks.rbegin(), ranks.rend(), 1);
        const auto found = spread_of(ranks);
        EXPECT_EQ(found.median, (rounds + 1) / 2.0);
        EXPECT_EQ(found.low, lowest) << rounds;
        EXPECT_EQ(found.high, rounds + 1 - lowest) << rounds;
    }
}

TEST(figure_tables, take_each_ratio_within_a_round) {
    const auto run = run_of({measured_result({100, 40'000, 200}, "cyclone"), measured_result({50, 20'000, 100})});
    EXPECT_THAT(figure_tables(in_report_order(run)).at(0),
                ElementsAre(ElementsAre("Test_0, 3 rounds", "cyclone -> cyclone", "fastdds -> cyclone"),
                            ElementsAre("samples/s", "200 (100 to 40.0k)", "100 (50.0 to 20.0k)"),
                            ElementsAre("samples/s, ratio", "1", "0.50 (0.50 to 0.50)")));
}

TEST(rounds, show_the_median_one_and_outlast_an_interruption) {
    repetitions series;
    std::vector<result> results;
    const auto cut_off = shapes_result(0, outcome_kind::error, std::string(interruption_text));
    for (auto each : {cut_off, measured_result({30}), measured_result({10}), cut_off, measured_result({20})}) {
        each.has_rounds = true;
        series.add(each, results);
    }
    series.conclude(results);
    EXPECT_EQ(results.at(0).judged.outcome, outcome_kind::pass);
    EXPECT_EQ(results.at(0).measured->total.samples, 20);
}

}  // namespace
}  // namespace iop
