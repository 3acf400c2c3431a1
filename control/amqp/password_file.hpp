#pragma once

#include <istream>
#include <string>

namespace iop {

/// The first line, as editors and shells save one: with any line end or none, and after a byte order mark in UTF-8,
/// UTF-16 or UTF-32, which all give UTF-8. Spaces are part of it. Empty if it is not in the encoding of its mark.
std::string read_password(std::istream& file);

}  // namespace iop
