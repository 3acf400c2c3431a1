#include "coordinator/reproducing/dialect.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cctype>

#include "circuits/model/settings/policies.hpp"

namespace iop {

string_map statuses_of(const end_source& end) {
    using enum event_kind;
    const bool writes = end.spec.kind == entity_kind::writer;
    const std::string stance = writes ? "offered" : "requested";
    const std::string match = writes ? "publication_matched" : "subscription_matched";
    string_map notes;
    const auto read = [&](event_kind event, const std::string& status,
                          const std::string& change = "total_count_change") {
        if (end.events.contains(event))
            notes[status] += fmt::format("        steps::note_change({}, \"{}\", {}.{});\n", literal(end.spec.id),
                                         name_of(event), status, change);
    };
    read(matched, match);
    read(unmatched, match, "total_count_change - " + match + ".current_count_change");
    read(incompatible, stance + "_incompatible_qos");
    read(deadline_missed, stance + "_deadline_missed");
    read(alive, "liveliness_changed", "alive_count_change");
    read(not_alive, "liveliness_changed", "not_alive_count_change");
    for (const auto event : {liveliness_lost, sample_lost, sample_rejected, inconsistent_topic})
        read(event, name_of(event));
    return notes;
}

credentials credential_uris(const std::string& stem) {
    const auto own = "file://credentials/" + stem;
    const auto* authority = "file://credentials/authority.pem";
    return {authority,
            own + ".pem",
            own + ".key",
            authority,
            "file://credentials/governance.p7s",
            own + ".permissions.p7s"};
}

std::string literal(std::string_view text) {
    std::string quoted = "\"";
    for (const char each : text) {
        if (each == '"' || each == '\\') quoted += '\\';
        quoted += each >= ' ' && each <= '~' ? std::string(1, each)
                                             : fmt::format("\\{:03o}", static_cast<unsigned char>(each));
    }
    return quoted + '"';
}

std::string literal(duration length) {
    if (length % 1s == 0s) return fmt::format("{}s", length / 1s);
    return length % 1ms == 0s ? fmt::format("{}ms", length / 1ms) : fmt::format("{}us", length / 1us);
}

bool sets_policy(const qos_settings& qos, std::string_view policy) {
    return !qos.leaves(policy) && std::ranges::any_of(qos_table(), [&](const qos_row& row) {
        return row.policy == policy && row.text(qos) != row.text({});
    });
}

std::string identifier_for(std::string name) {
    std::ranges::replace_if(
        name, [](unsigned char each) { return std::isalnum(each) == 0; }, '_');
    return name;
}

std::string upper_case(std::string text) {
    std::ranges::transform(text, text.begin(),
                           [](unsigned char each) { return static_cast<char>(std::toupper(each)); });
    return text;
}

}  // namespace iop
