#pragma once

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <utility>

#include "client/drivers/runtime/dds_library.hpp"
#include "support/text/base64.hpp"
#include "tests/system/toy_dds/defects.hpp"
#include "tests/system/toy_dds/journal.hpp"

namespace iop::toy {

inline guid_bytes guid_of(std::int64_t id) {
    guid_bytes bytes{};
    for (std::size_t place = 0; place < sizeof id; ++place)
        bytes.at(place) = static_cast<std::uint8_t>(static_cast<std::uint64_t>(id) >> (8 * place));
    return bytes;
}

inline std::string instance_of(const notice& change, const entity& spec) {
    if (spec.type == "Keyless") return "";
    return has(defect::shortens_keys) ? change.key.substr(0, 8) : change.key;
}

inline duration now() {
    return std::chrono::duration_cast<duration>(std::chrono::system_clock::now().time_since_epoch());
}

/// Drops the oldest sample of an instance that has more than `depth`.
inline void keep_last(std::deque<notice>& changes, const std::string& instance, const entity& spec, int depth) {
    const auto is_its_sample = [&](const notice& each) {
        return each.is == notice_kind::wrote && instance_of(each, spec) == instance;
    };
    if (spec.qos.history == history_kind::keep_last && std::ranges::count_if(changes, is_its_sample) > depth)
        changes.erase(std::ranges::find_if(changes, is_its_sample));
}

/// What a reader holds.
class cache {
  public:
    /// `endpoints` has each that was ever announced, and must outlive it.
    cache(std::int64_t own, const std::map<std::int64_t, entity>& endpoints) : own_(own), endpoints_(endpoints) {}

    void add(const notice& change) {
        const auto& spec = endpoints_.at(own_);
        const bool is_misled = change.is == notice_kind::disposed && has(defect::disposes_last_written);
        const auto name = is_misled ? last_written_ : instance_of(change, spec);
        auto& target = instances_[name];
        target.writers.insert(change.from);
        const bool is_late =
            spec.qos.destination_order == destination_order_kind::by_source_timestamp && change.stamp < target.newest;
        if (is_owner(change.from, target) && !is_late) {
            target.newest = change.stamp;
            if (change.is == notice_kind::wrote) {
                add_sample(change, name, target);
            } else if (change.is == notice_kind::disposed || endpoints_.at(change.from).qos.autodispose) {
                if (target.state == instance_state::disposed && has(defect::crashes_on_second_dispose)) std::abort();
                target.become(instance_state::disposed);
            }
        }
        if (change.is == notice_kind::unregistered) release(change.from, target);
    }

    void lose(std::int64_t writer) {
        for (auto& [name, each] : instances_) {
            if (each.writers.contains(writer)) release(writer, each);
        }
    }

    void take(const sample_sink& sink) {
        for (const auto& each : std::exchange(samples_, {})) {
            const auto lifespan = endpoints_.at(each.from).qos.lifespan;
            if (now() - each.stamp > lifespan) continue;
            const auto payload = from_base64(each.payload);
            sink({.key = each.key,
                  .number = each.number,
                  .payload = payload,
                  .state = instances_.at(instance_of(each, endpoints_.at(own_))).state,
                  .source = guid_of(each.from)});
        }
        for (auto& [name, each] : instances_) {
            if (std::exchange(each.has_news, false)) sink({.key = name, .has_data = false, .state = each.state});
        }
    }

  private:
    struct instance {
        instance_state state = instance_state::alive;
        std::set<std::int64_t> writers;
        int strongest_ever = 0;
        duration newest{};
        std::optional<duration> last_passed;
        bool has_news = false;

        void become(instance_state next) { has_news = std::exchange(state, next) != next || has_news; }
    };

    bool is_owner(std::int64_t writer, instance& target) const {
        if (endpoints_.at(own_).qos.ownership == ownership_kind::shared) return true;
        const auto rank = [&](std::int64_t id) { return std::pair(endpoints_.at(id).qos.strength, id); };
        target.strongest_ever = std::max(target.strongest_ever, rank(writer).first);
        if (has(defect::owner_never_yields) && rank(writer).first < target.strongest_ever) return false;
        return std::ranges::max(target.writers, {}, rank) == writer;
    }

    void add_sample(const notice& change, const std::string& name, instance& target) {
        const auto& spec = endpoints_.at(own_);
        if (target.last_passed && now() - *target.last_passed < spec.qos.time_based_filter) return;
        if (target.state == instance_state::disposed && has(defect::stays_disposed)) return;
        target.last_passed = now();
        target.state = instance_state::alive;
        last_written_ = name;
        samples_.push_back(change);
        keep_last(samples_, name, spec, spec.qos.depth + (has(defect::keeps_one_too_many) ? 1 : 0));
    }

    static void release(std::int64_t writer, instance& target) {
        target.writers.erase(writer);
        if (target.state == instance_state::alive && (target.writers.empty() || has(defect::deserts_too_early)))
            target.become(instance_state::no_writers);
    }

    std::int64_t own_;
    const std::map<std::int64_t, entity>& endpoints_;
    std::deque<notice> samples_;
    std::map<std::string, instance> instances_;
    std::string last_written_;
};

}  // namespace iop::toy
