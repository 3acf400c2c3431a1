#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "circuits/model/client_info.hpp"

/// A role's entities as the flags of a vendor's `shape_main` program.
namespace iop::shapemain {

/// What differs between the releases of the program.
struct dialect {
    duration deadline_unit = 1ms;
    /// What `-h` printed, which names the flags that came after 2024 if the program has them.
    std::string help;
};

/// Reads what `-h` printed. Throws `input_error` unless that is the help of a program that we can drive.
dialect dialect_of(std::string_view help);

/// All that no flag expresses, as a driver's `lacks`.
string_map lacks();

/// Whether a program can do that step in some script.
bool is_playable(const step& order);

/// The flags that make the program be `subject`, one of the entities of `plan`. Throws `role_declined` for a value
/// that they cannot express.
std::vector<std::string> flags_for(const entity& subject, const role& plan, const dialect& spoken);

}  // namespace iop::shapemain
