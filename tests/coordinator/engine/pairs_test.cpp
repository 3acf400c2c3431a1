#include "tests/coordinator/engine/fake_lab.hpp"

#include <gmock/gmock.h>

#include "tests/circuits/made_up.hpp"

namespace iop {
namespace {

using testing::Each;
using testing::ElementsAre;
using testing::Pair;

fake_client& add_on_host(fake_lab& lab, const std::string& library, int host) {
    auto& added = lab.add_client(library + std::to_string(host));
    added.info.implementation = library;
    added.info.address = "192.0.2." + std::to_string(host);
    return added;
}

TEST(a_library_name, depends_on_the_library_and_its_configuration_alone) {
    client_info client{.name = "a",
                       .implementation = "fast dds",
                       .version = "2.9.1+ds",
                       .capabilities = {"dds"},
                       .features = newest_features,
                       .host = "one"};
    EXPECT_EQ(library_name(client), "fast_dds-2_9_1_ds");
    client.settings["configuration"] = "the vendor's defaults";
    const auto configured = library_name(client);
    EXPECT_THAT(configured, testing::MatchesRegex("fast_dds-2_9_1_ds-[0-9a-f]{8}"));
    client.name = client.host = "another";
    EXPECT_EQ(library_name(client), configured);
    client.parameters["timeout"] = "5";
    EXPECT_NE(library_name(client), configured);
}

TEST(pairs_of_libraries, play_each_case_once_across_hosts_and_on_every_client) {
    fake_lab lab(std::vector<std::string>(12));
    lab.settings.pairs = pairs_kind::libraries;
    for (const int host : {1, 2, 3}) {
        for (const auto* library : {"a", "b"}) add_on_host(lab, library, host);
    }
    lab.run_for(60s);
    ASSERT_TRUE(lab.engine->is_finished());
    EXPECT_THAT(lab.outcomes, Each(Pair(testing::_, "pass")));
    std::set<std::tuple<std::size_t, char, char>> played;
    std::set<std::string> clients;
    for (const auto& each : lab.trials) {
        played.emplace(each.position, each.sender.front(), each.receiver.front());
        clients.insert({each.sender, each.receiver});
        EXPECT_NE(each.sender.back(), each.receiver.back());
    }
    EXPECT_EQ(lab.trials.size(), 12 * 4);
    EXPECT_EQ(played.size(), 12 * 4);
    EXPECT_EQ(clients.size(), 6);
}

TEST(pairs_of_libraries, give_the_cases_of_a_lost_client_to_its_equal) {
    fake_lab lab(std::vector<std::string>(6));
    lab.settings.pairs = pairs_kind::libraries;
    add_on_host(lab, "a", 1);
    bool is_gone = false;
    add_on_host(lab, "a", 2).tamper = [&](const control_message& request, control_message& /*reply*/) {
        is_gone =
            is_gone || (request.type == control_type::assign_role && request.text(header::test_name).starts_with("c"));
        return !is_gone;
    };
    lab.run_for(120s);
    ASSERT_TRUE(is_gone && lab.engine->is_finished());
    EXPECT_EQ(lab.trials.size(), 6);
    EXPECT_THAT(lab.outcomes, Each(Pair(testing::EndsWith("a1>a1"), "pass")));
}

TEST(a_load, has_each_of_its_routes_checked_among_equal_clients) {
    fake_lab lab(suite_of("<case name='c'><load num_consumers='11' num_messages='1'/></case>"));
    lab.settings.pairs = pairs_kind::libraries;
    std::set<std::string> checked;
    for (int host = 1; host <= 12; ++host) {
        add_on_host(lab, "a", host).tamper = [&](const control_message& request, control_message& reply) {
            if (request.text(header::test_name) == "path_check") checked.insert(reply.text(header::client_name));
            return true;
        };
    }
    lab.run_for(5s);
    EXPECT_EQ(checked.size(), 12);
}

TEST(a_circuit_that_waits_in_vain, leaves_its_place_to_others) {
    const auto assigned_within_5_seconds = [](bool weighs_cases) {
        fake_lab lab(std::vector<std::string>(3));
        lab.settings.jobs = 1;
        lab.settings.weighs_cases = weighs_cases;
        std::set<std::string> assigned;
        lab.add_client("a").tamper = [&](const control_message& request, control_message& /*reply*/) {
            const auto name = request.text(header::test_name);
            if (request.type != control_type::assign_role || !name.starts_with("c")) return true;
            assigned.insert(name);
            return false;
        };
        lab.run_for(5s);
        return assigned.size();
    };
    EXPECT_EQ(assigned_within_5_seconds(false), 1);
    EXPECT_GT(assigned_within_5_seconds(true), 1);
}

TEST(a_large_lab, has_every_clock_measured_and_spreads_its_cases) {
    constexpr int clients = 40;
    fake_lab lab(std::vector<std::string>(8));
    lab.settings.pairs = pairs_kind::libraries;
    for (int host = 1; host <= clients; ++host) add_on_host(lab, "a", host);
    lab.run_for(60s);
    ASSERT_TRUE(lab.engine->is_finished());
    EXPECT_EQ(lab.clocks.size(), clients);
    EXPECT_THAT(lab.warnings, testing::IsEmpty());
    std::set<std::string> senders;
    for (const auto& each : lab.trials) senders.insert(each.sender);
    EXPECT_EQ(lab.trials.size(), 8);
    EXPECT_GE(senders.size(), 6);
}

TEST(pairs_of_hosts, are_each_path_between_two_hosts_in_the_library_that_most_have) {
    fake_lab lab;
    lab.settings.pairs = pairs_kind::hosts;
    for (const int host : {1, 2}) add_on_host(lab, "b", host);
    add_on_host(lab, "a", 1);
    add_on_host(lab, "c", 2);
    lab.run_for(60s);
    EXPECT_THAT(lab.outcomes, ElementsAre(Pair("c0 b1>b2", "pass"), Pair("c0 b2>b1", "pass")));
}

}  // namespace
}  // namespace iop
