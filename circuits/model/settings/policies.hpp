#pragma once

#include <map>
#include <vector>

#include "circuits/model/settings/qos.hpp"

namespace iop {

/// One row of `IOP_QOS_TABLE`.
struct qos_row {
    enum class holder_kind { both, writer, reader };
    enum class rule_kind { none, at_least, at_most, equal };

    std::string name;
    std::string policy;
    holder_kind holder = holder_kind::both;
    rule_kind rule = rule_kind::none;
    int since = 1;
    std::string meaning;
    /// What may be written for it, such as "a duration".
    std::string values;

    std::string (*text)(const qos_settings& qos) = nullptr;
    /// Also takes the standard's spellings. Throws `input_error`.
    void (*read)(std::string_view text, qos_settings& qos) = nullptr;
    bool (*satisfies)(const qos_settings& offered, const qos_settings& requested) = nullptr;

    [[nodiscard]] bool applies_to_a(bool writer) const {
        return holder != (writer ? holder_kind::reader : holder_kind::writer);
    }
};

const std::vector<qos_row>& qos_table();

constexpr std::string_view library_default = "library_default";

/// As `row.read`, but it also takes `library_default` and a list of representations. Throws `input_error`.
void set_policy(const qos_row& row, std::string_view text, qos_settings& qos);
/// `qos` with the new values of a `set` step. Throws `input_error` for one that such an entity does not have.
qos_settings changed_qos(qos_settings qos, const std::map<std::string, std::string>& changes, bool of_writer);

/// With every policy left to the library.
qos_settings untouched_qos();
/// Throws `input_error` unless the table has it.
void require_policy(const std::string& policy);

/// The policies in which what a writer offers falls short of what a reader requests. The two match if there is none.
std::vector<policy_id> conflicts_between(const qos_settings& offered, const qos_settings& requested);

/// In capitals, as in the standard.
std::string policy_label(policy_id policy);

/// The table in Markdown.
std::string qos_reference();

}  // namespace iop
