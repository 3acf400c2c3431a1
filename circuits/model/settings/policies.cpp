#include "circuits/model/settings/policies.hpp"

#include <fmt/format.h>

#include <fmt/ranges.h>
#include <algorithm>
#include <ranges>
#include <set>

#include "support/text/field_text.hpp"

namespace iop {
namespace {

using rule_kind = qos_row::rule_kind;

/// Makes `reliable` of `RELIABLE_RELIABILITY_QOS`. The standard writes a policy's name with and without underscores.
std::string without_policy_name(std::string_view text) {
    auto name = plain_spelling(text);
    for (const auto& row : qos_table()) {
        auto joined = lower_case(row.policy);
        std::erase(joined, '_');
        for (const auto& suffix : {"_" + lower_case(row.policy), "_" + joined}) {
            if (name.ends_with(suffix)) return name.substr(0, name.size() - suffix.size());
        }
    }
    return name;
}

template <class Value, Value qos_settings::*Member, rule_kind Rule>
qos_row with_access(qos_row row) {
    row.values = values_text<Value>();
    row.text = [](const qos_settings& qos) { return text_of(qos.*Member); };
    row.read = [](std::string_view text, qos_settings& qos) {
        read_text(named_enum<Value> ? without_policy_name(text) : text, qos.*Member);
    };
    row.satisfies = [](const qos_settings& offered, const qos_settings& requested) {
        if constexpr (Rule == rule_kind::at_least) return offered.*Member >= requested.*Member;
        if constexpr (Rule == rule_kind::at_most) return offered.*Member <= requested.*Member;
        return Rule == rule_kind::none || offered.*Member == requested.*Member;
    };
    return row;
}

}  // namespace

const std::vector<qos_row>& qos_table() {
#define IOP_ROW(name, type, initial, policy, holder, rule, since, meaning) \
    with_access<type, &qos_settings::name, rule_kind::rule>(               \
        {#name, #policy, qos_row::holder_kind::holder, rule_kind::rule, since, meaning}),
    static const std::vector<qos_row> rows{IOP_QOS_TABLE(IOP_ROW)};
#undef IOP_ROW
    return rows;
}

bool qos_settings::leaves(std::string_view policy) const { return std::ranges::count(library_defaults, policy) > 0; }

void qos_settings::leave(const std::string& policy) {
    if (!leaves(policy)) library_defaults.insert(std::ranges::lower_bound(library_defaults, policy), policy);
}

void set_policy(const qos_row& row, std::string_view text, qos_settings& qos) {
    if (lower_case(trim(text)) == library_default) {
        for (const auto& each : qos_table()) {
            if (each.policy == row.policy) each.read(each.text({}), qos);
        }
        if (row.name == "library_defaults")
            qos = untouched_qos();
        else
            qos.leave(row.policy);
        return;
    }
    std::erase(qos.library_defaults, row.policy);
    if (row.name != "representation" || trim(text).empty()) return row.read(text, qos);
    std::set<representation_kind> listed;
    const auto kinds = split(text, ',');
    for (const auto& each : std::views::reverse(kinds)) {
        row.read(each, qos);
        listed.insert(qos.representation);
    }
    qos.both_representations = listed.size() > 1;
}

qos_settings changed_qos(qos_settings qos, const std::map<std::string, std::string>& changes, bool of_writer) {
    for (const auto& [name, text] : changes) {
        const auto row = std::ranges::find(qos_table(), name, &qos_row::name);
        if (row == qos_table().end() || !row->applies_to_a(of_writer) || row->name == "library_defaults")
            throw input_error(
                printable(fmt::format("a {} has no '{:.60}' to set", of_writer ? "writer" : "reader", name)));
        row->read(text, qos);
        std::erase(qos.library_defaults, row->policy);
    }
    return qos;
}

qos_settings untouched_qos() {
    qos_settings qos;
    for (const auto& row : qos_table()) {
        if (row.name != "library_defaults") qos.leave(row.policy);
    }
    return qos;
}

void require_policy(const std::string& policy) {
    static const auto all = untouched_qos();
    if (!all.leaves(policy)) throw input_error(unknown_name("policy", policy, all.library_defaults));
}

std::vector<policy_id> conflicts_between(const qos_settings& offered, const qos_settings& requested) {
    std::vector<policy_id> conflicts;
    for (const auto& row : qos_table()) {
        if (row.satisfies(offered, requested) || offered.leaves(row.policy) || requested.leaves(row.policy)) continue;
        if (row.name == "representation" && requested.both_representations) continue;
        const auto policy = enum_named<policy_id>(lower_case(row.policy));
        if (std::ranges::count(conflicts, policy) == 0) conflicts.push_back(policy);
    }
    return conflicts;
}

std::string policy_label(policy_id policy) {
    auto label = name_of(policy);
    for (auto& c : label) c = c == '_' ? c : static_cast<char>(c - 'a' + 'A');
    return label;
}

std::string qos_reference() {
    constexpr std::array holders{"Both", "Writer", "Reader"};
    constexpr std::array rules{"", "At least the request", "At most the request", "Equal to the request"};
    std::string table =
        "| Attribute | Policy | Of | Values | Default | The offer must be | Meaning |\n|---|---|---|---|---|---|---|\n";
    for (const auto& row : qos_table()) {
        const auto initial = row.text({});
        table += fmt::format("| `{}` | {} | {} | {} | {} | {} | {} |\n", row.name, row.policy,
                             holders.at(static_cast<std::size_t>(row.holder)), row.values,
                             initial.empty() ? "" : "`" + initial + "`", rules.at(static_cast<std::size_t>(row.rule)),
                             row.meaning);
    }
    return table;
}

}  // namespace iop
