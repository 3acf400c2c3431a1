#include "circuits/judging/figures.hpp"
#include "circuits/judging/judge.hpp"
#include "circuits/language/measuring/placement.hpp"
#include "circuits/model/evidence/histogram.hpp"
#include "circuits/planning/plan.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

TEST(histogram, merges_and_gives_percentiles_within_its_precision) {
    histogram odd;
    histogram even;
    for (std::int64_t value = 1; value <= 100'000; ++value) (value % 2 == 0 ? even : odd).add(value * 1000);
    odd.merge(even.sparse());
    for (const double percent : {0.001, 50.0, 99.0, 99.99}) {
        EXPECT_NEAR(static_cast<double>(odd.percentile(percent)), percent * 1e6, percent * 1e6 * 0.004);
    }
}

TEST(histogram, holds_extremes_and_refuses_nonsense) {
    histogram counts;
    counts.add(-5);
    counts.add(INT64_MAX);
    EXPECT_EQ(counts.percentile(50), 0);
    EXPECT_GT(counts.percentile(100), 1'000'000'000'000);
    EXPECT_THROW(counts.merge(std::vector<std::int64_t>{1'000'000, 1}), input_error);
}

TEST(place, spreads_the_example_of_the_specification) {
    const auto nodes = split("a,b,c,d,e,f,g,h,i,j", ',');
    const auto placed = place({2, 125, 2, true, nodes, nodes});
    EXPECT_THAT(placed.publishers, ElementsAre("a", "b"));
    std::vector<std::int64_t> shares;
    shares.reserve(nodes.size());
    for (const auto& each : nodes) shares.push_back(std::ranges::count(placed.readers, each));
    EXPECT_THAT(shares, ElementsAre(0, 0, 32, 32, 31, 31, 31, 31, 31, 31));
}

TEST(place, says_when_no_node_is_left_to_receive) {
    placement_request request{2, 1, 2, true, {"a", "b"}, {"a", "b"}};
    EXPECT_THAT([&] { place(request); }, refuses_with("no client is left to receive"));
    request.single_role = false;
    EXPECT_THAT(place(request).readers, ElementsAre("a", "b"));
}

TEST(load, cuts_a_batch_into_windows_of_max_pending_data) {
    const auto plan =
        plan_circuit(case_of("<load num_messages='25' message_size='1K' max_pending_data='10K'/>"), {.circuit = "c"});
    std::vector<std::int64_t> counts;
    for (const auto& round : plan.roles.front().script.rounds) {
        for (const auto& each : round) {
            const auto* burst = each.as<action::burst>();
            if (burst != nullptr && !burst->number) counts.push_back(burst->count);
        }
    }
    EXPECT_THAT(counts, ElementsAre(10, 10, 5));
}

/// The findings when 1000 samples were written in a second, and `took` was taken after 100 us.
findings found_in(const std::string& attributes, const reading& took) {
    histogram latencies;
    latencies.add(100'000);
    const history observed{
        {{.event = event_kind::interval, .details = seen::figures{reading{.span = 1s, .samples = took.samples}}},
         {.event = event_kind::latencies, .details = seen::figures{reading{.latencies = latencies.sparse()}}},
         {.entity = "ping_writer1", .event = event_kind::totals, .details = seen::figures{reading{.samples = 1000}}},
         {.entity = "ping_reader1", .event = event_kind::totals, .details = seen::figures{took}}}};
    return verdict_on(case_of("<benchmark kind='throughput' " + attributes + "/>"), observed).found;
}

TEST(check_figures, fails_on_each_broken_promise) {
    EXPECT_THAT(found_in("min_rate='1000' max_p99='101'", {.samples = 1000}), IsEmpty());
    EXPECT_THAT(found_in("", {.samples = 999}), ElementsAre(says("1 sample never arrived")));
    EXPECT_THAT(found_in("keep_all='off'", {.samples = 999, .lost = 1}), IsEmpty());
    EXPECT_THAT(found_in("", {.samples = 1000, .jumps = 1}), ElementsAre(has_code("reader.reordered")));
    EXPECT_THAT(found_in("min_rate='1001'", {.samples = 1000}), ElementsAre(has_code("reader.too-slow")));
    EXPECT_THAT(found_in("max_p99='99us'", {.samples = 1000}), ElementsAre(has_code("reader.too-late")));
    EXPECT_THAT(found_in("", {}), ElementsAre(has_code("reader.no-samples")));
}

}  // namespace
}  // namespace iop
