#pragma once

#include "circuits/model/features.hpp"
#include "circuits/model/own_configuration.hpp"

#include <dds/features.h>
#include <dds/version.h>

namespace iop::cyclone {

/// The revision of `features.hpp` that this driver was last gone through for.
constexpr int known_features = 8;

inline std::vector<lack> lacks() {
    using enum entity_kind;
    using namespace feature;
    const auto* only_final = "Cyclone has XCDR1 for final types alone";
    const auto* no_sets = "Cyclone has no coherent sets: dds_begin_coherent returns UNSUPPORTED";
    const auto* no_rematch = "Cyclone changes no policy that matching depends on: dds_set_qos returns UNSUPPORTED";
    std::vector<lack> all{
        {change_of("partition"), no_rematch},
        {change_of("deadline"), no_rematch},
        {change_of("latency_budget"), no_rematch},
        {any_value_of(&entity::filter, reader), "Cyclone has no ContentFilteredTopic, and so no SQL filters"},
        {setting(&traffic_settings::quick_acks, true), "QUICK_ACKS is for the heartbeat response delay of Fast DDS"},
        {discovery_server, "Cyclone has no discovery server, and cannot use that of Fast DDS"},
        {any_replay, "Cyclone has no durability service, which is optional: late readers get no TRANSIENT samples"},
        {feature::step<action::begin_coherent>(), no_sets},
        {feature::step<action::end_coherent>(), no_sets},
        {of_entity(writer, "step", "in_sets_of"), no_sets},
        {type("Appendable*", representation_kind::xcdr1), only_final, "11"},
        {type("Mutable*", representation_kind::xcdr1), only_final, "11"},
        {made_with(construct::appendable, representation_kind::xcdr1), only_final, "11"},
        {made_with(construct::mutable_, representation_kind::xcdr1), only_final, "11"},
        {made_with(construct::optional, representation_kind::xcdr1), "Cyclone has no optional members in XCDR1", "11"},
        {made_with(construct::wchar), "idlc has no wchar", "11"},
        {made_with(construct::wstring), "idlc has no wstring", "11"},
        {made_with(construct::long_double), "idlc has no long double"},
        {made_with(construct::map), "idlc has no maps"},
        {made_with(construct::bitset), "idlc has no bitsets"},
        {type("Wide*"), "Cyclone 0.10 has no wchar and no long double, so the driver has no binding for them"},
        {setting(&type_settings::ignore_enum_literal_names, true, reader), "Cyclone has no ignore_enum_literal_names"}};
    if (own_profile())
        all.push_back({setting(&traffic_settings::shared_memory, true),
                       "the driver runs an iceoryx daemon only with its own configuration"});
    if (own_profile()) all.push_back({any_carrier, own_transports_reason});
#if DDS_VERSION_MAJOR > 0 && !defined(DDS_HAS_TCP)
    all.push_back({carrier(carrier_kind::tcp), "this Cyclone was built without TCP, as version 11 is by default"});
#endif
#ifndef DDS_HAS_SECURITY
    all.push_back({security(), "this Cyclone was built without DDS Security"});
#endif
    if (uses_vendor_defaults()) all.push_back({xcdr1_shapes, only_final, "11"});
    return all;
}

}  // namespace iop::cyclone
