#include "circuits/exploring/generating/settings.hpp"

#include <algorithm>

#include "support/text/field_text.hpp"

namespace iop {
namespace {

template <class Value>
std::string value_like(const Value& /*usual*/, bool is_timed, dice& luck) {
    if constexpr (named_enum<Value>) {
        return text_of(values_of<Value>().at(luck.below(values_of<Value>().size())));
    } else if constexpr (std::is_same_v<Value, bool>) {
        return text_of(luck.chance(50));
    } else if constexpr (std::is_same_v<Value, duration>) {
        return text_of(is_timed && luck.chance(50) ? short_span : luck.among<duration>({5ms, 10min, 10min, 2h, 2h}));
    } else if constexpr (std::is_same_v<Value, int>) {
        return text_of(luck.among<int>({1, 2, 3, 4, 100}));
    } else {
        return luck.among<std::string>({"", "a", "ab", "a,b", "*", "a*", "?b", "[ab]"});
    }
}

void vary_policy(const std::string& policy, std::vector<endpoint>& endpoints, bool is_timed, dice& luck) {
    const bool is_shared = luck.chance(65);
    for (const auto& row : qos_table()) {
        if (row.policy != policy || luck.chance(15)) continue;
        const auto common = random_value(row, is_timed, luck);
        for (auto& each : endpoints) {
            // A reader's own lifespan is no policy of the standard.
            if (!row.applies_to_a(each.is_writer()) || (policy == "LIFESPAN" && !each.is_writer())) continue;
            if (!is_shared && luck.chance(30)) continue;
            std::erase(each.spec.qos.library_defaults, policy);
            row.read(is_shared ? common : random_value(row, is_timed, luck), each.spec.qos);
        }
    }
}

}  // namespace

std::string random_value(const qos_row& row, bool is_timed, dice& luck) {
    std::string text;
    const qos_settings usual;
    for_each_member(usual, [&](const char* name, const auto& value) {
        if (name == row.name) text = value_like(value, is_timed, luck);
    });
    return text;
}

void vary_qos(std::vector<endpoint>& endpoints, bool is_timed, dice& luck) {
    // Without these, few scripts would show anything of history, durability or ownership.
    const bool is_durable = luck.chance(40);
    const bool is_exclusive = std::ranges::count_if(endpoints, &endpoint::is_writer) > 1 && luck.chance(50);
    for (auto& each : endpoints) {
        auto& qos = each.spec.qos;
        if (is_durable) qos.durability = durability_kind::transient_local;
        if (is_exclusive) qos.ownership = ownership_kind::exclusive;
        if (is_exclusive && each.is_writer()) qos.strength = static_cast<int>(luck.below(5));
        if (each.is_writer() && luck.chance(40)) qos.autodispose = false;
        if (luck.chance(55)) {
            qos.history = history_kind::keep_all;
        } else {
            qos.depth = luck.among<int>({1, 2, 3});
        }
        if (is_durable && each.is_writer() && luck.chance(80)) {
            qos.service_history = qos.history;
            qos.service_depth = qos.depth;
        }
    }
    static const auto policies = untouched_qos().library_defaults;
    for (auto left = luck.below(4); left > 0; --left) vary_policy(luck.among(policies), endpoints, is_timed, luck);
    if (is_timed && luck.chance(30))
        vary_policy(luck.among<std::string>({"LIFESPAN", "PARTITION"}), endpoints, true, luck);
}

}  // namespace iop
