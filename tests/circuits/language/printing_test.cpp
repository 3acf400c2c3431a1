#include "circuits/generated/generated_suites.hpp"
#include "circuits/language/printer.hpp"
#include "circuits/model/script.hpp"
#include "support/json/json_fields.hpp"
#include "tests/arbitrary.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

/// All of a case but its flaws, which name the lines of its file.
std::string whole(test_case subject) {
    subject.flaws.clear();
    return to_json_text(subject);
}

test_case printed_and_read(const test_case& subject, const type_sources& types = {}) {
    return read_suite(parse_xml(print_suite(subject.suite, {subject}, types), "printed.xml")).cases.at(0).make({});
}

TEST(a_built_in_case, survives_printing_and_recording) {
    auto suites = built_in_xml_suites();
    for (const auto& [name, make] : generated_suites()) {
        // They are thousands, and much alike.
        auto& cases = suites.emplace_back(make()).cases;
        const auto longest = *std::ranges::max_element(cases, {}, [](const auto& each) { return each.name.size(); });
        std::erase_if(cases, [position = 0](const auto&) mutable { return position++ % 37 != 0; });
        cases.push_back(longest);
    }
    for (const auto& each : suites) {
        for (const auto& source : each.cases) {
            const auto subject = source.make({});
            const auto read = printed_and_read(subject, each.types);
            ASSERT_EQ(whole(read), whole(subject));
            ASSERT_THAT(read.flaws, testing::IsEmpty()) << source.name;
            const auto recorded = from_json_text<test_case>(to_json_text(subject));
            ASSERT_NO_THROW(validate(recorded)) << source.name;
            ASSERT_EQ(whole(recorded), whole(subject));
        }
    }
}

/// With what XML has to escape, and what a suite file would take for a parameter.
std::string any_words() {
    std::string text = "a";
    const auto piece = rc::gen::element<std::string>("b", " c", "\"", "'", "<", "&", "${n}", "\u00e9");
    for (const auto& each : *rc::gen::scale(0.05, rc::gen::container<std::vector<std::string>>(piece))) text += each;
    return text;
}

endpoint any_endpoint(entity_kind kind) {
    const auto on = any_of_kind<side>();
    const auto any_time = [] { return *rc::gen::element<duration>(1us, 1500us, 2s, 90s, infinite); };
    return {.spec = {.id = name_of(kind),
                     .kind = kind,
                     .topic = *rc::gen::element<std::string>("Square", "Other"),
                     .qos = {.reliability = any_of_kind<reliability_kind>(),
                             .durability = any_of_kind<durability_kind>(),
                             .depth = *rc::gen::inRange(1, 100),
                             .deadline = any_time(),
                             .lease = any_time(),
                             .ordered_access = *rc::gen::arbitrary<bool>(),
                             .partition = {any_words(), any_words()}}},
            .on = on,
            .role = name_of(on),
            .key = "BLUE"};
}

scripted_step any_step(const endpoint& writer, const endpoint& reader) {
    const auto count = *rc::gen::inRange<std::int64_t>(1, 50);
    const auto key = *rc::gen::element<std::string>("RED", "BLUE");
    return *rc::gen::element(step_of(writer, action::write{{.count = count, .key = key, .period = duration(count)}}),
                             step_of(writer, action::dispose{{{}, key}}),
                             step_of(writer, action::pause{duration(count)}), step_of(reader, action::mark{}),
                             step_of(reader, action::await{.count = count, .key = key}));
}

RC_GTEST_PROP(a_case_built_in_code, survives_printing_and_reading, ()) {
    const auto writer = any_endpoint(entity_kind::writer);
    auto reader = any_endpoint(entity_kind::reader);
    reader.spec.topic = writer.spec.topic;
    test_case subject{.suite = "s", .name = "c", .title = any_words(), .endpoints = {writer, reader}};
    const expected::of_match pair{"writer", "reader"};
    const expected::of_samples taken{"reader", "", *rc::gen::inRange<std::int64_t>(1, 9)};
    subject.expectations = {
        *rc::gen::element(expectation{expected::matched{pair}}, expectation{expected::no_match{pair}}),
        *rc::gen::element(expectation{expected::received{taken}}, expectation{expected::lossless{taken}})};
    std::optional<std::vector<stage>> steps;
    for (auto left = *rc::gen::inRange(0, 6); left > 0; --left)
        (steps ? *steps : steps.emplace()).push_back({any_step(writer, reader)});
    complete_script(subject, steps);
    RC_ASSERT(whole(printed_and_read(subject)) == whole(subject));
}

TEST(a_case_with_declarations, survives_printing_and_reading) {
    const auto subject = case_of(R"(<participant id='p' on='sender' process='one' domain='3' lease='4s'/>
        <participant id='q' on='receiver' domain='3'/><topic name='T' type='Keyless' durability='transient_local'/>
        <writer participant='p'/><reader participant='q' durability='volatile'/>
        <reader id='bad' participant='q' depth='5' max_samples_per_instance='2'/>
        <expect><matched reader='reader'/><refused entity='bad'/></expect>)");
    EXPECT_EQ(subject.participant_of(subject.endpoint_named("writer")).lease, 4s);
    EXPECT_EQ(subject.endpoint_named("writer").spec.qos.durability, durability_kind::transient_local);
    EXPECT_EQ(whole(printed_and_read(subject)), whole(subject));
}

}  // namespace
}  // namespace iop
