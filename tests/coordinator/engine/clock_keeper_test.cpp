#include <gmock/gmock.h>

#include "tests/coordinator/engine/fake_lab.hpp"

namespace iop {
namespace {

using testing::_;
using testing::AllOf;
using testing::Each;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::Pair;
using testing::SizeIs;

class clocks : public testing::Test {
  protected:
    clocks() { lab.settings.expected = 2; }

    /// Keeps the cases from ending.
    void stall() {
        b.tamper = [](const control_message& request, auto&) { return request.type != control_type::status_request; };
        lab.settings.timeout = 1h;
    }

    fake_lab lab;
    fake_client& a = lab.add_client("a");
    fake_client& b = lab.add_client("b");
};

TEST_F(clocks, are_measured_before_the_first_role) {
    b.clock_lead = 3s;
    lab.run_for(1s);
    EXPECT_EQ(lab.clocks.at("a").at(0).offset, 0s);
    EXPECT_EQ(lab.clocks.at("b").at(0).offset, -3s);
    const auto first_role = std::ranges::find(b.heard, control_type::assign_role, &control_message::type);
    EXPECT_EQ(std::ranges::count(b.heard.begin(), first_role, control_type::clock_synch, &control_message::type), 25);
}

TEST_F(clocks, that_stay_unknown_cost_a_warning_and_no_case) {
    b.tamper = [](const control_message& request, auto&) { return request.type != control_type::clock_synch; };
    lab.run_for(3s);
    EXPECT_THAT(lab.warnings, ElementsAre(HasSubstr("'b' did not tell its time")));
    EXPECT_THAT(lab.outcomes, AllOf(SizeIs(4), Each(Pair(_, "pass"))));
    EXPECT_FALSE(lab.clocks.contains("b"));
}

TEST_F(clocks, of_plain_clients_are_left_alone) {
    b.info.capabilities.clear();
    lab.run_for(1s);
    EXPECT_EQ(b.count_heard(control_type::clock_synch), 0);
    EXPECT_TRUE(lab.clocks.contains("a"));
}

TEST_F(clocks, are_followed_while_they_drift) {
    stall();
    for (int step = 0; step < 300; ++step) {
        lab.run_for(100ms);
        b.clock_lead += 10us;
    }
    const auto found = lab.engine.value().clocks().track_of("b")->at(1000s + lab.now);
    EXPECT_LT(std::chrono::abs(found.offset + 3ms), 20us);
    EXPECT_THAT(lab.warnings, SizeIs(0));
}

TEST_F(clocks, are_measured_together_at_first_and_then_in_turn) {
    stall();
    lab.run_for(2s);
    EXPECT_EQ(lab.clocks.at("b").at(0).at, lab.clocks.at("a").at(0).at);
    EXPECT_EQ(lab.clocks.at("b").at(1).at, lab.clocks.at("a").at(1).at + 50ms);
}

TEST_F(clocks, that_jump_draw_a_warning) {
    stall();
    lab.run_for(500ms);
    b.clock_lead = 1min;
    lab.run_for(2s);
    EXPECT_THAT(lab.warnings, ElementsAre(HasSubstr("the clock of 'b' or of the coordinator was set")));
    EXPECT_EQ(lab.clocks.at("b").back().offset, -1min);
}

}  // namespace
}  // namespace iop
