#include "client/processes/driver_lines.hpp"

#include <gmock/gmock.h>

namespace iop::driver_lines {
namespace {

using testing::HasSubstr;
using testing::ThrowsMessage;

TEST(is_complete, reads_the_reports_own_member_however_it_is_spaced) {
    EXPECT_TRUE(is_complete(R"({"type": "report", "complete": true})"));
    EXPECT_TRUE(is_complete(R"({"type":"report","observations":[{"complete":false}]})"));
    EXPECT_FALSE(is_complete(R"({"observations":[{"complete":true}], "complete" : false})"));
}

TEST(type_of, finds_the_objects_own_type_wherever_it_stands) {
    EXPECT_EQ(type_of(R"({"type":"report"})"), "report");
    EXPECT_EQ(type_of(R"( { "a" : [{"type":"inner"}], "b":"type", "c":"\"type\":\\", "type" : "report" })"), "report");
}

TEST(type_of, finds_none_in_anything_else) {
    for (const auto* line : {"", "type", R"(["type","a"])", R"({"type":1,"a":"b"})", R"({"type":["a"]})",
                             R"({"a":{"type":"b"}})", R"({"type":"cut)", R"({"type":"cut\)", R"(log: {"type":"a"})"}) {
        EXPECT_EQ(type_of(line), "") << line;
    }
}

TEST(read_hello, takes_only_what_describes_the_library) {
    const auto info = read_hello(R"({"type":"hello","protocol":1,"implementation":"x","version":"2","name":"other",)"
                                 R"("lacks":{"a*":"no a"},"settings":{"s":"1"}})");
    EXPECT_EQ(info.implementation, "x");
    EXPECT_EQ(info.version, "2");
    EXPECT_EQ(info.lacks, (string_map{{"a*", "no a"}}));
    EXPECT_EQ(info.settings, (string_map{{"s", "1"}}));
    EXPECT_EQ(info.name, "");
}

TEST(read_hello, names_what_is_wrong) {
    EXPECT_THAT([] { read_hello("usage: driver"); }, ThrowsMessage<input_error>(HasSubstr("'usage: driver'")));
    EXPECT_THAT([] { read_hello(R"({"type":"hello","protocol":2})"); },
                ThrowsMessage<input_error>(HasSubstr("version 2")));
    EXPECT_THAT([] { read_hello(R"({"type":"hello","protocol":1})"); },
                ThrowsMessage<input_error>(HasSubstr("implementation")));
}

}  // namespace
}  // namespace iop::driver_lines
