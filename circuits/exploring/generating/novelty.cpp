#include "circuits/exploring/generating/novelty.hpp"

#include <algorithm>
#include <boost/container_hash/hash.hpp>
#include <set>
#include <utility>

#include "support/text/field_text.hpp"

namespace iop {

std::vector<std::size_t> novelty::slots_of(const draft& subject) {
    std::set<std::size_t> features;
    const auto add = [&](const std::string& one, const std::string& other) {
        features.insert(boost::hash_value(std::pair(one, other)));
    };
    for (const auto& each : subject.endpoints) {
        add("type", each.spec.type);
        for (const auto& setting : changed_fields(each.spec.qos)) add(name_of(each.spec.kind), setting);
    }
    std::string previous;
    for (const auto& each : subject.steps) {
        const auto& order = each.content.base;
        if (const auto* change = order.as<action::set>()) add("set", change->changes.begin()->first);
        if (!order.is<action::await, action::wait_for_acks>()) add(std::exchange(previous, order.name()), order.name());
    }
    std::vector<std::size_t> found;
    for (auto one = features.begin(); one != features.end(); ++one) {
        for (auto other = one; other != features.end(); ++other)
            found.push_back(boost::hash_value(std::pair(*one, *other)) % slots);
    }
    return found;
}

double novelty::of(const draft& candidate) const {
    const auto all = slots_of(candidate);
    const auto untried = std::ranges::count_if(all, [&](std::size_t slot) { return !tried_->test(slot); });
    return static_cast<double>(untried) / static_cast<double>(all.size());
}

void novelty::note(const draft& played) {
    for (const auto slot : slots_of(played)) tried_->set(slot);
}

}  // namespace iop
