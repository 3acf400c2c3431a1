#include "circuits/judging/defects/hints.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using testing::IsEmpty;
using testing::SizeIs;

std::vector<known_failure> issues_in(const std::string& content) {
    return read_known_issues(parse_xml("<known_issues version='1'>\n" + content + "</known_issues>", "ours.xml"));
}

std::string issue_with(const std::string& attributes, const std::string& findings = "reader.no-disposed") {
    return "<issue id='i' " + attributes +
           "><reason>r</reason><evidence>e</evidence><failure suite='qos' cases='X' "
           "receiver='lib 2.9' findings='" +
           findings + "'/></issue>";
}

TEST(consequences, follow_from_the_findings_unless_the_issue_states_one) {
    EXPECT_EQ(consequence_of({"reader.no-samples", "reader.no-match"}), consequence::no_communication);
    EXPECT_EQ(consequence_of({"reader.no-samples"}), consequence::lost_data);
    EXPECT_EQ(consequence_of({"reader.no-disposed", "reader.excess-disposed"}), consequence::wrong_data);
    EXPECT_EQ(consequence_of({"sender-second.crashed"}), consequence::crash);
    EXPECT_EQ(consequence_of({"writer.unexpected-match"}), consequence::harmless);
    EXPECT_EQ(issues_in(issue_with("")).at(0).leads_to, consequence::missed_event);
    EXPECT_EQ(issues_in(issue_with("consequence='lost data'")).at(0).leads_to, consequence::lost_data);
}

TEST(consequences, are_silent_until_a_status_or_a_crash_tells) {
    EXPECT_TRUE(is_silent({.observations = {saw("reader", event_kind::matched), ran_out("reader", "sample")}}));
    EXPECT_FALSE(is_silent({.observations = {blamed("reader", policy_id::deadline)}}));
    EXPECT_FALSE(is_silent({.faults = {{fault_kind::crashed}}}));
}

TEST(hints, need_the_circumstances_the_findings_and_the_same_or_a_later_version) {
    const auto known = issues_in(issue_with("when='writer.step=dispose|writer.step=unregister, *.type=Blob'"));
    const auto hints = [&](const std::string& type, const std::string& call, const std::string& code,
                           const std::string& version) {
        const auto subject = case_of("<writer type='" + type + "'/><reader id='map' type='" + type +
                                     "'/><steps><write/>" + call + "<await/></steps><expect><received/></expect>");
        return resembling(known, subject, {{code}}, {}, {.implementation = "lib", .version = version});
    };
    EXPECT_THAT(hints("Blob", "<dispose/>", "map.no-disposed", "2.9.1"), SizeIs(1));
    EXPECT_THAT(hints("Blob", "<unregister/>", "map.no-disposed", "4.0"), SizeIs(1));
    EXPECT_THAT(hints("Blob", "<dispose/>", "map.no-disposed", "2.8"), IsEmpty());
    EXPECT_THAT(hints("Blob", "", "map.no-disposed", "2.9"), IsEmpty());
    EXPECT_THAT(hints("ShapeType", "<dispose/>", "map.no-disposed", "2.9"), IsEmpty());
    EXPECT_THAT(hints("Blob", "<dispose/>", "writer.no-disposed", "2.9"), IsEmpty());
}

TEST(hints, know_the_same_case_in_a_later_version) {
    auto subject = case_of("<writer/><reader/><expect><received/></expect>");
    const auto known = issues_in(issue_with(""));
    const client_info later{.implementation = "lib", .version = "3.3"};
    EXPECT_THAT(resembling(known, subject, {{"reader.no-disposed"}}, {}, later), IsEmpty());
    subject.suite = "qos";
    subject.name = "X";
    EXPECT_THAT(resembling(known, subject, {{"reader.no-disposed"}}, {}, later), SizeIs(1));
}

TEST(cures, set_only_the_ends_of_their_library) {
    const auto remedy = issues_in(issue_with("cure='c'") +
                                  "<cure id='c' title='t' library='lib'><writer depth='7'/>"
                                  "<reader lifespan='${writer.lifespan}'/></cure>")
                            .at(0)
                            .remedy.value();
    auto subject = case_of("<writer lifespan='2s'/><reader/><expect><received/></expect>");
    EXPECT_FALSE(remedy.apply(subject, {.implementation = "other"}, {.implementation = "other"}));
    EXPECT_TRUE(remedy.apply(subject, {.implementation = "other"}, {.implementation = "lib"}));
    EXPECT_EQ(subject.endpoint_named("reader").spec.qos.lifespan, 2s);
    EXPECT_EQ(subject.endpoint_named("writer").spec.qos.depth, 1);
}

TEST(cures, are_not_applied_by_halves) {
    const auto remedy =
        issues_in(issue_with("cure='c'") + "<cure id='c' title='t' change='long_key'><writer depth='7'/></cure>")
            .at(0)
            .remedy.value();
    auto subject = case_of("<writer/><reader/><expect><received/></expect>");
    EXPECT_FALSE(remedy.apply(subject, {}, {}));
}

TEST(cures, with_a_mistake_are_refused_with_their_line) {
    EXPECT_THAT([] { issues_in(issue_with("cure='depper'") + "<cure id='deeper' title='t'/>"); },
                refuses_with("ours.xml:2: unknown cure 'depper'; did you mean 'deeper'?"));
    EXPECT_THAT([] { issues_in("<cure id='c' title='t'><writer dept='2'/></cure>"); },
                refuses_with("did you mean 'depth'"));
    EXPECT_THAT([] { issues_in("<cure id='c' title='t'><snippet language='xml'><A/></snippet></cure>"); },
                refuses_with("CDATA"));
    EXPECT_THAT([] { issues_in("<cure id='c' title='t'/><cure id='c' title='u'/>"); }, refuses_with("two cures"));
}

TEST(stock, leaves_to_the_library_what_the_case_neither_names_nor_rests_on) {
    const auto stock = [](const std::string& content) {
        return suite_of("<case name='c'>" + content + "</case>").cases.at(0).make({.stock = true});
    };
    const auto plain = stock("<writer durability='volatile'/><reader/><expect><matched/><received/></expect>");
    EXPECT_FALSE(plain.endpoint_named("writer").spec.qos.leaves("DURABILITY"));
    EXPECT_TRUE(plain.endpoint_named("reader").spec.qos.leaves("DURABILITY"));
    EXPECT_TRUE(plain.endpoint_named("reader").spec.qos.leaves("RELIABILITY"));
    EXPECT_TRUE(plain.endpoint_named("reader").spec.vendor.stock);

    const auto counted = stock("<writer/><reader/><expect><matched/><delivered count='5'/></expect>");
    EXPECT_FALSE(counted.endpoint_named("reader").spec.qos.leaves("RELIABILITY"));
    EXPECT_THAT(counted.steps<action::stream>(), IsEmpty());
}

}  // namespace
}  // namespace iop
