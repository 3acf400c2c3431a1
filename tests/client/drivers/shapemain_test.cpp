#include <gmock/gmock.h>

#include "client/drivers/runtime/role_performer.hpp"
#include "client/drivers/shapemain/flags.hpp"
#include "client/drivers/shapemain/output_line.hpp"

namespace iop::shapemain {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::ThrowsMessage;

std::string writer_flags(const qos_settings& qos, const dialect& spoken = {}, std::vector<step> later = {}) {
    later.push_back({action::stream{{.key = "RED", .period = 33ms}}, "w"});
    return join(flags_for({.id = "w", .domain = 4, .topic = "T", .qos = qos}, {.rounds = {later}}, spoken), " ");
}

TEST(shapemain_flags, spell_out_a_writer_and_a_reader) {
    EXPECT_EQ(writer_flags({}), "-P -d 4 -t T -r -k 1 -D v -x 1 -c RED -z 0 -w --write-period 33");
    const entity reader{.kind = entity_kind::reader,
                        .topic = "T",
                        .qos = {.reliability = reliability_kind::best_effort,
                                .durability = durability_kind::transient_local,
                                .history = history_kind::keep_all,
                                .ownership = ownership_kind::exclusive,
                                .partition = {"p*"},
                                .representation = representation_kind::xcdr2},
                        .key_filter = "RED"};
    EXPECT_EQ(join(flags_for(reader, {}, {}), " "), "-S -d 0 -t T -b -k 0 -D l -x 2 -s 0 -p p* -c RED --read-period 1");
}

TEST(shapemain_flags, give_the_deadline_in_the_unit_of_the_program) {
    EXPECT_THAT(writer_flags({.deadline = 2s}, {1ms}), HasSubstr(" -f 2000 "));
    EXPECT_THAT(writer_flags({.deadline = 2s}, {1s}), HasSubstr(" -f 2 "));
    EXPECT_THAT([] { writer_flags({.deadline = 1500ms}, {1s}); }, ThrowsMessage<role_declined>(HasSubstr("deadline")));
}

TEST(shapemain_flags, decline_what_they_cannot_express) {
    EXPECT_THROW(writer_flags({.partition = {"a", "b"}}), role_declined);
    EXPECT_THROW(writer_flags({}, {}, {{action::write{{.key = "BLUE"}}, "w"}}), role_declined);
    const client_info driver{.lacks = lacks()};
    EXPECT_EQ(first_lack(driver, needs_of(entity{.qos = {.lease = 1s}})), "shape_main has no flag for lease");
    EXPECT_EQ(first_lack(driver, needs_of(entity{.qos = {.depth = 3, .deadline = 1s}})), std::nullopt);
}

TEST(shapemain_flags, use_a_newer_flag_only_if_the_help_names_it) {
    EXPECT_THAT(writer_flags({.lifespan = 250ms}, {.help = "--lifespan <int>"}), HasSubstr(" --lifespan 250 "));
    EXPECT_THAT([] { writer_flags({.lifespan = 250ms}); }, ThrowsMessage<role_declined>(HasSubstr("--lifespan")));
}

TEST(shapemain_flags, end_all_instances_at_the_stop_or_none) {
    const dialect spoken{.help = "--num-instances --final-instance-state"};
    const auto flags = [&](const std::vector<step>& ending) {
        const std::vector<step> start{{action::stream{{.key = "RED", .instances = 2}}, "w"}};
        return join(flags_for({.id = "w"}, {.rounds = {start, ending}}, spoken), " ");
    };
    const step stop{action::stop{}, "w"};
    const auto dispose = [](const char* key) { return step{action::dispose{{.key = key}}, "w"}; };
    EXPECT_THAT(flags({stop, dispose("RED"), dispose("RED1")}),
                HasSubstr("--num-instances 2 --final-instance-state d"));
    EXPECT_THROW(flags({stop, dispose("RED")}), role_declined);
    EXPECT_THROW(flags({dispose("RED"), dispose("RED1")}), role_declined);
}

TEST(shapemain_dialect, is_read_from_the_help) {
    const auto unit = [](const std::string& about) {
        return dialect_of(about + "\n --write-period <ms>").deadline_unit;
    };
    EXPECT_EQ(unit("-f N : the deadline, in seconds"), 1s);
    EXPECT_EQ(unit("-f N : the Deadline (ms)\n-i N : a filter, in seconds"), 1ms);
    EXPECT_EQ(unit("-f <DEADLINE>\n     in milliseconds"), 1ms);
    EXPECT_THROW(unit("-f N : the deadline"), input_error);
    EXPECT_THROW(dialect_of("Usage: ls"), input_error);
}

TEST(shapemain_output, gives_shapes_of_both_types) {
    for (const auto* line : {"Square     BLUE       010 -02 [25]", "Square_filtered BLUE 010 200 [25] {255}"}) {
        const auto shape = read_output_line(line).seen;
        EXPECT_EQ(std::tuple(shape.event, shape.key(), shape.number()), std::tuple(event_kind::sample, "BLUE", 25));
    }
    EXPECT_EQ(read_output_line("Square BLUE 010 200 [25] {7}").seen.text(), "its last byte is 7");
    EXPECT_EQ(read_output_line("Square BLUE NOT_ALIVE_DISPOSED_INSTANCE_STATE").seen.event, event_kind::disposed);
    EXPECT_EQ(read_output_line("the log says this [25]").kind, line_kind::other);
}

TEST(shapemain_output, gives_events) {
    const auto both = read_output_line("on_publication_matched() topic: 'T' : matched readers 2 (change = 2)").seen;
    EXPECT_EQ(std::pair(both.event, both.count), std::pair(event_kind::matched, std::int64_t{2}));
    EXPECT_EQ(read_output_line("on_subscription_matched() : matched writers 0 (change = -1)").seen.event,
              event_kind::unmatched);
    const auto policy = [](const std::string& end) {
        return read_output_line("on_offered_incompatible_qos() " + end).seen.as<seen::conflict>().policy;
    };
    EXPECT_EQ(policy("topic: 'Deadline' : 11 (RELIABILITY)"), policy_id::reliability);
    EXPECT_EQ(policy(": 25 (DataRepresentation)"), policy_id::data_representation);
    EXPECT_EQ(policy("topic: 'T' policy: DURABILITY"), policy_id::durability);
    EXPECT_EQ(policy(""), policy_id::unnamed);
    EXPECT_EQ(policy(": 6 (?)"), policy_id::ownership);
    EXPECT_EQ(policy(": 99 (?)"), policy_id::other);
    EXPECT_EQ(read_output_line("  Durability = X : not supported").kind, line_kind::unsupported);
    EXPECT_EQ(read_output_line("  Coherent Access = Not supported").kind, line_kind::other);
    EXPECT_EQ(read_output_line("failed to create datawriter").kind, line_kind::failure);
}

TEST(shapemain_output, separates_an_event_from_the_shape_that_it_interrupted) {
    EXPECT_THAT(separate_lines("T RED 1 2 [3]on_publication_matched()"),
                ElementsAre("T RED 1 2 [3]", "on_publication_matched()"));
}

}  // namespace
}  // namespace iop::shapemain
