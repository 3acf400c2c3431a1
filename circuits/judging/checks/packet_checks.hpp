#pragma once

#include "circuits/model/test_case.hpp"

/// What the expectations about packets share with the diagnosis.
namespace iop {

/// With the standard's default for a policy that it leaves out.
std::string announced_value(const wire_announcement& said, const std::string& parameter, const endpoint& owner);

/// The first policy of matching that it gives otherwise than the case has set it, such as "reliability=best_effort in
/// place of reliable". Empty if there is none.
std::string misstatement_in(const wire_announcement& said, const endpoint& owner);

/// Whether a reader took a sample of `writer`.
bool has_delivered(const std::string& writer, const test_case& subject, const history& observed);

/// `found`, which rests on something being absent from the packets, or else why it cannot be known.
findings unless_packets_are_missing(finding found, const std::string& entity, const history& observed);

}  // namespace iop
