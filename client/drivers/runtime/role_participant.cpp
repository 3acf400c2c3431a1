#include "client/drivers/runtime/role_participant.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {
namespace {

constexpr std::string_view user_data_prefix = "iop:";

bool has(const role& plan, bool vendor_settings::*setting) {
    return std::ranges::any_of(plan.entities, [&](const entity& each) { return each.vendor.*setting; });
}

}  // namespace

role_participant::role_participant(dds_library& library, const role& plan, const participant_plan& own,
                                   observation_log& log)
    : plan_(plan),
      domain_(own.domain),
      circuit_prefix_(fmt::format("{}{}:", user_data_prefix, plan.circuit)),
      log_(log),
      credentials_(own.security),
      dds_(library.create_participant(
          {.domain = own.domain,
           .user_data = circuit_prefix_ + plan.name,
           .network = plan.network,
           .lease = own.lease,
           .shared_memory = plan.shares_memory(),
           .describes_types = std::ranges::any_of(plan.entities,
                                                  [](const entity& each) {
                                                      return each.typing.type_information.value_or(each.model ||
                                                                                                   each.vendor.stock);
                                                  }),
           .stock = has(plan, &vendor_settings::stock),
           .key_hashes = has(plan, &vendor_settings::key_hashes),
           .security = credentials_ ? &*credentials_ : nullptr,
           .discovery = own.discovery},
          *this)) {}

void role_participant::watch_for_counterparts(const entity& subject) {
    const auto other_kind = subject.kind == entity_kind::writer ? entity_kind::reader : entity_kind::writer;
    const std::scoped_lock lock(mutex_);
    auto& known = counterparts_[{other_kind, subject.topic}];
    if (std::ranges::count(known.watchers, subject.id) == 0) known.watchers.push_back(subject.id);
    for (int i = 0; i < known.discovered; ++i) log_.record({.entity = subject.id, .event = event_kind::discovered});
}

void role_participant::on_participant(std::string_view user_data, std::string_view guid) {
    if (!user_data.starts_with(user_data_prefix)) {
        log_.record({.event = event_kind::foreign_participant,
                     .details = seen::note{fmt::format("domain {}, {}", domain_, guid)}});
        return;
    }
    if (!user_data.starts_with(circuit_prefix_)) return;
    const std::string name(user_data.substr(circuit_prefix_.size()));
    const std::scoped_lock lock(mutex_);
    if (name != plan_.name && peers_.insert(name).second) {
        log_.record({.event = event_kind::peer_joined, .details = seen::note{name, domain_}});
    }
}

void role_participant::on_endpoint(entity_kind kind, std::string_view topic) {
    const std::scoped_lock lock(mutex_);
    auto& known = counterparts_[{kind, std::string(topic)}];
    ++known.discovered;
    for (const auto& id : known.watchers) log_.record({.entity = id, .event = event_kind::discovered});
}

}  // namespace iop
