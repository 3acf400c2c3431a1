#include "circuits/judging/figures.hpp"
#include "circuits/judging/judge.hpp"
#include "circuits/language/measuring/placement.hpp"
#include "circuits/model/evidence/histogram.hpp"
#include "circuits/planning/plan.hpp"
#include "circuits/types/values/value_size.hpp"
#include "tests/circuits/made_up.hpp"
#include "tests/circuits/types/read_types.hpp"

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

TEST(figures_of, gives_the_cost_of_each_end_and_the_loss_of_best_effort) {
    const auto saw = [](const char* entity, event_kind event, const reading& measured) {
        return observation{.entity = entity, .event = event, .details = seen::figures{measured}};
    };
    const history observed{{saw("", event_kind::interval, {.span = 1s, .samples = 750}),
                            saw("sender", event_kind::latencies, {.processor_time = 2ms, .peak_bytes = 5'000'000}),
                            saw("receiver", event_kind::latencies, {.processor_time = 3ms, .peak_bytes = 7'000'000}),
                            saw("ping_writer1", event_kind::totals, {.samples = 1000}),
                            saw("ping_reader1", event_kind::totals, {.samples = 750})}};
    const auto subject = case_of("<benchmark kind='throughput' best_effort='on'/>");
    EXPECT_EQ(verdict_on(subject, observed).outcome, outcome_kind::pass);
    std::map<std::string, double> found;
    for (const auto& each : headline_figures(figures_of(subject, observed).value_or(figures{})))
        found[each.name] = each.value;
    EXPECT_THAT(found, testing::IsSupersetOf(std::map<std::string, double>{{"% lost", 25},
                                                                           {"sender: CPU us/sample", 2},
                                                                           {"receiver: CPU us/sample", 4},
                                                                           {"sender: peak MB", 5},
                                                                           {"receiver: peak MB", 7}}));
}

TEST(figures_of, times_discovery_from_the_first_creation_to_the_last_match) {
    const history observed{{{.at = 7ms, .event = event_kind::created},
                            {.at = 5ms, .event = event_kind::created},
                            {.at = 30ms, .event = event_kind::matched},
                            {.at = 20ms, .event = event_kind::matched},
                            {.at = 90ms, .event = event_kind::interval, .details = seen::figures{reading{}}}}};
    EXPECT_EQ(figures_of(case_of("<benchmark kind='discovery'/>"), observed).value_or(figures{}).discovery, 25ms);
}

TEST(benchmark, shares_its_time_out_among_rounds_unless_it_is_to_be_unbroken) {
    const auto rounds_of = [](const std::string& attributes) {
        const auto measures =
            case_of("<benchmark kind='latency' " + attributes + "/>").measures.value_or(measurement{});
        return std::pair(measures.rounds, measures.length / 1ms);
    };
    EXPECT_EQ(rounds_of(""), std::pair(1, 5000L));
    EXPECT_EQ(rounds_of("rounds='auto'"), std::pair(9, 555L));
    EXPECT_EQ(rounds_of("rounds='4' raw='on'"), std::pair(4, 1250L));
    EXPECT_EQ(rounds_of("rounds='auto' sleep='250'"), std::pair(2, 2500L));
    for (const std::string each : {"raw='on'", "min_rate='5'", "max_p50='5'", "datatype='a8M'"})
        EXPECT_EQ(rounds_of("rounds='auto' " + each).first, 1) << each;
    EXPECT_THAT([&] { rounds_of("rounds='0'"); }, refuses_with("rounds must be"));
}

TEST(a_benchmark, refuses_values_for_a_built_in_type) {
    EXPECT_THAT([] { case_of("<benchmark kind='latency' values='{}'/>"); }, refuses_with("a type of your own"));
}

TEST(size_of_values, adds_up_members_lengths_and_discriminators) {
    const auto type = type_in(
        "union U switch (short) { case 1: double d; }; "
        "struct T { octet o[3]; string s; sequence<long> l; U u; boolean b; };");
    EXPECT_EQ(size_of_values(type, R"({"o": [1, 2, 3], "s": "ab", "l": [{"*": [10, 7]}], "u": {"d": 1}, "b": true})"),
              3 + 7 + 44 + 10 + 1);
}

TEST(benchmark, primes_more_slowly_with_many_writers) {
    const auto period_with = [](const std::string& topics) {
        const auto subject = case_of("<benchmark kind='discovery' datatype='ou' topics='" + topics + "'/>");
        return subject.steps<action::pump>().front()->as<action::pump>()->period;
    };
    EXPECT_EQ(period_with("10"), 20ms);
    EXPECT_EQ(period_with("400"), 200ms);
}

}  // namespace
}  // namespace iop
