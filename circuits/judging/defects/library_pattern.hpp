#pragma once

#include "circuits/model/client_info.hpp"

namespace iop {

/// A library and a range of its versions, written `fastdds`, `fastdds 2.9` or `fastdds 2.0..2.14`.
struct library_pattern {
    /// Empty matches every library.
    std::string implementation;
    /// Both ends are included, each with all the versions that it is a prefix of. An empty one is open.
    std::vector<std::int64_t> lowest;
    std::vector<std::int64_t> highest;

    [[nodiscard]] bool matches(const client_info& client) const;
};

/// Throws `input_error`.
void read_text(std::string_view text, library_pattern& pattern);

}  // namespace iop
