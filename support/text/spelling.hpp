#pragma once

#include <string>
#include <string_view>

namespace iop {

/// Our name for a value as people and the DDS standards spell it: `RELIABLE_RELIABILITY_QOS`,
/// `DDS_KEEP_ALL_HISTORY_QOS` and `Best-Effort` become `reliable`, `keep_all` and `best_effort`.
std::string plain_spelling(std::string_view text);

}  // namespace iop
