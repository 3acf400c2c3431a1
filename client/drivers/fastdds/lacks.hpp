#pragma once

#include "circuits/model/features.hpp"
#include "circuits/model/own_configuration.hpp"
#include "client/drivers/fastdds/compat.hpp"

namespace iop::fastdds {

/// The revision of `features.hpp` that this driver was last gone through for.
constexpr int known_features = 8;

inline std::vector<lack> lacks() {
    using enum entity_kind;
    using namespace feature;
    const auto* no_sets = "Fast DDS has no coherent sets: begin_coherent_changes returns UNSUPPORTED";
    std::vector<lack> all{
        {first_in_handshake, "Cyclone cannot read the Diffie-Hellman key with which Fast DDS starts a handshake"},
        {setting(&qos_settings::destination_order, destination_order_kind::by_source_timestamp),
         "Fast DDS refuses to create a writer or reader with BY_SOURCE_TIMESTAMP"},
        {replay_after_end,
         "Fast DDS has no durability service, which is optional: only their own writer replays TRANSIENT samples"},
        {setting(&traffic_settings::batching, true, writer), "Fast DDS has no batching"},
        {feature::step<action::begin_coherent>(), no_sets},
        {feature::step<action::end_coherent>(), no_sets},
        {of_entity(writer, "step", "in_sets_of"), no_sets},
        {setting(&type_settings::consistency, consistency_kind::unannounced, reader),
         "Fast DDS always announces TYPE_CONSISTENCY_ENFORCEMENT"},
        {setting(&type_settings::ignore_enum_literal_names, true, reader), "Fast DDS has no ignore_enum_literal_names"},
        {setting(&qos_settings::representation, representation_kind::xcdr2),
         "Fast DDS 2 has no XCDR2: it accepts the setting, but neither announces it nor writes anything but XCDR1",
         "2.13"},
        {setting(&qos_settings::durability, durability_kind::persistent),
         "Fast DDS 2 refuses to create a writer or reader with PERSISTENT durability", "3"},
        {setting(&qos_settings::both_representations, true), "Fast DDS 2 has no XCDR2, and announces no representation",
         "2.13"},
        {made_with(construct::mutable_), "Fast DDS 2 has no mutable types: it encodes them as final ones", "2.13"},
        {made_with(construct::optional), "Fast DDS-Gen 2 drops @optional without a word, and makes a plain member",
         "2.13"},
        {made_with(construct::recursion), "Fast DDS-Gen has no recursive types: the code that it makes of one crashes"},
        {made_with(construct::vast),
         "Fast DDS-Gen 2 adds up a type's largest sample element by element, with 100 in each unbounded sequence, and "
         "this one's overflows its 32 bits",
         "3"},
        {any_type_object, "Fast DDS 2 needs a TypeObject for that, which its generator leaves out by default", "3"},
        {type("Mutable*"), "Fast DDS 2 has no mutable types: it encodes them as final ones", "2.13"},
        {type("Mutable*"), "the driver has the built-in mutable types only for Fast DDS 3", "3"}};
    if (own_profile())
        all.insert(all.end(), {{any_carrier, own_transports_reason}, {discovery_server, own_transports_reason}});
    if (HAVE_SECURITY == 0) all.push_back({security(), "this Fast DDS was built without DDS Security"});
    return all;
}

}  // namespace iop::fastdds
