#include "circuits/planning/needs.hpp"
#include "circuits/planning/plan.hpp"
#include "circuits/types/values/values.hpp"
#include "support/json/json.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using testing::ElementsAre;

TEST(parse_duration, reads_units_spaces_and_fractions) {
    EXPECT_EQ(parse_duration("250ms"), 250ms);
    EXPECT_EQ(parse_duration(" 2 S "), 2s);
    EXPECT_EQ(parse_duration("1.5min"), 90s);
    EXPECT_EQ(parse_duration("0"), 0s);
    EXPECT_EQ(parse_duration("Infinite"), infinite);
}

TEST(parse_duration, refuses_to_guess) {
    for (const auto* text : {"5", "1,5s", "-1s", "s", "", "nan s", "inf s", "99999999999999999999h"}) {
        EXPECT_THROW(parse_duration(text), input_error) << text;
    }
}

TEST(printable, replaces_what_xml_cannot_hold) {
    EXPECT_EQ(printable("a\x1b[0m\xff\xed\xa0\x80 é\n"), "a\uFFFD[0m\uFFFD\uFFFD\uFFFD\uFFFD é\n");
}

TEST(without_colours, keeps_the_words) {
    EXPECT_EQ(without_colours("\x1b[37;1m[RTPS \x1b[31mError\x1b[m] no\x1b[3"), "[RTPS Error] no");
}

TEST(shell_word, quotes_only_when_needed) {
    EXPECT_EQ(shell_word("Test_1"), "Test_1");
    EXPECT_EQ(shell_word("it's $HOME"), "'it'\\''s $HOME'");
}

TEST(read_case, takes_the_spellings_of_the_standard) {
    const auto spec =
        case_of(
            "<writer/><reader reliability='BEST_EFFORT_RELIABILITY_QOS' history='Keep-All' "
            "consistency='DISALLOW_TYPE_COERCION' max_samples='LENGTH_UNLIMITED'/><expect><matched/></expect>")
            .endpoints.at(1)
            .spec;
    EXPECT_EQ(spec.qos,
              (qos_settings{.reliability = reliability_kind::best_effort, .history = history_kind::keep_all}));
    EXPECT_EQ(spec.typing.consistency, consistency_kind::disallow);
}

TEST(find_difference, compares_only_the_expected_members_and_those_exactly) {
    EXPECT_EQ(find_difference(R"({"a": 1})", R"({"a": 1.0, "b": 2})"), std::nullopt);
    EXPECT_EQ(find_difference(R"({"a": [-1]})", R"({"a": [18446744073709551615]})"),
              "a[0] = 18446744073709551615, not -1");
    EXPECT_EQ(find_difference(R"({"a": 1})", ""), "no member 'a'");
}

TEST(read_suite, names_the_place_the_cause_and_the_nearest_name) {
    const std::string ends = "<writer/><reader/>";
    const std::string expect = "<expect><matched/></expect>";
    const std::vector<std::pair<std::string, std::string>> mistakes{
        {"\n<writer reliabilty='reliable'/><reader/>" + expect,
         "my.xml:3: in <writer>: unknown attribute 'reliabilty'; did you mean 'reliability'?"},
        {"<writer durability='transiant'/><reader/>" + expect, "did you mean 'transient'?"},
        {"<writer/><reader strength='3'/>" + expect, "unknown attribute 'strength'"},
        {"<writer depth='0'/><reader/>" + expect, "at least 1"},
        {"<writer domain='233'/><reader/>" + expect, "outside 0 to 232"},
        {"<writer depth='${n}'/><reader/>" + expect, "unknown parameter 'n'"},
        {"<writer/><writer/><reader/>" + expect, "two entities are called 'writer'"},
        {"<writer/>" + expect, "needs a <writer> and a <reader>"},
        {ends + "<expect><values/></expect>", "needs 'are'"},
        {"<writer values='[1]'/><reader/>" + expect, "a JSON object"},
        {"<writer consistency='allow'/><reader/>" + expect, "a policy of readers"},
        {ends + "<expect><took numbers='5-3'/></expect>", "not a number or a range"},
        {ends + "<steps><delete entity='writer'/><write/></steps>" + expect, "'writer' has been deleted"},
        {ends + "<steps><dispose entity='reader'/></steps>" + expect, "cannot dispose"},
        {ends + "<expect><recieved/></expect>", "did you mean 'received'?"},
        {ends + "<expect><incompatible/></expect>", "needs the attribute 'policy'"},
        {ends + "<expect><matched/><no_match/></expect>", "already says"},
        {ends + "<expect><received from='reader'/></expect>", "is a reader"},
        {ends + "<steps><write entity='reader'/></steps>" + expect, "cannot write"},
        {ends + "<steps><write/><create entity='writer'/></steps>" + expect, "created after"},
        {ends + "<steps>", "not well-formed XML"}};
    for (const auto& mistake : mistakes) EXPECT_THAT([&] { case_of(mistake.first); }, refuses_with(mistake.second));
}

