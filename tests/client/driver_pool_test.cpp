#include "control/protocol/role_wire.hpp"
#include "tests/client/fake_surroundings.hpp"

namespace iop {
namespace {

using testing::HasSubstr;
using testing::SizeIs;

constexpr auto reusable = R"({"type":"ended","reusable":true})";

class reusing : public client_fixture {
  protected:
    reusing() { enlist_with_a(); }

    /// Plays a role on a first driver, which `misbehave` gets just before the end.
    fake_driver& play_first_role(const char* ending, const std::function<void(fake_driver&)>& misbehave = {}) {
        auto& driver = accepted_role();
        if (misbehave) misbehave(driver);
        engine.on_message(request(control_type::end_role, 5));
        driver.says(ending);
        outside.sent.clear();
        return driver;
    }

    void assign_second_role() { engine.on_message(request(control_type::assign_role, 1, "r2")); }
};

TEST_F(reusing, gives_the_next_role_to_a_driver_that_offers_itself) {
    auto& driver = play_first_role(reusable);
    assign_second_role();
    driver.says(R"({"type":"accepted"})");
    EXPECT_EQ(reply().text(header::role_id), "r2");
    EXPECT_THAT(outside.drivers, SizeIs(1));

    engine.on_message(request(control_type::start, 2, "r2"));
    driver.exits({.signal = 11});
    EXPECT_THAT(reply().text(header::reason), HasSubstr("had played other roles"));
}

TEST_F(reusing, ends_a_driver_that_does_not) { EXPECT_TRUE(play_first_role(R"({"type":"ended"})").input_closed); }

TEST_F(reusing, ends_a_driver_that_printed_something) {
    EXPECT_TRUE(play_first_role(reusable, [](fake_driver& driver) { driver.prints("warning\n"); }).input_closed);
}

TEST_F(reusing, ends_a_driver_whose_round_was_cut_short) {
    const auto fall_short = [this](fake_driver& driver) {
        engine.on_message(request(control_type::start, 2));
        driver.says(R"({"type":"report","complete":false})");
    };
    EXPECT_TRUE(play_first_role(reusable, fall_short).input_closed);
}

TEST_F(reusing, replaces_a_driver_that_died_while_it_waited) {
    play_first_role(reusable).exits({.signal = 9});
    assign_second_role();
    EXPECT_THAT(outside.drivers, SizeIs(2));
    EXPECT_TRUE(is_silent());
}

TEST_F(reusing, starts_a_new_driver_when_asked_to) {
    play_first_role(reusable);
    auto assignment = request(control_type::assign_role, 1, "r2");
    assignment.headers[header::fresh_driver] = true;
    engine.on_message(assignment);
    EXPECT_THAT(outside.drivers, SizeIs(2));
}

TEST_F(reusing, keeps_no_driver_beyond_its_run) {
    const auto& driver = play_first_role(reusable);
    EXPECT_TRUE(driver.alive);
    engine.on_message(from("A", control_type::release));
    EXPECT_FALSE(driver.alive);
}

}  // namespace
}  // namespace iop
