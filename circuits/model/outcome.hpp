#pragma once

#include <array>
#include <string>
#include <vector>

#include "support/text/enum_names.hpp"

namespace iop {

enum class outcome_kind { pass, fail, error, unsupported, known_issue };
constexpr auto names_of(outcome_kind) { return std::array{"pass", "fail", "error", "unsupported", "known-issue"}; }

/// One discrepancy between what a case expects and what was observed.
struct finding {
    /// Stable, so that a known issue can name it: the entity, a dot and the kind, such as `writer.unexpected-match`.
    std::string code;
    std::string text;
    /// The evidence for a pass is missing, but nothing speaks against the library either.
    bool inconclusive = false;
};

using findings = std::vector<finding>;

inline findings no_evidence(const std::string& entity, std::string why) {
    return {{entity + ".no-evidence", std::move(why), true}};
}

struct verdict {
    outcome_kind outcome = outcome_kind::error;
    /// One line. Empty for a pass.
    std::string reason;
    findings found;
};

}  // namespace iop
