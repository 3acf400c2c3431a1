#include "circuits/types/reference_cdr.hpp"

#include "tests/circuits/types/read_types.hpp"
#include "tests/rtps_packets.hpp"

namespace iop {
namespace {

using packets::word;

TEST(reference_cdr, aligns_to_eight_in_xcdr1_and_to_four_in_xcdr2) {
    const auto type = type_in("@final struct T { octet a; long long b; };");
    EXPECT_EQ(read_cdr(type, packets::xcdr1(word(1, 8) + word(-2, 8))).values, R"({"a":1,"b":-2})");
    EXPECT_EQ(read_cdr(type, word(0x0700) + word(1) + word(-2, 8)).values, R"({"a":1,"b":-2})");
}

TEST(reference_cdr, reads_a_mutable_type_in_any_order) {
    const auto type = type_in("@mutable struct T { @id(5) long a; string b; @optional long c; };");
    const auto members = word(0x5000'0006) + packets::text("hi") + word(0x2000'0005) + word(7);
    EXPECT_EQ(read_cdr(type, word(0x0b00) + word(members.size()) + members).values, R"({"a":7,"b":"hi","c":null})");
}

TEST(reference_cdr, names_the_member_at_which_the_bytes_go_wrong) {
    const auto type = type_in("@final struct S { string s; }; @final struct T { sequence<S> list; };");
    EXPECT_EQ(read_cdr(type, packets::xcdr1(word(2) + packets::text("a") + word(2) + "ab")).defect,
              "list[1].s, where a string lacks its NUL");
}

TEST(reference_cdr, leaves_open_what_libraries_encode_in_several_ways) {
    EXPECT_FALSE(read_cdr(type_in("@final struct T { wstring s; };"), packets::xcdr1(word(0))).is_certain);
}

}  // namespace
}  // namespace iop
