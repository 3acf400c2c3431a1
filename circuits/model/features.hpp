#pragma once

#include <map>

#include "circuits/model/evidence/link_counts.hpp"
#include "circuits/model/role.hpp"
#include "circuits/types/constructs.hpp"
#include "support/text/field_text.hpp"

namespace iop {

/// Every setting, step, event and type states the revision that brought it, and every client and driver the revision
/// that it was written for. So none claims what came later. Raise this with each release that adds a feature.
constexpr int newest_features = 8;

/// Starts the needs of AMQP circuits, and the only lacks that apply to them.
constexpr std::string_view amqp_need_prefix = "amqp:";

/// What a case can need and a library can lack, as the protocols spell it: `writer.durability=persistent`. In a lack it
/// is a glob, and without `holder` it stands for writers and readers alike.
namespace feature {

using holder = std::optional<entity_kind>;

std::string of_entity(holder kind, std::string_view name, std::string_view value);

template <class Settings, class Value>
std::string setting_name(Value Settings::*wanted) {
    std::string found;
    Settings::members([&](const char* name, auto member) {
        if constexpr (std::is_same_v<decltype(member), Value Settings::*>) found = member == wanted ? name : found;
    });
    return found;
}

template <class Settings, class Value>
std::string setting(Value Settings::*member, const std::type_identity_t<Value>& value, holder kind = {}) {
    return of_entity(kind, setting_name(member), text_of(value));
}

template <class Settings, class Value>
std::string any_value_of(Value Settings::*member, holder kind = {}) {
    return of_entity(kind, setting_name(member), "*");
}

template <class Action>
std::string step() {
    return of_entity(Action::facts.performer, "step", Action::name);
}

std::string event(event_kind which, holder kind = {});
std::string type(std::string_view name, std::optional<representation_kind> encoding = {}, holder kind = {});

/// Of a user's type. The coordinator gives a client this lack for each type that its compilers refuse.
std::string model(const own_type& which, holder kind = {});
constexpr auto any_model = "*.model=*";
/// The same where the type has that construct. In a need, no `encoding` is the library's own.
std::string made_with(construct part, std::optional<representation_kind> encoding = {}, holder kind = {});
/// Of a user's type with a filter, or with `type_information`.
constexpr auto any_type_object = "*.type_object=true";

/// Of a late reader of TRANSIENT samples, and of their writer while it lives and after it has gone.
constexpr auto late_reader = "reader.replay=transient";
constexpr auto replay = "writer.replay=transient";
constexpr auto replay_after_end = "writer.replay=after_its_end";
constexpr auto any_replay = "*.replay=*";

std::string participant_lease(std::optional<duration> lease = {});

/// Of a secure participant: "on", and one for each setting that is not at its default, such as "payload encrypt".
std::string security(std::string_view setting = "*");
std::string carrier(carrier_kind which);
constexpr auto any_carrier = "participant.over=*";
/// Of the server, and of its clients.
constexpr auto discovery_server = "participant.discovery=server";

/// Of a `set` step, for each setting that it changes.
std::string change_of(std::string_view setting, holder kind = {});
/// Of an entity that is created again after its deletion.
constexpr auto recreation = "recreate";
/// Of a case with a link, or with other steps that a client performs. The client's capability `link` meets it, whatever
/// the driver.
constexpr auto link = "client.link";

/// Of every DDS case in a run without multicast.
constexpr auto unicast = "network.multicast=false";
/// Of a case whose verdict would be wrong if its writers wrote without pause from their creation.
constexpr auto scripted_writes = "writer.writes=scripted";
/// Of no case. The participants of a client that lacks it are not waited for, because nobody could recognise them.
constexpr auto user_data = "participant.user_data";
/// Of no case. Where a case leaves it open who starts the handshake, a client that lacks this answers one that has it.
constexpr auto first_in_handshake = "participant.handshake=first";
/// Of no case. With a client that lacks it, a case on `ShapeType` that names no representation runs in XCDR2.
constexpr auto xcdr1_shapes = "shapes.representation=xcdr1";

}  // namespace feature

/// One need for each setting that is not at its default.
std::vector<std::string> needs_of(const entity& subject);

/// The revision that brought what `need` asks for. Beyond `newest_features` for one that this build does not know.
int revision_of(std::string_view need);

/// A feature that a library does not have.
struct lack {
    std::string feature;
    std::string reason;
    /// The first version of the library that has it. Empty while there is none.
    std::string until;
};

/// The reason for each of `lacks` that holds for `version`, by its feature.
std::map<std::string, std::string> lacks_in(std::string_view version, const std::vector<lack>& lacks);

/// The leading numbers of a version such as `2.9.1+ds`.
std::vector<std::int64_t> version_numbers(std::string_view version);

}  // namespace iop
