#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using namespace std::string_literals;

std::string title_in(const std::string& bytes) { return parse_xml(bytes, "f").attributes.at("t"); }

TEST(parse_xml, reads_a_file_in_the_encoding_that_it_marks_or_declares) {
    EXPECT_EQ(title_in("\xef\xbb\xbf<a t='é'/>\r\n"), "é");
    EXPECT_EQ(title_in("\xff\xfe<\0a\0 \0t\0=\0'\0\xe9\0'\0/\0>\0"s), "é");
    EXPECT_EQ(title_in("\xfe\xff\0<\0a\0 \0t\0=\0'\0\xe9\0'\0/\0>"s), "é");
    EXPECT_EQ(title_in("<?xml version='1.0' encoding='ISO-8859-1'?><a t='\xe9'/>"), "é");
    EXPECT_EQ(title_in("<?xml version='1.0' encoding='windows-1252'?><a t='\x80'/>"), "€");
}

TEST(parse_xml, reads_references_and_the_files_own_entities) {
    EXPECT_EQ(title_in("<!DOCTYPE a [<!ENTITY e 'x'>]><a t='&e;&amp;&#65;'/>"), "x&A");
}

TEST(parse_xml, refuses_what_is_not_well_formed_at_its_line) {
    for (const auto* text : {"<a>\n<b t='x & y'/></a>", "<a/>\n</a>", "<a/>\n<a/>", "<a>\n&nbsp;</a>",
                             "<a>\n<b t='&nbsp;'/></a>", "<a>\n\xe9</a>", "<a>\n<b t='1' t='2'/></a>",
                             "<a>\n<b t='x < y'/></a>", "<a>\n<b t=1/></a>", "<a><b>\n</a>", "<a/>\ntext"}) {
        EXPECT_THAT([&] { parse_xml(text, "f"); }, refuses_with("f:2: not well-formed XML")) << text;
    }
    EXPECT_THAT([] { parse_xml("", "f"); }, refuses_with("the file is empty"));
}

TEST(parse_xml, reads_no_other_file) {
    for (const auto* text :
         {"<!DOCTYPE a [<!ENTITY e SYSTEM 'other.xml'>]><a>&e;</a>", "<!DOCTYPE a SYSTEM 'other.dtd'><a t='&e;'/>"}) {
        EXPECT_THAT([&] { parse_xml(text, "f"); }, refuses_with("no other file is read")) << text;
    }
}

TEST(parse_xml, refuses_entities_that_expand_without_bound) {
    std::string entities = "<!ENTITY e0 'ha'>";
    for (int level = 1; level < 30; ++level) {
        const auto inner = "&e" + std::to_string(level - 1) + ";";
        entities.append("<!ENTITY e").append(std::to_string(level)).append(" '").append(inner).append(inner) += "'>";
    }
    EXPECT_THAT([&] { parse_xml("<!DOCTYPE a [" + entities + "]><a>&e29;</a>", "f"); }, refuses_with("amplification"));
}

}  // namespace
}  // namespace iop
