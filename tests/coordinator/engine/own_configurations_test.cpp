#include <gmock/gmock.h>

#include "circuits/model/own_configuration.hpp"
#include "tests/coordinator/engine/fake_lab.hpp"

namespace iop {
namespace {

using testing::AllOf;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;
using testing::StartsWith;

class own_configuration : public testing::Test {
  protected:
    own_configuration() {
        lab.settings.expected = 2;
        own.info.settings[configuration_setting] = "the profile p.xml";
    }

    fake_lab lab{{"", "representation='xcdr1'"}};
    fake_client& own = lab.add_client("own");
    fake_client& tuned = lab.add_client("tuned");
};

TEST_F(own_configuration, that_is_never_applied_gives_no_pass) {
    own.info.obstacle = "it has no default profile";
    own.info.warnings = {"mind this"};
    lab.run_for(1s);
    EXPECT_EQ(lab.outcomes["c0 tuned>own"],
              "error: the profile p.xml of 'own' is not applied: it has no default profile");
    EXPECT_EQ(lab.outcomes["c0 tuned>tuned"], "pass");
    EXPECT_THAT(lab.warnings, ElementsAre("'own' has the profile p.xml: mind this"));
}

TEST_F(own_configuration, for_another_domain_says_how_to_run_on_that) {
    own.info.domains = {1};
    lab.run_for(1s);
    EXPECT_THAT(lab.outcomes["c0 own>own"], AllOf(StartsWith("error"), HasSubstr("--domains 1,")));
}

TEST_F(own_configuration, for_the_runs_domain_is_tested) {
    own.info.domains = {1};
    lab.settings.domains = {1, 1};
    lab.run_for(2s);
    EXPECT_EQ(lab.outcomes["c0 own>own"], "pass");
}

TEST_F(own_configuration, explains_a_path_check_that_fails) {
    own.info.hindrance = "allows only shared memory";
    own.tamper = [](const control_message& request, control_message& reply) {
        if (request.type == control_type::status_request) reply.body.clear();
        return true;
    };
    lab.run_for(1s);
    EXPECT_THAT(lab.outcomes["c0 own>tuned"],
                AllOf(HasSubstr("the profile p.xml of 'own' allows only shared memory"), Not(HasSubstr("firewall"))));
}

TEST_F(own_configuration, without_xcdr1_for_shapes_moves_only_a_case_that_names_no_representation) {
    own.info.lacks = {{feature::xcdr1_shapes, "final types alone"}};
    lab.run_for(1s);
    EXPECT_EQ(lab.outcomes["c0 own>tuned"], "pass");
    EXPECT_EQ(lab.outcomes["c1 own>tuned"], "unsupported: final types alone");
    for (const auto& each : lab.trials) {
        if (each.position != 0) continue;
        EXPECT_EQ(each.parameters.shapes_in_xcdr2, each.sender == "own" || each.receiver == "own");
        EXPECT_EQ(std::ranges::count(each.observed.observations, event_kind::workaround, &observation::event),
                  each.sender != each.receiver);
    }
}

TEST_F(own_configuration, without_xcdr1_for_shapes_is_unsupported_beside_a_library_without_xcdr2) {
    own.info.lacks = {{feature::xcdr1_shapes, "final types alone"}};
    tuned.info.lacks = {{"*.representation=xcdr2", "no XCDR2"}};
    lab.run_for(1s);
    EXPECT_EQ(lab.outcomes["c0 tuned>own"], "unsupported: final types alone");
}

}  // namespace
}  // namespace iop
