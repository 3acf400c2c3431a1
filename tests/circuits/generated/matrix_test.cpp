#include <set>

#include "circuits/generated/generated_suites.hpp"
#include "circuits/model/settings/policies.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

TEST(conflicts_between, names_each_policy_whose_offer_falls_short) {
    const qos_settings plain;
    const std::vector<std::tuple<policy_id, qos_settings, qos_settings>> weak_and_strong{
        {policy_id::reliability, {.reliability = reliability_kind::best_effort}, plain},
        {policy_id::durability,
         {.durability = durability_kind::transient_local},
         {.durability = durability_kind::transient}},
        {policy_id::deadline, {.deadline = 2s}, {.deadline = 1s}},
        {policy_id::latency_budget, {.latency_budget = 1s}, plain},
        {policy_id::liveliness, plain, {.liveliness = liveliness_kind::manual_by_topic}},
        {policy_id::liveliness, plain, {.lease = 1s}},
        {policy_id::destination_order, plain, {.destination_order = destination_order_kind::by_source_timestamp}},
        {policy_id::presentation, plain, {.access_scope = access_scope_kind::topic}},
        {policy_id::presentation, plain, {.coherent_access = true}},
        {policy_id::presentation, plain, {.ordered_access = true}}};
    for (const auto& [policy, weak, strong] : weak_and_strong) {
        EXPECT_THAT(conflicts_between(weak, strong), ElementsAre(policy)) << name_of(policy);
        EXPECT_THAT(conflicts_between(strong, weak), IsEmpty()) << name_of(policy);
    }
}

TEST(conflicts_between, wants_the_same_ownership_and_representation) {
    const qos_settings other{.ownership = ownership_kind::exclusive, .representation = representation_kind::xcdr2};
    EXPECT_THAT(conflicts_between(other, {}), ElementsAre(policy_id::ownership, policy_id::data_representation));
    EXPECT_THAT(conflicts_between({}, other), ElementsAre(policy_id::ownership, policy_id::data_representation));
}

// Of the offers and requests, 3 of 4 agree in reliability, 10 of 16 in durability, 2 of 4 in ownership, 3 of 4 in
// deadline and 6 of 9 in liveliness.
TEST(qos_matrix_suite, has_every_core_combination_and_expects_as_many_matches_as_the_rules_allow) {
    const auto cases = qos_matrix_suite().cases;
    EXPECT_EQ(std::ranges::count(cases, "Core", &case_recipe::family), 9216);
    EXPECT_EQ(std::ranges::count_if(cases, [](const auto& each) { return each.name.starts_with("Core_match_"); }),
              3 * 10 * 2 * 3 * 6);
}

TEST(generated_suites, give_each_case_a_plain_name_of_its_own) {
    for (const auto& [name, make] : generated_suites()) {
        std::set<std::string> seen;
        for (const auto& each : make().cases) {
            ASSERT_TRUE(is_plain_word(each.name, "_-") && seen.insert(each.name).second) << each.name;
        }
    }
}

}  // namespace
}  // namespace iop
