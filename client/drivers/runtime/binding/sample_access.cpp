#include "client/drivers/runtime/binding/sample_access.hpp"

#include <algorithm>

#include "circuits/types/values/values.hpp"
#include "client/drivers/runtime/binding/value_walks.hpp"

namespace iop {

void sample_access::prepare(void* data) const {
    if (plan_.values.empty()) return;
    if (!plan_.model && !type_.has_values)
        throw input_error("the values of '" + plan_.id + "': the type " + plan_.type + " has no members for them");
    store_all(plan_.values, data);
}

void sample_access::store_all(const std::string& values, void* data) const try {
    store_values(type_.generated, values, data);
} catch (const input_error& cause) {
    throw input_error("the values of '" + plan_.id + "': " + cause.what());
}

void sample_access::store_own(const sample& value, void* data) const {
    const auto key = plan_.keys.find(std::string(value.key));
    if (key == plan_.keys.end()) throw input_error("'" + plan_.id + "' has no key '" + std::string(value.key) + "'");
    store_all(overlay(overlay(plan_.values, std::string(value.values)), key->second), data);
}

sample sample_access::load(void* data, bool has_data, std::chrono::nanoseconds timestamp) {
    if (plan_.model && plan_.traffic.metered) return {.has_data = has_data, .due_ns = timestamp.count()};
    auto taken = plan_.model ? sample{.key = "an unknown key", .number = number_in(timestamp)} : type_.load(data);
    taken.has_data = has_data;
    if (!plan_.model && !(type_.has_values && has_data)) return taken;
    values_ = load_values(type_.generated, data, plan_.model.has_value());
    taken.values = values_;
    const auto named = std::ranges::find_if(
        plan_.keys, [&](const auto& each) { return !find_difference(each.second, values_, true); });
    if (named != plan_.keys.end()) taken.key = named->first;
    return taken;
}

}  // namespace iop
