#pragma once

#include <string>
#include <string_view>

namespace iop {

/// Our name for a value as people and the DDS standards spell it: `DDS_DEADLINE_QOS_POLICY_ID` and
/// `Best-Effort` become `deadline` and `best_effort`.
std::string plain_spelling(std::string_view text);

}  // namespace iop
