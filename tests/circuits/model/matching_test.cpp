#include "circuits/model/settings/policies.hpp"

#include <algorithm>

#include "tests/arbitrary.hpp"

namespace iop {
namespace {

qos_settings any_qos() {
    const auto any_time = [] { return *rc::gen::element<duration>(0s, 1s, 2s, infinite); };
    return {.reliability = any_of_kind<reliability_kind>(),
            .durability = any_of_kind<durability_kind>(),
            .ownership = any_of_kind<ownership_kind>(),
            .deadline = any_time(),
            .liveliness = any_of_kind<liveliness_kind>(),
            .lease = any_time(),
            .access_scope = any_of_kind<access_scope_kind>(),
            .coherent_access = *rc::gen::arbitrary<bool>(),
            .ordered_access = *rc::gen::arbitrary<bool>(),
            .latency_budget = any_time(),
            .destination_order = any_of_kind<destination_order_kind>(),
            .representation = any_of_kind<representation_kind>()};
}

/// `offer`, with each ordered policy of `other` that is the stronger.
qos_settings strengthened(qos_settings offer, const qos_settings& other) {
    const auto raise = [&](auto... members) { ((offer.*members = std::max(offer.*members, other.*members)), ...); };
    const auto lower = [&](auto... members) { ((offer.*members = std::min(offer.*members, other.*members)), ...); };
    raise(&qos_settings::reliability, &qos_settings::durability, &qos_settings::liveliness,
          &qos_settings::destination_order, &qos_settings::access_scope, &qos_settings::coherent_access,
          &qos_settings::ordered_access);
    lower(&qos_settings::deadline, &qos_settings::latency_budget, &qos_settings::lease);
    return offer;
}

RC_GTEST_PROP(conflicts_between, has_none_for_an_offer_of_just_what_is_requested, ()) {
    const auto qos = any_qos();
    RC_ASSERT(conflicts_between(qos, qos).empty());
}

RC_GTEST_PROP(conflicts_between, gains_none_when_the_offer_grows, ()) {
    const auto offer = any_qos();
    const auto request = any_qos();
    const auto before = conflicts_between(offer, request);
    for (const auto each : conflicts_between(strengthened(offer, any_qos()), request))
        RC_ASSERT(std::ranges::count(before, each) == 1);
}

}  // namespace
}  // namespace iop
