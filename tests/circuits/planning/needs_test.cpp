#include "circuits/planning/needs.hpp"

#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::IsEmpty;

std::vector<std::string> replay_needs(const std::string& offered, const std::string& requested,
                                      const std::string& steps, const std::string& expected) {
    const auto needs = needs_of(case_of("<writer durability='" + offered + "'/><reader durability='" + requested +
                                        "'/><steps>" + steps + "</steps><expect>" + expected + "</expect>"));
    auto all = needs.sender;
    all.insert(all.end(), needs.receiver.begin(), needs.receiver.end());
    std::erase_if(all, [](const std::string& each) { return !matches_glob("*.replay=*", each); });
    return all;
}

constexpr auto late_reader = "<write/><create entity='reader'/><await/>";
constexpr auto late_reader_of_a_stream = "<write/><create entity='reader'/><stream/><await/>";

TEST(replay, is_needed_of_each_transient_end_when_a_late_reader_expects_history) {
    EXPECT_THAT(replay_needs("transient", "transient", late_reader, "<received/>"),
                ElementsAre("writer.replay=transient", "reader.replay=transient"));
    EXPECT_THAT(replay_needs("persistent", "transient_local", late_reader_of_a_stream, "<first number='1'/>"),
                ElementsAre("writer.replay=transient"));
}

TEST(replay, is_needed_after_the_end_of_a_writer_that_is_deleted_or_killed) {
    for (const std::string end : {"delete", "kill"}) {
        const auto steps = "<write/><" + end + " entity='writer'/><create entity='reader'/><await/>";
        EXPECT_THAT(replay_needs("transient", "transient", steps, "<received/>"),
                    ElementsAre("writer.replay=after_its_end", "reader.replay=transient"));
    }
}

TEST(replay, is_not_needed_for_what_every_library_must_do) {
    EXPECT_THAT(replay_needs("transient_local", "transient_local", late_reader, "<received/>"), IsEmpty());
    EXPECT_THAT(replay_needs("transient", "transient", "<stream/><await/>", "<received/>"), IsEmpty());
    EXPECT_THAT(replay_needs("transient", "transient", late_reader_of_a_stream, "<received/>"), IsEmpty());
    EXPECT_THAT(replay_needs("transient", "volatile", late_reader_of_a_stream, "<first above='1'/>"), IsEmpty());
}

TEST(shape_type, needs_xcdr1_for_appendable_types_only_without_workarounds) {
    const auto needs = needs_of(case_of("<writer workarounds='false'/><reader/><expect><matched/></expect>"));
    const client_info client{.lacks = {{"*.type=Appendable* in xcdr1", "final types alone"}}};
    EXPECT_EQ(first_lack(client, needs.sender), "final types alone");
    EXPECT_EQ(first_lack(client, needs.receiver), std::nullopt);
}

TEST(first_lack, holds_that_a_driver_lacks_what_came_after_it) {
    const std::vector<std::string> new_type{"writer.type=Int32Keyed in xcdr1"};
    EXPECT_EQ(first_lack({.implementation = "acme"}, new_type),
              "the client or its driver is too old for writer.type=Int32Keyed in xcdr1; update it");
    EXPECT_EQ(first_lack({.implementation = "acme"}, {"writer.type=Blob in xcdr1"}), std::nullopt);
    EXPECT_EQ(first_lack({.features = newest_features}, new_type), std::nullopt);
    EXPECT_NE(first_lack({.features = newest_features}, {"writer.not_invented_yet=1"}), std::nullopt);
}

TEST(first_lack, knows_what_our_first_drivers_leave_unsaid) {
    const client_info first{.implementation = "fastdds"};
    EXPECT_NE(first_lack(first, {"writer.replay=after_its_end"}), std::nullopt);
    EXPECT_EQ(first_lack(first, {"writer.replay=transient"}), std::nullopt);
    EXPECT_EQ(first_lack({.implementation = "acme"}, {"writer.replay=after_its_end"}), std::nullopt);
}

TEST(feature, is_spelt_by_the_name_of_its_member) {
    EXPECT_EQ(feature::setting(&qos_settings::durability, durability_kind::persistent), "*.durability=persistent");
    EXPECT_EQ(feature::any_value_of(&entity::filter, entity_kind::reader), "reader.filter=*");
}

TEST(lacks_in, ends_with_the_version_that_has_the_feature) {
    const std::vector<lack> lacks{{"a", "never"}, {"b", "not yet", "0.11"}};
    EXPECT_EQ(lacks_in("0.9.12+ds", lacks), (string_map{{"a", "never"}, {"b", "not yet"}}));
    EXPECT_EQ(lacks_in("0.11.0", lacks), (string_map{{"a", "never"}}));
}

TEST(needs_of, a_topic_with_qos_of_its_own_is_more_than_the_first_drivers_have) {
    const auto needs =
        needs_of(case_of("<topic name='T' durability='transient_local'/><writer/>"
                         "<reader durability='volatile'/><expect><matched/></expect>"));
    EXPECT_NE(first_lack({}, needs.receiver), std::nullopt);
    EXPECT_EQ(first_lack({.features = newest_features}, needs.receiver), std::nullopt);
}

}  // namespace
}  // namespace iop
