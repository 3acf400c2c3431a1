#pragma once

#include "circuits/model/client_info.hpp"

namespace iop {

/// The tables of `docs/writing-cases.md` in Markdown, by name. Throws `std::logic_error` if the language has a word
/// that `meanings.hpp` lacks, or the reverse.
string_map language_tables();

}  // namespace iop
