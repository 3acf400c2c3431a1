#include "circuits/language/life_order.hpp"

#include <fmt/core.h>

namespace iop {
namespace {

void refuse_if(bool is_wrong, const step& next, std::string_view complaint) {
    if (is_wrong) throw input_error(fmt::format(fmt::runtime(complaint), next.entity));
}

}  // namespace

void life_order::forget(auto is_gone) {
    for (const auto& each : context_.endpoints) {
        if (is_gone(each)) used_.erase(each.spec.id);
    }
}

void life_order::note(const step& next, const endpoint& subject) {
    note_process(next, subject);
    if (next.is_about_process() && !next.is<action::participant_call>()) return;
    note_participant(next, subject);
    if (next.is_about_process()) return;
    const bool is_new = used_.insert(next.entity).second;
    if (next.is<action::create>()) {
        const bool was_deleted = deleted_.erase(next.entity) > 0;
        refuse_if(!is_new && !was_deleted, next, "'{}' is created after an earlier step has used or created it");
    }
    refuse_if(deleted_.contains(next.entity), next, "'{}' has been deleted");
    if (next.is<action::delete_>()) deleted_.insert(next.entity);
}

void life_order::note_process(const step& next, const endpoint& subject) {
    if (next.is<action::respawn>()) {
        refuse_if(killed_.erase(subject.role) == 0, next, "the process of '{}' is alive; <kill> it first");
        std::erase_if(deleted_participants_, [&](const participant_key& each) { return each.first == subject.role; });
        for (const auto& each : context_.endpoints) {
            if (each.role == subject.role) used_participants_.emplace(each.role, each.spec.domain);
        }
        return forget([&](const endpoint& each) { return each.role == subject.role; });
    }
    refuse_if(is_killed(subject), next, "the process of '{}' has been killed; name another entity, or <respawn> it");
    if (next.is<action::thaw>())
        return refuse_if(frozen_.erase(subject.role) == 0, next, "the process of '{}' is not frozen");
    refuse_if(is_frozen(subject) && !next.is<action::link_call>(), next,
              "the process of '{}' is frozen; name another entity, or <thaw> it");
    if (next.is<action::kill>()) killed_.insert(subject.role);
    if (next.is<action::freeze>() && !next.as<action::freeze>()->lasts) frozen_.insert(subject.role);
}

void life_order::note_participant(const step& next, const endpoint& subject) {
    const participant_key key(subject.role, subject.spec.domain);
    const bool is_new = used_participants_.insert(key).second;
    if (next.is<action::start_participant>()) {
        const bool was_deleted = deleted_participants_.erase(key) > 0;
        refuse_if(!is_new && !was_deleted, next,
                  "the participant of '{}' is started after an earlier step has used it");
        return forget([&](const endpoint& each) { return participant_key(each.role, each.spec.domain) == key; });
    }
    refuse_if(deleted_participants_.contains(key), next, "the participant of '{}' has been deleted");
    if (next.is<action::delete_participant>()) deleted_participants_.insert(key);
}

}  // namespace iop
