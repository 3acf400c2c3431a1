#pragma once

#include "circuits/model/test_case.hpp"

/// What the standard says of settings, apart from any script.
namespace iop::standard {

/// A deadline, a lease or a lifespan that is at least this long never runs out in a case that the model covers.
constexpr duration beyond_a_case = 15s;

struct match_verdict {
    enum class kind { matched, incompatible, apart, open };
    kind is = kind::open;
    std::vector<policy_id> conflicts;
};

/// `apart` is silence, for another topic, partition or type. It is `open` where the standard, or the model, does not
/// say what the two report.
match_verdict decide_match(const entity& writer, const entity& reader);

/// Whether the settings are consistent, and the model knows what each of them does.
bool is_covered(const entity& subject);

/// Whether an entity can hold that many changes of each instance without reaching its RESOURCE_LIMITS.
bool has_room(const qos_settings& qos, const std::vector<int>& changes_by_instance);

/// DDS 2.2.3, in the column "Changeable". Unset for a policy that the model has not been told of.
std::optional<bool> is_changeable(const std::string& policy);

bool has_key(const entity& subject);

}  // namespace iop::standard
