#include "circuits/planning/batch.hpp"

#include "circuits/model/script.hpp"
#include "circuits/planning/plan.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::Field;

const std::string matching = "<writer/><reader/><expect><matched/><received/></expect>";

TEST(merge_batch, gives_each_case_its_own_topic_and_lets_all_act_before_any_waits) {
    const auto plan = plan_circuit(merge_batch({case_of(matching), case_of(matching)}), {.circuit = "c"});
    ASSERT_EQ(plan.roles.size(), 2);
    const auto& sender = plan.roles.front().script;
    EXPECT_NO_THROW(validate(sender));
    EXPECT_THAT(sender.entities, ElementsAre(Field(&entity::topic, "Square_0_c"), Field(&entity::topic, "Square_1_c")));
    std::vector<std::string> steps;
    for (const auto& each : sender.rounds.at(1)) steps.push_back(each.name() + " " + each.entity);
    EXPECT_THAT(steps, ElementsAre("create 0_writer", "create 1_writer", "await 0_writer", "await 1_writer"));
    EXPECT_THAT(sender.rounds.at(1), testing::Each(Field(&step::optional, true)));
}

TEST(split_batch, gives_each_case_its_own_observations_and_every_fault) {
    const auto parts =
        split_batch({.observations = {saw("1_reader", event_kind::matched), saw("sender", event_kind::refused)},
                     .faults = {{fault_kind::crashed, "sender", "SIGSEGV"}}},
                    2);
    const auto is = [](const std::string& entity, event_kind event) {
        return testing::AllOf(Field(&observation::entity, entity), Field(&observation::event, event));
    };
    EXPECT_THAT(parts.at(0).observations, ElementsAre(is("sender", event_kind::refused)));
    EXPECT_THAT(parts.at(1).observations,
                ElementsAre(is("reader", event_kind::matched), is("sender", event_kind::refused)));
    for (const auto& each : parts) EXPECT_THAT(each.faults, ElementsAre(Field(&fault::text, "SIGSEGV")));
}

TEST(require_batchable, refuses_a_case_that_would_disturb_its_neighbours) {
    for (const auto* content :
         {"<writer domain='1'/><reader/><expect><matched/></expect>", "<writer/><reader/><expect><no_match/></expect>",
          "<writer/><reader/><steps><kill entity='writer'/></steps><expect><matched/></expect>"}) {
        EXPECT_THAT([&] { require_batchable(case_of(content)); }, refuses_with("shares its processes")) << content;
    }
}

}  // namespace
}  // namespace iop
