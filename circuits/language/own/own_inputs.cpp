#include "circuits/language/own/own_inputs.hpp"

#include "circuits/model/settings/policies.hpp"

namespace iop {

own_inputs::own_inputs(type_library types, std::filesystem::path folder)
    : types_(std::move(types)), folder_(std::move(folder)) {}

std::optional<own_type> own_inputs::find_type(const std::string& spelt) const {
    const auto name = join(split(spelt.substr(spelt.starts_with("::") ? 2 : 0), '/'), "::");
    return types_.find(name) == nullptr ? std::nullopt : std::optional(types_.type_named(name));
}

const qos_profile& own_inputs::qos_named(const std::string& name) {
    if (const auto known = profiles_.find(name); known != profiles_.end()) return known->second;
    if (lower_case(name) == library_default) return profiles_[name] = {untouched_qos(), untouched_qos()};
    const auto mark = std::min(name.rfind('#'), name.size());
    const auto file = folder_ / name.substr(0, mark);
    std::vector<std::string> presets{std::string(library_default)};
    for (const auto& [each, profile] : qos_presets()) {
        if (each == lower_case(name)) return profile;
        presets.push_back(each);
    }
    std::error_code ignored;
    if (name.find_first_of("./#") == std::string::npos && !std::filesystem::is_regular_file(file, ignored))
        throw input_error(unknown_name("QoS preset", name, presets));
    auto profile = read_qos_profile(load_xml(file), name.substr(std::min(mark + 1, name.size())), warnings_);
    return profiles_[name] = std::move(profile);
}

}  // namespace iop
