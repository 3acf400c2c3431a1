#include <fmt/core.h>

#include "circuits/language/step_reader.hpp"
#include "circuits/language/variants.hpp"
#include "circuits/planning/plan.hpp"
#include "support/json/json.hpp"
#include "support/text/size_limits.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

std::string repeated(const std::string& text, std::size_t count) {
    std::string all;
    while (count-- > 0) all += text;
    return all;
}

std::string array_of(const std::string& item, std::size_t count) {
    return "[" + repeated(item + ",", count - 1) + item + "]";
}

auto reading_role(const std::string& name, const std::string& value) {
    return [=] { from_json_text<role>(fmt::format(R"({{"{}":{}}})", name, value)); };
}

auto reading_case(const std::string& content) {
    return [=] { case_of(content); };
}

constexpr auto expects_match = "<expect><matched/></expect>";

TEST(limits, of_a_role) {
    EXPECT_NO_THROW(reading_role("participants", array_of("{}", max_participants_per_role))());
    EXPECT_THAT(reading_role("participants", array_of("{}", max_participants_per_role + 1)),
                refuses_with("at most 1000 participants, not 1001"));
    EXPECT_THAT(reading_role("entities", array_of("0", max_entities_per_role + 1)),
                refuses_with("at most 20000 entities"));
    EXPECT_THAT(reading_role("rounds", array_of("0", max_rounds_per_role + 1)), refuses_with("at most 10000 rounds"));
    EXPECT_THAT(reading_role("rounds", array_of(array_of("0", max_steps_per_role / 2 + 1), 2)),
                refuses_with("at most 200000 steps"));
    EXPECT_THAT(reading_role("network", R"({"peers":)" + array_of("0", max_peers_per_role + 1) + "}"),
                refuses_with("at most 1000 peers"));
}

TEST(limits, leave_room_for_the_widest_and_the_longest_load) {
    EXPECT_THAT(reading_case("<load num_consumers='5000'/>"), refuses_with("at most 5000 writers and readers"));
    EXPECT_LE(case_of("<load num_consumers='4999' return_route='true'/>").endpoints.size(), max_entities_per_role);
    const auto longest = case_of("<load message_size='1' num_messages='1000' max_pending_data='1'/>");
    for (const auto& each : plan_circuit(longest, {}).roles) {
        EXPECT_NO_THROW(from_json_text<role>(to_json_text(each.script)));
    }
}

TEST(limits, of_an_entity_and_a_step) {
    EXPECT_THAT([] { validate(entity{.id = "w", .topic = "T", .bytes = max_payload_bytes + 1}); },
                refuses_with("a payload is 0 to 8388608 bytes"));
    EXPECT_THAT([] { validate(entity{.id = "w", .topic = "T", .values = std::string((1U << 20U) + 1, ' ')}); },
                refuses_with("at most 1048576 bytes"));
    EXPECT_THAT([] { validate(step{action::write{{.count = max_step_count + 1}}}, entity_kind::writer); },
                refuses_with("1 to 1000000"));
    EXPECT_THAT([] { validate(step{action::pause{24h * 7 + 1us}}, entity_kind::writer); },
                refuses_with("at most a week"));
}

TEST(limits, of_a_report) {
    const auto report = R"({"observations":)" + array_of("0", max_observations_per_report + 1) + "}";
    EXPECT_THAT([&] { read_report(report); }, refuses_with("at most 250000 observations"));
}

TEST(limits, of_an_xml_file) {
    EXPECT_THAT([] { parse_xml(std::string(max_xml_file_size + 1, ' '), "my.xml"); }, refuses_with("limit of 4 MiB"));
    const auto nested = [](int depth) { return parse_xml(repeated("<a>", depth) + repeated("</a>", depth), "my.xml"); };
    EXPECT_NO_THROW(nested(max_xml_depth));
    EXPECT_THAT([&] { nested(max_xml_depth + 1); }, refuses_with("nest over 16 deep"));
}

TEST(limits, of_a_case) {
    const std::string pair = "<writer/><reader/>";
    EXPECT_THAT(reading_case(std::string("<writer/><reader copies='63'/><reader id='last'/>") + expects_match),
                refuses_with("at most 64 writers and readers"));
    EXPECT_THAT(
        reading_case(pair + "<steps>" + repeated("<write/>", max_steps_per_case + 1) + "</steps>" + expects_match),
        refuses_with("at most 1000 steps"));
    EXPECT_THAT(reading_case(pair + "<expect>" + repeated("<received/>", 2001) + "</expect>"),
                refuses_with("at most 2000 expectations"));
    EXPECT_THAT(reading_case("<variant name='" + repeated("a,", max_variants_per_case) + "a'/>" + pair + expects_match),
                refuses_with("at most 256 variants"));
}

TEST(limits, of_what_a_small_file_expands_to) {
    const auto suite_with = [](std::size_t cases, const std::string& content) {
        std::string text;
        for (std::size_t i = 0; i < cases; ++i) {
            text += fmt::format("<case name='c{}'>", i);
            for (std::size_t variant = 0; variant < max_variants_per_case; ++variant)
                text += fmt::format("<variant name='v{}'/>", variant);
            text += content + "</case>";
        }
        return [text] { suite_of(text); };
    };
    EXPECT_THAT(suite_with(9, "<writer copies='32'/><reader copies='32'/><expect><matched/></expect>"),
                refuses_with("at most 1000000 writers, readers, steps and expectations"));
    EXPECT_THAT(suite_with(1, "<writer/><reader/><steps><write/></steps><expect><took numbers='1-99999'/></expect>"),
                refuses_with("at most 20000000 numbers"));
}

}  // namespace
}  // namespace iop