TEST(read_suite, refuses_a_newer_format) {
    EXPECT_THAT([] { read_suite(parse_xml("<suite name='s' version='2'/>", "f")); },
                refuses_with("version 2 is unknown"));
}

TEST(read_case, lets_a_client_override_its_own_side_and_the_coordinator_both) {
    const auto source = suite_of(R"(<parameter name='n' default='1'/><defaults><reader depth='${n}'/></defaults>
        <case name='c'><writer depth='${n}'/><reader/><expect><matched/></expect></case>)")
                            .cases.at(0);
    const auto depths = [&](const string_map& coordinator, const string_map& sender) {
        const auto subject = source.make(apply_parameters(source, coordinator, sender, {{"other", "x"}}));
        return std::pair(subject.endpoints[0].spec.qos.depth, subject.endpoints[1].spec.qos.depth);
    };
    EXPECT_EQ(depths({}, {{"n", "2"}}), std::pair(2, 1));
    EXPECT_EQ(depths({{"n", "3"}}, {{"n", "2"}}), std::pair(3, 3));
}

test_case late_joiner() {
    return case_of(R"(<as_written write_period='33ms' read_period='100ms' create_delay='1s'/><writer/><reader/>
        <steps><write count='5'/><create entity='reader'/></steps><expect><matched/></expect>)");
}

auto does(const std::string& name) { return testing::Property(&step::name, name); }

TEST(plan_circuit, keeps_the_order_of_steps_across_roles_in_few_rounds) {
    const auto plan = plan_circuit(late_joiner(), {.circuit = "r-1", .domains = {{0, 42}}});
    const auto& sender = plan.roles.at(0).script;
    const auto& receiver = plan.roles.at(1).script;
    EXPECT_THAT(sender.rounds, ElementsAre(ElementsAre(does("join")), ElementsAre(does("create"), does("write")),
                                           ElementsAre(does("await"))));
    EXPECT_THAT(receiver.rounds,
                ElementsAre(ElementsAre(does("join")), ElementsAre(), ElementsAre(does("create"), does("await"))));
    EXPECT_THAT(receiver.participants, ElementsAre(participant_plan{42, 1}));
    EXPECT_EQ(receiver.entities.at(0).topic, "Square_r_1");
    EXPECT_NO_THROW(validate(receiver));
}

TEST(plan_circuit, as_written_changes_times_and_names_but_no_qos_or_count) {
    const auto fast = plan_circuit(late_joiner(), {.circuit = "r-1"});
    const auto literal = plan_circuit(late_joiner(), {.circuit = "r-1", .as_written = true});
    const auto& reader = literal.roles.at(1).script.entities.at(0);
    EXPECT_EQ(reader.topic, "Square");
    EXPECT_EQ(reader.read_period, 100ms);
    EXPECT_EQ(reader.qos, fast.roles.at(1).script.entities.at(0).qos);
    EXPECT_EQ(literal.scripted_time, 2s + 4 * 33ms);
    EXPECT_EQ(literal.roles.at(0).script.rounds.at(1).back().as<action::write>()->count, 5);
}

TEST(role_json, survives_the_round_trip_and_refuses_what_it_does_not_know) {
    const auto original = plan_circuit(late_joiner(), {.circuit = "r-1"}).roles.at(0).script;
    const auto copy = from_json_text<role>(to_json_text(original));
    EXPECT_EQ(copy.entities, original.entities);
    EXPECT_EQ(copy.rounds.at(1).back().as<action::write>()->count, 5);
    EXPECT_EQ(to_json_text(copy), to_json_text(original));
    EXPECT_THAT([] { from_json_text<role>(R"({"entities":[{"qos":{"dept":1}}]})"); },
                refuses_with("entities: qos: unknown member 'dept'"));
    EXPECT_THAT([] { from_json_text<role>(std::string(100, '[')); }, refuses_with("nested"));
}

TEST(validate, keeps_markup_out_of_a_librarys_configuration) {
    EXPECT_THAT([] { validate(role{.circuit = "c", .name = "n", .network = {.peers = {"1.2.3.4\"/><x"}}}); },
                refuses_with("not an IPv4 address"));
}

TEST(first_lack, matches_a_needs_side_and_value) {
    const auto needs = needs_of(case_of("<writer/><reader durability='persistent'/><expect><matched/></expect>"));
    const client_info client{.lacks = {{"*.durability=persistent", "no PERSISTENT"}}};
    EXPECT_EQ(first_lack(client, needs.sender), std::nullopt);
    EXPECT_EQ(first_lack(client, needs.receiver), "no PERSISTENT");
}

