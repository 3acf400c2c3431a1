#pragma once

#include <vector>

#include "circuits/model/evidence/history.hpp"
#include "circuits/model/test_case.hpp"

// Starting a circuit's processes and participants costs far more than a small case does. So cases that allow it share
// one circuit, each on topics of its own, and are then judged one by one.
namespace iop {

constexpr std::size_t max_batch_size = 64;

/// One case that performs all of `members`, which share a transport. A wait that runs out, or an entity that is
/// refused, does not stop the others.
test_case merge_batch(const std::vector<test_case>& members);

/// Each member's part of what was observed. Faults, and what concerns a participant, go to all.
std::vector<history> split_batch(const history& observed, std::size_t members);

}  // namespace iop
