#include "client/drivers/runtime/driver_session.hpp"

#include <gmock/gmock.h>

#include "client/drivers/runtime/interpreter.hpp"
#include "support/json/json.hpp"
#include "tests/client/drivers/fake_library.hpp"

namespace iop {
namespace {

using testing::AllOf;
using testing::HasSubstr;

constexpr auto accepted = R"({"type":"accepted"})";

/// A role with one reader, to which `members` are added.
std::string role_request(const std::string& members = "") {
    return R"({"type":"role","role":{"circuit":"c","name":"n","participants":[{}],)"
           R"("rounds":[[{"action":"join"},{"action":"create","entity":"r"}]],)"
           R"("entities":[{"id":"r","topic":"T","kind":"reader")" +
           members + "}]}}";
}

auto is_error(const std::string& reason) { return AllOf(HasSubstr(R"("type":"error")"), HasSubstr(reason)); }

struct driver_session_test : testing::Test {
    fake_library library;
    driver_session session{driver_for(library)};
};

TEST_F(driver_session_test, hello_describes_the_library) {
    EXPECT_EQ(session.hello(), R"({"implementation":"fake","lacks":{"*.durability=persistent":"it has no disk"},)"
                               R"("protocol":1,"settings":{"heartbeat":"1ms"},"type":"hello","version":"1.2"})");
}

TEST_F(driver_session_test, plays_roles_one_after_another) {
    for (int turn = 0; turn < 2; ++turn) {
        ASSERT_EQ(session.answer(role_request()), accepted);
        EXPECT_THAT(session.answer(R"({"type":"start","round":0})"),
                    AllOf(HasSubstr(R"({"type":"report","complete":true,)"), HasSubstr(R"("event":"created")")));
        EXPECT_EQ(session.answer(R"({"type":"end"})"), R"({"type":"ended","reusable":true})");
    }
    EXPECT_EQ(library.deleted.size(), 4);
}

TEST_F(driver_session_test, a_key_from_a_peer_stays_text) {
    session.answer(role_request());
    session.answer(R"({"type":"start","round":0})");
    library.readers.at("r")->deliver("a\"\n\xff", 7);
    library.readers.at("r")->deliver("RED", 8);
    const auto line = session.answer(R"({"type":"status"})");
    EXPECT_EQ(line.find('\n'), std::string::npos);
    const auto report = read_report(line);
    ASSERT_EQ(report.observations.size(), 2);
    EXPECT_EQ(report.observations[0].key(), "a\"\n\uFFFD");
    EXPECT_EQ(report.observations[1].number(), 8);
}

TEST_F(driver_session_test, declines_what_the_library_lacks_and_takes_the_next_role) {
    EXPECT_EQ(session.answer(role_request(R"(,"qos":{"durability":"persistent"})")),
              R"({"reason":"it has no disk","type":"declined"})");
    EXPECT_EQ(session.answer(role_request()), accepted);
}

TEST_F(driver_session_test, a_bad_role_is_an_error_that_names_the_cause) {
    EXPECT_THAT(session.answer(role_request(R"(,"qos":{"durabilty":"transient"})")), is_error("durabilty"));
    EXPECT_THAT(session.answer(role_request(R"(,"type":"Shape")")), is_error("unknown type 'Shape'"));
    EXPECT_THAT(session.answer(role_request(R"(,"key_filter":"x' or '1")")), is_error("key_filter"));
    EXPECT_THAT(session.answer(role_request(R"(,"read_period":-1)")), is_error("read_period"));
}

TEST_F(driver_session_test, a_bad_request_is_an_error_that_names_the_cause) {
    EXPECT_THAT(session.answer("{"), is_error("not JSON"));
    EXPECT_THAT(session.answer("{}"), is_error("needs a 'type'"));
    EXPECT_THAT(session.answer(R"({"type":"begin"})"), is_error("begin"));
    EXPECT_THAT(session.answer(R"({"type":"role"})"), is_error("needs a 'role'"));
    EXPECT_THAT(session.answer(R"({"type":"status"})"), is_error("no role"));
    ASSERT_EQ(session.answer(role_request()), accepted);
    EXPECT_THAT(session.answer(role_request()), is_error("has not ended"));
    EXPECT_THAT(session.answer(R"({"type":"start"})"), is_error("needs a 'round'"));
    EXPECT_THAT(session.answer(R"({"type":"start","round":1})"), is_error("no round 1"));
    EXPECT_THAT(session.answer(R"({"type":"start","round":-1})"), is_error("round"));
}

}  // namespace
}  // namespace iop
