#pragma once

#include "circuits/model/evidence/history.hpp"
#include "circuits/model/outcome.hpp"

namespace iop {

/// What a defect does to an application, worst first.
IOP_ENUM(consequence, crash, wrong_data, lost_data, no_communication, missed_event, harmless)

/// "wrong data".
std::string label_of(consequence which);

/// Takes a space or a hyphen for the underscore. Throws `input_error`.
consequence consequence_named(std::string_view text);

/// The worst that findings with these codes can mean. A known issue may know better.
consequence consequence_of(const std::vector<std::string>& codes);

/// Whether no status, failed call or crash would tell an application that something is wrong.
bool is_silent(const history& observed);

}  // namespace iop
