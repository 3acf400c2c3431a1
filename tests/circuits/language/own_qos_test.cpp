#include "circuits/language/own/own_inputs.hpp"
#include "circuits/model/settings/policies.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;

qos_settings writer_qos_of(const std::string& attributes) {
    return case_of("<writer " + attributes + "/><reader/><expect><matched/></expect>").endpoints.front().spec.qos;
}

TEST(a_qos_attribute, gives_way_to_the_other_attributes) {
    const auto qos = writer_qos_of("qos='ros2:sensor_data' depth='9' durability='library_default'");
    EXPECT_EQ(std::pair(qos.reliability, qos.depth), std::pair(reliability_kind::best_effort, 9));
    EXPECT_THAT(qos.library_defaults, ElementsAre("DURABILITY"));
    const auto rest = writer_qos_of("qos='library_default' depth='9'");
    EXPECT_TRUE(rest.leaves("RELIABILITY") && !rest.leaves("HISTORY"));
    EXPECT_THAT([] { writer_qos_of("qos='ros2:sensor'"); }, refuses_with("my.xml:2: unknown QoS preset"));
}

TEST(a_list_of_representations, offers_its_first_and_accepts_both) {
    const auto both = writer_qos_of("representation='XCDR2, XCDR1'");
    EXPECT_TRUE(conflicts_between({}, both).empty());
    EXPECT_THAT(conflicts_between(both, {}), ElementsAre(policy_id::data_representation));
}

TEST(read_qos_profile, follows_inheritance_and_names_what_it_passes_over) {
    std::vector<std::string> warnings;
    const auto root = load_xml("tests/system/types/qos.xml");
    const auto profile = read_qos_profile(root, "State", warnings);
    EXPECT_EQ(profile.writer.depth, 7);
    EXPECT_TRUE(!profile.reader.leaves("RELIABILITY") && profile.reader.leaves("HISTORY"));
    EXPECT_THAT(warnings, ElementsAre(HasSubstr("qos.xml:10: ")));
    EXPECT_THAT([&] { read_qos_profile(root, "", warnings); }, refuses_with("Fleet::Reliable, Fleet::State"));
    EXPECT_THAT(
        [&] {
            read_qos_profile(parse_xml("<dds><qos_profile name='a' base_name='a'/></dds>", "q.xml"), "a", warnings);
        },
        refuses_with("inherits from itself"));
}

TEST(read_qos_profile, takes_a_fast_dds_writer_and_gives_the_reader_its_like) {
    std::vector<std::string> warnings;
    const auto profile =
        read_qos_profile(parse_xml(R"(<profiles><data_writer profile_name="w" is_default_profile="true">
        <qos><ownership><kind>EXCLUSIVE</kind></ownership><publishMode><kind>ASYNCHRONOUS</kind></publishMode>
          <deadline><period><sec>1</sec><nanosec>500000000</nanosec></period></deadline>
          <partition><names><name>a</name><name>b</name></names></partition></qos>
        <topic><historyQos><kind>KEEP_ALL</kind></historyQos></topic></data_writer></profiles>)",
                                   "f.xml"),
                         "", warnings);
    EXPECT_EQ(profile.writer.history, history_kind::keep_all);
    EXPECT_EQ(profile.reader.deadline, 1500ms);
    EXPECT_EQ(profile.reader.ownership, ownership_kind::exclusive);
    EXPECT_THAT(profile.reader.partition, ElementsAre("a", "b"));
    EXPECT_THAT(warnings, ElementsAre(HasSubstr("f.xml:2: ")));
}

}  // namespace
}  // namespace iop
