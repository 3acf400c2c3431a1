#include "circuits/model/lifecycle.hpp"

#include <algorithm>
#include <set>
#include <span>
#include <utility>

#include "circuits/model/script.hpp"

namespace iop {
namespace {

/// Whether `order`, which is about a process or a participant, is about that of `member`.
bool strikes(const step& order, const endpoint& member, const test_case& subject) {
    const auto& named = subject.endpoint_named(order.entity);
    return named.role == member.role &&
           (!order.is<action::participant_call>() || named.spec.domain == member.spec.domain);
}

/// The endpoints whose next step of their own creates them.
std::set<std::string> created_in(std::span<const stage> later) {
    std::set<std::string> used;
    std::set<std::string> created;
    for (const auto& steps : later) {
        for (const auto& each : steps) {
            if (!each.base.is_about_process() && used.insert(each.base.entity).second && each.base.is<action::create>())
                created.insert(each.base.entity);
        }
    }
    return created;
}

class match_waits {
  public:
    explicit match_waits(const test_case& subject) : subject_(subject) {
        for (const auto* each : subject.steps<action::set>()) {
            if (each->as<action::set>()->changes.contains("partition")) partitions_[each->entity];
        }
        for (auto& [id, names] : partitions_) names = subject.endpoint_named(id).spec.qos.partition;
    }

    void append_to(stage& current) {
        for (const auto& each : current) follow(each.base);
        if (!std::exchange(has_news_, false) && affected_.empty()) return;
        for (const auto& each : subject_.expectations) {
            if (each.is<expected::matched, expected::incompatible>()) review(*each.as<expected::of_match>());
        }
        if (!cut_off_.empty() || !frozen_.empty() || lacks_its_server()) return;
        for (const auto& each : subject_.endpoints) {
            const auto& id = each.spec.id;
            if (affected_.contains(id) && alive_.contains(id))
                current.push_back(
                    {.base = {action::await{event_kind::decided, decisions_[id]}, id}, .is_implicit = true});
        }
        affected_.clear();
    }

  private:
    void follow(const step& order) {
        has_news_ = has_news_ || order.is<action::create, action::set>();
        if (order.is<action::create>()) alive_.insert(order.entity);
        if (order.is<action::delete_>()) end(order.entity);
        if (const auto* change = order.as<action::set>(); change != nullptr && change->changes.contains("partition")) {
            partitions_[order.entity] = split(change->changes.at("partition"), ',');
            std::erase_if(met_, [&](const auto& pair) { return !share_partition(pair.first, pair.second); });
        }
        if (!order.is_about_process()) return;
        for (const auto& each : subject_.endpoints) {
            if (!order.is<action::kill, action::delete_participant>() || !strikes(order, each, subject_)) continue;
            end(each.spec.id);
            // A new process counts from zero.
            if (order.is<action::kill>()) decisions_.erase(each.spec.id);
        }
        const auto& role = subject_.endpoint_named(order.entity).role;
        const auto* drop = order.as<action::drop>();
        if ((order.is<action::cut>() && !order.as<action::cut>()->lasts) ||
            (drop != nullptr && drop->what == aim::discovery && !drop->times))
            cut_off_.insert(role);
        if (order.is<action::mend>()) cut_off_.erase(role);
        if (order.is<action::freeze>() && !order.as<action::freeze>()->lasts) frozen_.insert(role);
        if (order.is<action::thaw>()) frozen_.erase(role);
    }

    [[nodiscard]] bool lacks_its_server() const {
        const auto* server = subject_.discovery_server();
        return server != nullptr && std::ranges::none_of(subject_.endpoints, [&](const endpoint& each) {
                   return each.role == server->role && alive_.contains(each.spec.id);
               });
    }

    void end(const std::string& id) {
        alive_.erase(id);
        std::erase_if(met_, [&](const auto& pair) { return pair.first == id || pair.second == id; });
    }

    /// A pair that changes no partition is the case's to get right.
    [[nodiscard]] bool share_partition(const std::string& writer, const std::string& reader) const {
        if (!partitions_.contains(writer) && !partitions_.contains(reader)) return true;
        const auto names_of = [&](const std::string& id) {
            const auto names =
                partitions_.contains(id) ? partitions_.at(id) : subject_.endpoint_named(id).spec.qos.partition;
            return names.empty() ? std::vector<std::string>{""} : names;
        };
        const auto offered = names_of(writer);
        const auto requested = names_of(reader);
        return std::ranges::any_of(offered, [&](const std::string& each) { return matches_any(requested, each); }) ||
               std::ranges::any_of(requested, [&](const std::string& each) { return matches_any(offered, each); });
    }

    void review(const expected::of_match& pair) {
        if (!alive_.contains(pair.writer) || !alive_.contains(pair.reader)) return;
        if (!share_partition(pair.writer, pair.reader) || !met_.emplace(pair.writer, pair.reader).second) return;
        ++decisions_[pair.writer];
        ++decisions_[pair.reader];
        affected_.insert({pair.writer, pair.reader});
    }

    const test_case& subject_;
    std::set<std::string> alive_;
    std::set<std::pair<std::string, std::string>> met_;
    std::map<std::string, std::int64_t> decisions_;
    std::set<std::string> affected_;
    /// Of the endpoints that change theirs.
    std::map<std::string, std::vector<std::string>> partitions_;
    /// Roles.
    std::set<std::string> cut_off_;
    std::set<std::string> frozen_;
    bool has_news_ = false;
};

}  // namespace

bool starts_late(const endpoint& member, const test_case& subject, const std::vector<stage>& script) {
    for (const auto& steps : script) {
        for (const auto& each : steps) {
            if (each.base.is<action::participant_call>() && strikes(each.base, member, subject))
                return each.base.is<action::start_participant>();
        }
    }
    return false;
}

void add_creations(test_case& target) {
    const auto own = std::exchange(target.script, {});
    std::set<std::string> deleted;
    const auto creations = [&](std::size_t next, auto is_meant) {
        const auto later = created_in(std::span(own).subspan(next));
        stage steps;
        for (const auto& each : target.endpoints) {
            if (later.contains(each.spec.id) || deleted.contains(each.spec.id) || !is_meant(each)) continue;
            steps.emplace_back(step_of(each, action::create{})).is_implicit = true;
        }
        return steps;
    };
    target.script.push_back(creations(0, [&](const endpoint& each) { return !starts_late(each, target, own); }));
    for (std::size_t index = 0; index < own.size(); ++index) {
        std::vector<const step*> starts;
        for (const auto& each : own[index]) {
            if (each.base.is<action::delete_>()) deleted.insert(each.base.entity);
            if (each.base.is<action::create>()) deleted.erase(each.base.entity);
            if (each.base.is<action::respawn, action::start_participant>()) starts.push_back(&each.base);
        }
        target.script.push_back(own[index]);
        if (starts.empty()) continue;
        auto added = creations(index + 1, [&](const endpoint& each) {
            return std::ranges::any_of(starts, [&](const step* start) { return strikes(*start, each, target); });
        });
        if (!added.empty()) target.script.push_back(std::move(added));
    }
}

void add_match_waits(test_case& target) {
    match_waits waits(target);
    for (auto& steps : target.script) waits.append_to(steps);
}

}  // namespace iop
