#include <fmt/core.h>

#include <fstream>

#include "circuits/types/constructs.hpp"
#include "support/process/private_folder.hpp"
#include "tests/circuits/types/read_types.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;

TEST(read_idl, works_out_constants_macros_and_scopes) {
    EXPECT_EQ(printed(type_in(R"(#define TWICE(x) (2 * (x))
        #if TWICE(2) > 3
        module a { const short N = 010 - 0x2 * 3 | 1 << 2; enum E { P = 2, Q }; module b { const long M = ~0 & ::a::N + E::Q; }; };
        #else
        this isn't IDL
        #endif
        struct T { long x[a::N][TWICE(a::b::M)], _map; sequence<sequence<unsigned long long, (8 >> 1)>> y; };)")),
              "struct T {int32 x[6][18];int32 _map;sequence<sequence<uint64, 4> > y;};");
}

TEST(read_idl, takes_annotations_in_any_case_and_as_comments) {
    const auto* wanted = "@mutable struct T {@key int32 a;@optional @id(7) string b;};";
    EXPECT_EQ(printed(type_in("@Extensibility(MUTABLE) struct T { @KEY long a; @Optional @ID(value=7) string b; };")),
              wanted);
    EXPECT_EQ(printed(type_in("struct T {\r\n long a; //@key\r\n string b; //@Optional\r\n};\r\n")),
              "struct T {@key int32 a;@optional string b;};");
    EXPECT_EQ(type_in("struct T { long a; };\n//@Extensibility FINAL_EXTENSIBILITY").root().extensibility,
              extensibility_kind::final_);
    EXPECT_EQ(printed(type_in("struct T { @key(FALSE) long a; };")), "struct T {int32 a;};");
}

TEST(read_idl, takes_a_keylist_unless_there_is_a_key) {
    EXPECT_EQ(printed(type_in("struct P { long x; long y; }; struct T { P p; long b; };\n#pragma keylist T p.x, b\n")),
              "struct P {@key int32 x;int32 y;};struct T {@key P p;@key int32 b;};");
    EXPECT_THAT(library_of("struct T { @key long a; long b; };\n#pragma keylist T b").warnings(),
                ElementsAre(HasSubstr("my.idl:2: the keylist")));
    EXPECT_THAT([] { type_in("struct T { long a; };\n#pragma keylist T b"); },
                refuses_with("my.idl:2: the keylist names 'b'"));
}

TEST(read_idl, covers_topics_or_else_what_is_not_nested) {
    const std::string plain =
        "struct A {}; @nested struct B {}; struct C {}; //@top-level false\n @default_nested module m { struct D {}; "
        "};";
    EXPECT_THAT(library_of(plain).topic_types(), ElementsAre("A"));
    EXPECT_THAT(library_of(plain + "@topic(name=\"t\") struct E {};").topic_types(), ElementsAre("E"));
}

TEST(read_idl, skips_interfaces_and_unknown_annotations_with_a_warning) {
    const auto library = library_of(R"(interface Robot { void go(in long x) raises (E); };
        @annotation unit2 { string value default "}"; };
        @verbatim(language="comment", text="a \" b" "c") @acme::fast(1, {x}) struct T { long a; };)");
    EXPECT_THAT(library.mistakes(), IsEmpty());
    EXPECT_THAT(library.warnings(), ElementsAre(HasSubstr("my.idl:1: 'interface Robot'"), HasSubstr("my.idl:2"),
                                                HasSubstr("my.idl:3: the unknown annotation @acme::fast")));
    EXPECT_THAT(library.topic_types(), ElementsAre("T"));
}

TEST(read_idl, names_the_line_and_cause_of_a_mistake_and_goes_on) {
    for (const auto& [idl, cause] : std::vector<std::pair<std::string, std::string>>{
             {"struct T { long a };", "expected ';', not '};'"},
             {"struct T { long a; }", "expected ';', not 'struct'"},
             {"struct Pose { long a; }; struct T { Pos p; };", "the type 'Pos' is not declared; did you mean 'Pose'?"},
             {"struct T { string<1 / 0> s; };", "divided by zero"},
             {"struct T { long a[0]; };", "must be 1 to"},
             {"struct T { long a, a; };", "two members are called 'a'"},
             {"struct T { T t; };", "not yet complete"},
             {"struct U; struct T { sequence<U> u; };", "'U' is announced but never defined"},
             {"union U switch (octet) { case 256: long a; }; struct T { U u; };", "does not fit the discriminator"},
             {"@final @mutable struct T { long a; };", "more than one extensibility"},
             {"struct T { fixed<5, 2> f; };", "DDS has no type fixed"},
             {"struct T { long a[5000][5000]; };", "hold at most"}}) {
        const auto library = library_of("\n" + idl + " struct After { long a; };");
        EXPECT_THAT([&] { (void)library.type_named("T"); },
                    testing::AllOf(refuses_with("my.idl:2: "), refuses_with(cause)))
            << idl;
        EXPECT_NO_THROW((void)library.type_named("After")) << idl;
    }
}

TEST(read_idl, refuses_what_is_past_a_limit) {
    std::string doubling = "#define A0 x x\n";
    for (int level = 1; level < 30; ++level) doubling += fmt::format("#define A{0} A{1} A{1}\n", level, level - 1);
    EXPECT_THAT(library_of(doubling + "A29").mistakes(), ElementsAre(HasSubstr("at most 2000 tokens")));
    EXPECT_THAT(library_of("const long A = " + std::string(100'000, '(')).mistakes(),
                ElementsAre(HasSubstr("nested at most 64")));
    EXPECT_THAT([] { library_of("#if " + std::string(100'000, '!')); }, refuses_with("at most 1000 characters"));
    EXPECT_THAT(library_of("#error stop\n").mistakes(), ElementsAre(HasSubstr("my.idl:1: ")));
}

TEST(read_idl, reads_back_what_was_printed) {
    const auto library = read_types({{"tests/system/types/constructs.idl", "circuits/suites/explored.idl"}});
    ASSERT_THAT(library.mistakes(), IsEmpty());
    std::set<construct> covered;
    for (const auto& name : library.topic_types()) {
        const auto type = library.type_named(name);
        EXPECT_TRUE(type_in(print_idl(type), name) == type) << print_idl(type);
        covered.merge(constructs_of(type));
    }
    // All but `vast`, `ros` and those of a pair.
    EXPECT_EQ(covered.size(), values_of<construct>().size() - 5);
}

TEST(constructs_of, knows_which_keys_fit_in_a_key_hash) {
    const auto is_long = [](const std::string& members) {
        return constructs_of(type_in("struct T {" + members + "};")).contains(construct::long_key);
    };
    EXPECT_FALSE(is_long("@key octet a[16]; string b;"));
    EXPECT_FALSE(is_long("@key string<11> a;"));
    EXPECT_TRUE(is_long("@key string<12> a;"));
    EXPECT_TRUE(is_long("@key octet a; @key long b[4];"));
}

struct files_of_types : testing::Test {
    std::string put(const std::string& name, const std::string& text) {
        const auto file = std::filesystem::path(folder.path()) / name;
        std::filesystem::create_directories(file.parent_path());
        std::ofstream(file) << text;
        return file;
    }

    private_folder folder;
};

TEST_F(files_of_types, are_included_once_and_only_the_named_are_covered) {
    put("common/a.idl", "\ufeff// caf\xe9\nstruct A { long a; };");
    const auto file =
        put("src/t.idl", "#include <a.idl>\n#include \"../common/a.idl\"\n#include \"gone.idl\"\nstruct T { A a; };");
    const auto library = read_types({{file}, {folder.path() + "/common"}});
    EXPECT_THAT(library.mistakes(), ElementsAre(HasSubstr("t.idl:3: cannot include gone.idl")));
    EXPECT_THAT(library.topic_types(), ElementsAre("T"));
    EXPECT_THAT(library.find("A")->place, testing::EndsWith("a.idl:2"));
    EXPECT_THAT(read_types({{put("wide.idl", std::string("s\0t\0", 4))}}).mistakes(), ElementsAre(HasSubstr("UTF-16")));
}

TEST_F(files_of_types, of_ros_2_get_the_names_of_the_wire) {
    put("share/geo/msg/Point.msg", "float64 x  # metres\r\nint32 MAX = 3\r\nchar[<=2] tag\r\n");
    put("share/geo/msg/Point.idl", "not read");
    put("share/nav/srv/Plan.srv", "geo/Point[2] ends\n---\n");
    put("share/nav/srv/Plan_Request.msg", "not read");
    put("share/nav/msg/Bad.msg", "\nfloat65 x\n");
    put("share/nav/msg/Lost.msg", "other/Thing x\n");
    const auto library = read_types({{folder.path()}});
    EXPECT_THAT(library.topic_types(),
                ElementsAre("geo::msg::Point", "nav::srv::Plan_Request", "nav::srv::Plan_Response"));
    EXPECT_THAT(library.mistakes(), ElementsAre(HasSubstr("Bad.msg:2: unknown type 'float65'"),
                                                HasSubstr("Lost.msg:1: the message other/Thing is not found")));
    EXPECT_EQ(
        printed(library.type_named("nav::srv::Plan_Request")),
        "module geo { module msg { module dds_ { @final struct Point_ {double x_;sequence<uint8, 2> tag_;}; }; }; };"
        "module nav { module srv { module dds_ { @final struct Plan_Request_ {geo::msg::dds_::Point_ ends_[2];}; }; }; "
        "};");
}

}  // namespace
}  // namespace iop
