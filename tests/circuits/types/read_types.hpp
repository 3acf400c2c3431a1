#pragma once

#include "circuits/types/idl_printer.hpp"
#include "circuits/types/reading/idl_reader.hpp"
#include "tests/circuits/made_up.hpp"

namespace iop {

inline type_library library_of(const std::string& idl) {
    type_library library;
    read_idl("my.idl", idl, {}, library);
    return library;
}

inline own_type type_in(const std::string& idl, const std::string& name = "T") {
    return library_of(idl).type_named(name);
}

/// On one line.
inline std::string printed(const own_type& type) { return join(split(print_idl(type), '\n'), ""); }

}  // namespace iop
