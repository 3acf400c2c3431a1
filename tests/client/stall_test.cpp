#include "control/protocol/role_wire.hpp"
#include "tests/client/fake_surroundings.hpp"

namespace iop {
namespace {

class stalling : public client_fixture {
  protected:
    /// What a role reports after 20 ticks that are `gap` apart, and as many punctual ones.
    std::int64_t stall_ms_with_ticks(duration gap) {
        enlist_with_a();
        wait(0s);
        const auto& driver = accepted_role();
        engine.on_message(request(control_type::start, 2));
        for (int i = 0; i < 40; ++i) wait(i < 20 ? gap : tick_period);
        driver.says(R"({"type":"report"})");
        return reply().integer(header::stall).value_or(0);
    }
};

TEST_F(stalling, is_not_reported_of_a_busy_host) { EXPECT_EQ(stall_ms_with_ticks(70ms), 0); }

TEST_F(stalling, adds_up_and_is_remembered) { EXPECT_EQ(stall_ms_with_ticks(125ms), 1000); }

}  // namespace
}  // namespace iop
