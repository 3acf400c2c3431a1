#include "circuits/exploring/standard/qos_rules.hpp"

#include <algorithm>
#include <set>

#include "circuits/model/settings/policies.hpp"
#include "circuits/types/assignability.hpp"
#include "support/text/text.hpp"

namespace iop::standard {
namespace {

/// DDS 2.2.3.13: a pattern matches names, and never another pattern.
bool share_partition(const qos_settings& offered, const qos_settings& requested) {
    const auto names_in = [](const qos_settings& qos) {
        return qos.partition.empty() ? std::vector<std::string>{""} : qos.partition;
    };
    const auto is_pattern = [](const std::string& name) { return name.find_first_of("*?[") != std::string::npos; };
    for (const auto& one : names_in(offered)) {
        for (const auto& other : names_in(requested)) {
            if (is_pattern(one) ? !is_pattern(other) && matches_glob(one, other) : matches_glob(other, one))
                return true;
        }
    }
    return false;
}

/// Unset where that depends on settings or on types that the model does not have.
std::optional<bool> types_agree(const entity& writer, const entity& reader) {
    const auto registered = [](const entity& end) {
        return end.typing.type_name.empty() ? end.type : end.typing.type_name;
    };
    if (reader.typing.sets_consistency() || registered(writer) != registered(reader)) return std::nullopt;
    // Types that are not described are compared by name alone.
    const bool is_described = writer.typing.type_information != false && reader.typing.type_information != false;
    if (writer.model != reader.model && !is_described) return std::nullopt;
    if (writer.model && reader.model) return !why_unassignable(*reader.model, *writer.model);
    return writer.type == reader.type ? std::optional(true) : std::nullopt;
}

bool is_consistent(const qos_settings& qos) {
    const auto most_of_one = qos.max_samples_per_instance;
    if (qos.max_samples > 0 && (most_of_one == 0 || most_of_one > qos.max_samples)) return false;
    if (most_of_one > 0 && qos.history == history_kind::keep_last && qos.depth > most_of_one) return false;
    return qos.depth > 0 && qos.service_depth > 0 && qos.time_based_filter <= qos.deadline;
}

}  // namespace

match_verdict decide_match(const entity& writer, const entity& reader) {
    using enum match_verdict::kind;
    if (writer.topic != reader.topic || writer.domain != reader.domain) return {apart};
    const auto has_one_type = types_agree(writer, reader);
    const auto* encoding = "DATA_REPRESENTATION";
    if (!has_one_type || writer.qos.leaves(encoding) != reader.qos.leaves(encoding)) return {open};
    auto conflicts = conflicts_between(writer.qos, reader.qos);
    if (*has_one_type && share_partition(writer.qos, reader.qos))
        return {conflicts.empty() ? matched : incompatible, std::move(conflicts)};
    // A library may look at the QoS first, and report the conflict.
    return {conflicts.empty() ? apart : open};
}

bool is_covered(const entity& subject) {
    const auto& qos = subject.qos;
    bool runs_out = false;
    for_each_member(qos, [&]<class Value>(std::string_view name, const Value& value) {
        if constexpr (std::is_same_v<Value, duration>) {
            const bool is_modelled = name == "latency_budget" ||
                                     (value > 1s && (name == "max_blocking_time" ||
                                                     (name == "lifespan" && subject.kind == entity_kind::writer)));
            runs_out = runs_out || (!is_modelled && value > 0s && value < beyond_a_case);
        }
    });
    const bool leaves_only_encoding = std::ssize(qos.library_defaults) == (qos.leaves("DATA_REPRESENTATION") ? 1 : 0);
    // The timestamps of a user's type carry the numbers of its samples, and are up to 2 ms off.
    const bool has_true_order = !subject.model || qos.destination_order != destination_order_kind::by_source_timestamp;
    return has_true_order && !runs_out && leaves_only_encoding && is_consistent(qos) && subject.filter.empty() &&
           subject.key_filter.empty() && subject.read_period == 0s;
}

bool has_room(const qos_settings& qos, const std::vector<int>& changes_by_instance) {
    const auto is_within = [](std::int64_t count, int limit) { return limit == 0 || count <= limit; };
    std::int64_t total = 0;
    for (const auto changes : changes_by_instance) {
        const auto held = qos.history == history_kind::keep_last ? std::min(changes, qos.depth) : changes;
        if (!is_within(held, qos.max_samples_per_instance)) return false;
        total += held;
    }
    return is_within(total, qos.max_samples) && is_within(std::ssize(changes_by_instance), qos.max_instances);
}

std::optional<bool> is_changeable(const std::string& policy) {
    static const std::set<std::string> changeable{"DEADLINE",  "LATENCY_BUDGET",    "OWNERSHIP_STRENGTH",   "LIFESPAN",
                                                  "PARTITION", "TIME_BASED_FILTER", "WRITER_DATA_LIFECYCLE"};
    static const std::set<std::string> fixed{"RELIABILITY", "DURABILITY",      "DURABILITY_SERVICE",
                                             "HISTORY",     "RESOURCE_LIMITS", "OWNERSHIP",
                                             "LIVELINESS",  "PRESENTATION",    "DESTINATION_ORDER"};
    if (changeable.contains(policy)) return true;
    return fixed.contains(policy) ? std::optional(false) : std::nullopt;
}

bool has_key(const entity& subject) {
    return subject.model ? !subject.model->keys_of(subject.model->root()).empty() : subject.type != "Keyless";
}

}  // namespace iop::standard
