#include "coordinator/catalogue/hazards.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {

std::vector<std::string> hazards_in(const std::vector<own_type>& types, const std::vector<client_info>& libraries) {
    std::map<std::string, std::vector<std::string>> names_by_cause;
    const auto note = [&](const std::string& cause, const std::string& name) {
        if (auto& names = names_by_cause[cause]; std::ranges::count(names, name) == 0) names.push_back(name);
    };
    for (const auto& type : types) {
        for (const auto& each : type.declarations) {
            if ((each.kind == declared_kind::struct_ || each.kind == declared_kind::union_) &&
                each.extensibility == extensibility_kind::unstated)
                note(
                    "no extensibility annotation, which idlc takes as @final and Fast DDS-Gen 4 as @appendable; write "
                    "the one that you mean",
                    each.name);
        }
        for (const auto part : constructs_of(type)) {
            if (part == construct::long_key)
                note(
                    "a key that can be over 16 bytes long, so its hash is an MD5 sum, by which not every library can "
                    "dispose",
                    type.name);
            for (const auto& library : libraries) {
                if (const auto lack = first_lack(library, {feature::made_with(part, {}, entity_kind::writer)}))
                    note(fmt::format("{}, which {} {} lacks ({})", name_of(part), library.implementation,
                                     library.version, *lack),
                         type.name);
            }
        }
    }
    constexpr std::size_t most_named = 8;
    std::vector<std::string> lines;
    for (auto& [cause, names] : names_by_cause) {
        if (const auto more = std::ssize(names) - static_cast<std::ptrdiff_t>(most_named); more > 1) {
            names.resize(most_named);
            names.push_back(fmt::format("and {} more", more));
        }
        lines.push_back(fmt::format("{}: {}", cause, join(names, ", ")));
    }
    return lines;
}

}  // namespace iop
