#include "coordinator/engine/scheduling/link_budget.hpp"

#include <gmock/gmock.h>

namespace iop {
namespace {

link_budget::share of_bytes(std::int64_t bytes, link_budget::route hosts = {"192.0.2.1", "192.0.2.2"}) {
    return {std::move(hosts), {.in_flight = bytes, .total = bytes}};
}

TEST(link_budget, concerns_only_samples_that_leave_their_host) {
    EXPECT_THAT(link_budget::route_between("192.0.2.1", "192.0.2.1", transport_kind::dds), testing::IsEmpty());
    EXPECT_THAT(link_budget::route_between("127.0.0.1", "127.0.0.1", transport_kind::amqp), testing::IsEmpty());
    EXPECT_THAT(link_budget::route_between("192.0.2.1", "192.0.2.1", transport_kind::amqp), testing::SizeIs(1));
}

TEST(link_budget, gives_a_large_case_its_links_to_itself) {
    link_budget links;
    const auto large = of_bytes(1 << 20);
    ASSERT_TRUE(links.admits(large));
    links.take(large);
    EXPECT_FALSE(links.admits(of_bytes(1, {"192.0.2.2", "192.0.2.3"})));
    EXPECT_TRUE(links.admits(of_bytes(1 << 20, {"192.0.2.3", "192.0.2.4"})));
    links.give_back(large, std::nullopt);
    links.take(of_bytes(1000));
    EXPECT_TRUE(links.admits(of_bytes(1000)));
    EXPECT_FALSE(links.admits(large));
}

TEST(link_budget, admits_more_once_a_link_has_shown_its_speed) {
    link_budget links;
    const auto measured = of_bytes(10'000'000);
    links.take(measured);
    links.give_back(measured, 100ms);
    EXPECT_DOUBLE_EQ(links.rate_of(measured.hosts), 1e8);
    links.take(of_bytes(1 << 20));
    EXPECT_TRUE(links.admits(of_bytes(1 << 20)));
}

}  // namespace
}  // namespace iop
