#include "coordinator/record/host_evidence.hpp"

#include "coordinator/record/trial.hpp"

namespace iop {

std::optional<std::string> find_host_cause(const trial& finished) { return find_starvation(finished.stalls); }

}  // namespace iop
