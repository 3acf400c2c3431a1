#include "circuits/types/values/values.hpp"

#include "circuits/types/assignability.hpp"
#include "circuits/types/values/value_fitting.hpp"
#include "circuits/types/values/value_making.hpp"
#include "tests/circuits/types/read_types.hpp"

namespace iop {
namespace {

using testing::HasSubstr;
using testing::Optional;

TEST(find_difference, names_the_path_and_both_values_however_runs_are_folded) {
    const auto* wanted = R"({"a": [{"b": 1}, {"*": [1000, {"b": 2}]}]})";
    EXPECT_EQ(find_difference(wanted, R"({"a": [{"b": 1}, {"b": 2}, {"*": [999, {"b": 2}]}], "c": 0})"), std::nullopt);
    EXPECT_EQ(find_difference(wanted, R"({"a": [{"b": 1}, {"*": [999, {"b": 2}]}, {"b": 3}]})"),
              "a[1000].b = 3, not 2");
    EXPECT_EQ(find_difference(wanted, R"({"a": []})"), "0 elements in a, not 1001");
    EXPECT_NE(find_difference(R"({"u": {"a": 1}})", R"({"u": {"a": 1, "_d": 5}})"), std::nullopt);
    EXPECT_NE(find_difference(R"({"a": -1})", R"({"a": 18446744073709551615})"), std::nullopt);
}

TEST(fit_values, spells_out_paths_and_refuses_what_does_not_fit) {
    const auto type =
        type_in("enum E { A, B }; struct P { float x; E e; }; struct T { P p[3]; string<2> s; octet o; };");
    EXPECT_EQ(fit_values(type, R"({"p[1].x": 0.10000000001, "p[1].e": "B"})"), R"({"p":[{},{"e":1,"x":0.1},{}]})");
    EXPECT_THAT([&] { fit_values(type, R"({"p[1].y": 1})"); }, refuses_with("T.p[1]: unknown member 'y'"));
    for (const auto* values :
         {R"({"o": 256})", R"({"s": "abc"})", R"({"p[3].x": 1})", R"({"p[0].e": "C"})", R"({"o": 1, "o.x": 2})"})
        EXPECT_THROW(fit_values(type, values), input_error) << values;
}

TEST(make_values, fit_every_construct) {
    using enum value_flavour;
    const auto library = read_types({{"tests/system/types/constructs.idl"}});
    for (const auto& name : library.topic_types()) {
        const auto type = library.type_named(name);
        for (const auto flavour : {empty, lowest, highest, odd_reals, random, absent, full}) {
            const auto made = make_values(type, flavour).text;
            EXPECT_EQ(find_difference(made, fit_values(type, made)), std::nullopt) << name;
        }
    }
}

TEST(make_values, reach_the_ends_of_each_range_and_every_branch) {
    const auto type = type_in(
        "union U switch (short) { case 1: case 2: short a; default: octet b; }; struct T { long long n; "
        "sequence<octet, 5000> s; U u; };");
    EXPECT_THAT(make_values(type, value_flavour::lowest).text, HasSubstr("-9223372036854775808"));
    EXPECT_EQ(find_difference(R"({"s": []})", make_values(type, value_flavour::full).text),
              "5000 elements in s, not 0");
    EXPECT_THAT(values_for_every_branch(type),
                testing::ElementsAre(testing::Field(&made_values::text, HasSubstr(R"("u":{"a")")),
                                     testing::Field(&made_values::text, HasSubstr(R"({"_d":2,"a")")),
                                     testing::Field(&made_values::text, HasSubstr(R"("u":{"b")"))));
}

TEST(why_unassignable, follows_the_rules_of_each_extensibility) {
    const auto why = [](const std::string& kind, const std::string& read, const std::string& written) {
        return why_unassignable(type_in(kind + " struct T {" + read + "};"),
                                type_in(kind + " struct T {" + written + "};"));
    };
    EXPECT_EQ(why("@final", "string<3> a;", "string a;"), std::nullopt);
    EXPECT_THAT(why("@final", "long a; long b;", "long a;"), Optional(HasSubstr("is final")));
    EXPECT_THAT(why("@final", "short a[2];", "long a[2];"),
                Optional(HasSubstr("T.a[] is int32 at the writer and int16")));
    EXPECT_EQ(why("", "long a; long b;", "long a;"), std::nullopt);
    EXPECT_EQ(why("@appendable", "long a;", "long a; long b;"), std::nullopt);
    EXPECT_THAT(why("@appendable", "long b; long a;", "long a;"), Optional(HasSubstr("has b in place of T.a")));
    EXPECT_THAT(why("@appendable", "long a; @key long b;", "long a;"), Optional(HasSubstr("a further key")));
    EXPECT_EQ(why("@mutable", "@id(2) long b; @id(1) long a;", "@id(1) long a; @id(3) long c;"), std::nullopt);
    EXPECT_NE(why("@mutable", "long b; long a;", "long a; long b;"), std::nullopt);
    EXPECT_THAT(why("@mutable", "@id(2) long b;", "@id(1) long a;"), Optional(HasSubstr("no member in common")));
    EXPECT_THAT(why("@mutable", "@key string<3> a;", "@key string a;"), Optional(HasSubstr("shorter")));
}

TEST(why_unassignable, wants_a_final_type_inside_another_to_be_the_same) {
    const auto why = [](const std::string& inner, const std::string& outer) {
        const auto with_bound = [&](const std::string& bound) {
            return type_in(inner + " struct P { sequence<long, " + bound + "> s; }; " + outer);
        };
        return why_unassignable(with_bound("6"), with_bound("4"));
    };
    EXPECT_THAT(why("@final", "@final struct T { P p; };"), Optional(HasSubstr("T.p.s is sequence")));
    EXPECT_NE(why("@final", "@mutable struct T { sequence<P> p; };"), std::nullopt);
    EXPECT_EQ(why("@final", "@mutable struct T { P p; };"), std::nullopt);
    EXPECT_EQ(why("@appendable", "@final struct T { P p; };"), std::nullopt);
}

TEST(why_unassignable, holds_a_label_of_one_end_against_the_default_branch_of_the_other) {
    const auto with = [](const std::string& added) {
        return type_in("union U switch (short) { case 1: long a; default: octet b; " + added +
                       " }; struct T { U u; };");
    };
    EXPECT_THAT(why_unassignable(with("case 77: string c;"), with("")), Optional(HasSubstr("T.u.b is octet")));
    EXPECT_THAT(why_unassignable(with(""), with("case 77: string c;")), Optional(HasSubstr("T.u.c is string")));
    EXPECT_EQ(why_unassignable(with("case 77: octet c;"), with("")), std::nullopt);
}

TEST(narrowed_to, keeps_only_the_values_that_the_reader_can_hold) {
    const auto writer = type_in("enum E { A, B, C }; struct T { E e; string s; };");
    const auto reader = type_in("enum E { A, B }; struct T { E e; string<2> s; };");
    ASSERT_EQ(why_unassignable(reader, writer), std::nullopt);
    EXPECT_NO_THROW(fit_values(reader, make_values(narrowed_to(writer, reader), value_flavour::highest).text));
    EXPECT_NE(why_unassignable(type_in("enum E { B, A }; struct T { E e; string s; };"), writer), std::nullopt);
}

}  // namespace
}  // namespace iop
