#pragma once

#include "circuits/language/suite.hpp"

namespace iop {

constexpr auto own_types_name = "own-types";

/// The command line's `--types`, `-I`, `--reader-types` and `--qos`.
struct own_selection {
    std::vector<std::string> types;
    std::vector<std::string> include_folders;
    std::vector<std::string> reader_types;
    std::vector<std::string> qos;

    bool operator==(const own_selection&) const = default;

    [[nodiscard]] type_sources sources() const { return {types, include_folders}; }

    IOP_MEMBERS(own_selection, types, include_folders, reader_types, qos)
};

/// The cases that `docs/own-types.md` lists, for each type that a topic can have. A mistake in a file becomes a case
/// with that flaw. Throws `input_error` if there is neither a type nor a mistake, and for a QoS that cannot be used.
suite own_types_suite(const own_selection& wanted);

}  // namespace iop
