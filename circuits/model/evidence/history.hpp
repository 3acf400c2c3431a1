#pragma once

#include <map>
#include <string>
#include <vector>

#include "circuits/model/evidence/observation.hpp"
#include "circuits/model/evidence/wire_evidence.hpp"

namespace iop {

/// Why a case did not run its course.
enum class fault_kind { error, declined, ignored_invite, crashed, hung };
constexpr auto names_of(fault_kind) { return std::array{"error", "declined", "ignored-invite", "crashed", "hung"}; }

struct fault {
    fault_kind kind = fault_kind::error;
    /// The role that it struck, if one.
    std::string role;
    std::string text;

    IOP_MEMBERS(fault, kind, role, text)
};

IOP_ENUM(mark_side, after_mark, before_mark)

/// All that happened in one case on one pair of clients. With the case, it is all that a verdict depends on.
struct history {
    /// Each entity's are in the order in which they were made.
    std::vector<observation> observations;
    std::vector<fault> faults;
    /// The end of each role's log, where it printed something.
    std::map<std::string, std::string> logs;
    /// By role, for those whose packets went through the link.
    std::map<std::string, link_counts> links;
    /// Set if packets were recorded, and the case either looks at them or did not pass.
    std::optional<wire_evidence> wire;

    /// One entity's observations of one event.
    [[nodiscard]] std::vector<const observation*> of(const std::string& entity, event_kind event) const;

    /// The sum of their counts.
    [[nodiscard]] std::int64_t total(const std::string& entity, event_kind event) const;

    /// One entity's observations of one event on one side of its last mark. Without a mark, all are after it.
    [[nodiscard]] std::vector<const observation*> around_mark(const std::string& entity, event_kind event,
                                                              mark_side when) const;

    /// The samples that count: those that `reader` took after its last mark.
    [[nodiscard]] std::vector<const observation*> samples_of(const std::string& reader) const;

    [[nodiscard]] link_counts all_links() const;

    IOP_MEMBERS(history, observations, faults, logs, links, wire)
};

/// Whether one of `runs`, which are `wrote` observations, holds `sample`. Both are from a `traced` history.
bool was_written(const observation& sample, const std::vector<const observation*>& runs);

}  // namespace iop
