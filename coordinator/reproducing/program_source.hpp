#pragma once

#include "circuits/model/test_case.hpp"
#include "coordinator/reproducing/dialect.hpp"

namespace iop {

/// The files of one role's program.
struct program_source {
    /// The program's name. Its files are `<stem>_main.cpp` and `<stem>.idl`.
    std::string stem;
    std::string main;
    std::string idl;
    std::string cmake;
    /// In words: the expectations that it does not check, and the members that it does not fill.
    std::set<std::string> unchecked;
    std::set<std::string> unfilled;
};

/// Throws `input_error` for a library or a step that it cannot write.
program_source program_for(const test_case& subject, const role& part, const client_info& client);

}  // namespace iop
