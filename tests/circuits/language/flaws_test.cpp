#include <fmt/core.h>

#include "circuits/judging/judge.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using testing::AllOf;
using testing::Contains;
using testing::ElementsAre;
using testing::HasSubstr;
using testing::IsEmpty;
using testing::StartsWith;

constexpr auto sound_promises = "<expect><matched/><received/></expect>";

/// Each mistake is on the case's second line, which is the file's third.
void expect_flaws(const std::string& case_attributes, const std::vector<std::pair<std::string, std::string>>& flawed) {
    for (const auto& [content, cause] : flawed) {
        const auto source =
            suite_of(fmt::format("<case name='c' {}>\n{}</case>", case_attributes, content)).cases.at(0);
        EXPECT_THAT(source.make({}).flaws, Contains(AllOf(StartsWith("my.xml:3: "), HasSubstr(cause)))) << content;
    }
}

std::string with_ends(const std::string& writer, const std::string& reader) {
    return fmt::format("<writer {}/><reader {}/>{}", writer, reader, sound_promises);
}

std::string expecting(const std::string& promises, const std::string& steps = "<write/><await/>") {
    return fmt::format("<writer/><reader/><steps>{}</steps><expect><matched/>{}</expect>", steps, promises);
}

TEST(flaws, of_security_and_transports) {
    const auto with_participant = [](const std::string& attributes) {
        return "<participant id='p' on='sender' " + attributes + "/>" + with_ends("participant='p'", "");
    };
    expect_flaws(
        "", {{with_participant("certificate='expired'"), "no effect without <security>"},
             {"<security/>" + with_participant("certificate='none' permissions='expired'"), "without a certificate"},
             {"<security/>" + with_participant("otherwise='allow'"), "'otherwise' has no effect"},
             {expecting("<marker is='hidden'/>"), "a Blob or Keyless of 256 bytes"},
             {expecting("<marker in='key' is='hidden'/>"), "a key of 8 characters"},
             {expecting("<travels over='tcp'/>"), "nothing can travel over tcp"},
             {expecting("<introduced/>"), "needs a participant that is a discovery_server"}});
    const auto alone = suite_of(
        "<case name='c'><security/><writer/><writer id='denied' topic='Secret'/><reader/>"
        "<expect><matched/><refused entity='denied'/></expect></case>");
    EXPECT_THAT(alone.cases.at(0).make({}).flaws, ElementsAre(HasSubstr("only beside a permitted twin")));
}

TEST(flaws, a_setting_with_no_effect) {
    expect_flaws("", {{with_ends("persistent='true'", ""), "'persistent' has no effect over DDS"},
                      {with_ends("bytes='1M'", ""), "ShapeType has no payload"},
                      {with_ends("values='{\"a\": 1}'", ""), "no members for 'values'"},
                      {with_ends("type='Keyles'", ""), "did you mean 'Keyless'?"},
                      {with_ends("", "filter='x > %0'"), "%0 stands for a parameter"},
                      {with_ends("", "filter='colour = 1'"), "did you mean 'color'?"},
                      {expecting("", "<write/><await within='1s' expected_after='2s'/>"), "no effect beside"}});
    expect_flaws("transport='amqp'",
                 {{"<writer/><reader durability='transient'/><expect><received/></expect>", "no effect over AMQP"},
                  {"<writer prefetch='3'/><reader/><expect><received/></expect>", "no effect on a writer"}});
}

TEST(flaws, a_promise_that_nothing_could_break_or_keep) {
    expect_flaws("", {{expecting("<never entity='writer' event='sample'/>"), "only a reader does"},
                      {expecting("<never entity='reader' event='deadline_missed'/>"), "it has no deadline"},
                      {expecting("<never entity='reader' event='disposed' key='RED'/>"), "no writer uses the key"},
                      {expecting("<never entity='writer' event='unacknowledged'/>"), "no <wait_for_acks> step"},
                      {expecting("<received count='5' among_first='2'/>"), "cannot be among the first 2"},
                      {expecting("<either><reports entity='reader' event='sample_lost'/>"
                                 "<never entity='reader' event='sample_lost'/></either>"),
                       "always holds"},
                      {with_ends("topic='A'", "topic='B'"), "different topics"},
                      {with_ends("", "on='sender'"), "in one process"}});
}

TEST(flaws, a_case_that_needs_no_network) {
    const auto flaws_of = [](const std::string& content) { return case_of(content).flaws; };
    EXPECT_THAT(flaws_of("<writer/><reader/>"), ElementsAre(HasSubstr("expects nothing")));
    for (const std::string promise : {"<never entity='reader' event='sample'/>", "<reports event='created'/>"}) {
        EXPECT_THAT(flaws_of("<writer/><reader/><steps><write/></steps><expect>" + promise + "</expect>"),
                    ElementsAre(HasSubstr("would pass with the network cut")));
    }
    EXPECT_THAT(flaws_of(with_ends("", "on='sender' process='other'")), ElementsAre(HasSubstr("nothing about a pair")));
}

TEST(flaws, make_an_error_of_their_own_case_alone) {
    const auto read = suite_of("<case name='a'>" + with_ends("bytes='1'", "") + "</case><case name='b'>" +
                               with_ends("", "") + "</case>");
    EXPECT_THAT(read.flaws, ElementsAre(HasSubstr("has no payload")));
    EXPECT_EQ(verdict_on(read.cases.at(0).make({}), {}).outcome, outcome_kind::error);
    EXPECT_THAT(read.cases.at(1).make({}).flaws, IsEmpty());
}

}  // namespace
}  // namespace iop
