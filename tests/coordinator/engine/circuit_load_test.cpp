#include "coordinator/engine/scheduling/circuit_load.hpp"

#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

circuit_load load_with(const std::string& steps, bool weighs_cases = true) {
    const auto subject =
        case_of("<writer/><reader/><steps>" + steps + "</steps><expect><matched/><received/></expect>");
    return load_of(subject, plan_circuit(subject, {}), 1, {.weighs_cases = weighs_cases});
}

TEST(circuit_load, is_small_for_a_case_that_waits_beside_a_slow_stream_or_after_primers) {
    EXPECT_EQ(load_with("<stream period='50ms'/><await count='60'/>").playing, 0.125);
    const auto primed = load_with("<prime/><write/><pause for='3s'/><await/>");
    EXPECT_EQ(primed.setting_up, 1);
    EXPECT_EQ(primed.playing, 0.125);
}

TEST(circuit_load, is_large_from_the_start_for_a_fast_stream_that_lasts) {
    const auto lasting = load_with("<stream/><await count='2001'/>");
    EXPECT_EQ(lasting.setting_up, 2.5);
    EXPECT_EQ(lasting.playing, 2.5);
    EXPECT_EQ(load_with("<stream/><await/>").playing, 1);
    EXPECT_EQ(load_with("<stream/><await count='2001'/>", false).playing, 1);
}

}  // namespace
}  // namespace iop