TEST(needs, tell_when_a_writer_must_keep_to_its_script) {
    const auto is_scripted = [](const std::string& steps, const std::string& expected) {
        const auto needs =
            needs_of(case_of("<writer/><reader/>" + steps + "<expect><matched/>" + expected + "</expect>"));
        return std::ranges::count(needs.sender, feature::scripted_writes) > 0;
    };
    EXPECT_FALSE(is_scripted("", ""));
    EXPECT_FALSE(is_scripted("", "<lossless count='9'/>"));
    EXPECT_TRUE(is_scripted("<steps><write/><await/></steps>", "<received/>"));
    EXPECT_TRUE(is_scripted("<steps><stream/><await/><stop/></steps>", "<received/>"));
    EXPECT_TRUE(is_scripted("<steps><mark entity='reader'/><stream/><await/></steps>", "<received/>"));
    EXPECT_TRUE(is_scripted("<steps><stream count='3'/><await count='3'/></steps>", "<last number='3'/>"));
}

TEST(plan_circuit, waits_for_no_participant_that_is_unannounced) {
    const auto subject =
        case_of("<writer id='a'/><writer id='b' key='RED' process='second'/><reader/><expect><matched/></expect>");
    std::vector<int> peers;
    for (const auto& each : plan_circuit(subject, {.unannounced = {side::receiver}}).roles)
        peers.push_back(each.script.participants.front().peers);
    EXPECT_THAT(peers, ElementsAre(1, 1, 0));
}

TEST(spellings, of_the_standard_read_as_ours) {
    const auto qos_of = [](const std::string& attributes) {
        return case_of("<writer " + attributes + "/><reader/><expect><matched/></expect>").endpoints.front().spec.qos;
    };
    EXPECT_EQ(
        qos_of("reliability='BEST_EFFORT_RELIABILITY_QOS' durability='DDS_TRANSIENT_LOCAL_DURABILITY_QOS' "
               "history='Keep-All' liveliness='MANUAL_BY_TOPIC_LIVELINESS_QOS' access_scope='GROUP_PRESENTATION_QOS' "
               "destination_order='BY_SOURCE_TIMESTAMP_DESTINATIONORDER_QOS' max_samples='LENGTH_UNLIMITED' "
               "representation='XCDR2_DATA_REPRESENTATION' deadline='2 s'"),
        qos_of("reliability='best_effort' durability='transient_local' history='keep_all' "
               "liveliness='manual_by_topic' access_scope='group' destination_order='by_source_timestamp' "
               "representation='xcdr2' deadline='2000ms'"));
}

TEST(steps, that_cannot_be_played_are_refused) {
    const auto with_steps = [](const std::string& steps) {
        return [steps] { case_of("<writer/><reader/><steps>" + steps + "</steps><expect><received/></expect>"); };
    };
    EXPECT_THAT(with_steps("<delete entity='writer'/><write/>"), refuses_with("'writer' has been deleted"));
    EXPECT_THAT(with_steps("<kill entity='writer'/><write/>"), refuses_with("has been killed"));
    EXPECT_THAT(with_steps("<dispose entity='reader'/>"), refuses_with("cannot dispose"));
    EXPECT_THAT(with_steps("<prime/>"), refuses_with("needs a <matched>"));
}

TEST(expectations, that_make_no_sense_are_refused) {
    const auto expecting = [](const std::string& promises) {
        return [promises] { case_of("<writer/><reader/><steps><write/></steps><expect>" + promises + "</expect>"); };
    };
    EXPECT_THAT(expecting("<took numbers='5-3'/>"), refuses_with("not a number or a range"));
    EXPECT_THAT(expecting("<took numbers='1-2000000000'/>"), refuses_with("at most"));
}

TEST(variants, each_name_gives_a_case_with_its_values) {
    const auto cases = suite_of(
                           "<case name='c'><variant name='1K, 2m' n='3'/><variant name='7' n='4'/>"
                           "<writer type='Blob' bytes='${variant}'/><reader type='Blob' "
                           "copies='${n}'/><expect><delivered count='1'/></expect></case>")
                           .cases;
    std::vector<std::string> made;
    for (const auto& each : cases) {
        const auto subject = each.make({});
        made.push_back(each.invite_name() + " " + each.name + " " +
                       std::to_string(subject.figure(header_meaning::bytes)) + " " +
                       std::to_string(subject.figure(header_meaning::readers)));
    }
    EXPECT_THAT(made, testing::ElementsAre("c c_1K 1024 3", "c c_2m 2097152 3", "c c_7 7 4"));
}

TEST(variants, a_value_that_nothing_uses_is_refused) {
    EXPECT_THAT([] { case_of("<variant name='a' dept='3'/><writer/><reader/><expect><matched/></expect>"); },
                refuses_with("does not use ${dept}"));
}

}  // namespace
}  // namespace iop
