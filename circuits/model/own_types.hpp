#pragma once

#include "circuits/model/test_case.hpp"
#include "circuits/types/constructs.hpp"

/// What users' types mean for a case.
namespace iop {

enum class encoding_choice : std::uint8_t { named, unnamed };

/// Gives `spec` that type. ROS 2 describes no type in discovery, so for its interfaces neither does a driver.
/// An unnamed encoding is left to the library, as it is in a program that is not of ROS 2.
void adopt_type(entity& spec, own_type type, encoding_choice encoding);

/// Fits every `values` of a case with its whole script to its type, and gives each key's name the values of the key
/// members: those that are written with it, and for the others made-up ones. What does not fit becomes a flaw.
void settle_own_values(test_case& target);

/// Those of all its types, and of each writer's beside each reader's.
std::set<construct> constructs_of(const test_case& subject);

}  // namespace iop
