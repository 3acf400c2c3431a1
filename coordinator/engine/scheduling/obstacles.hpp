#pragma once

#include "coordinator/engine/scheduling/invite_queue.hpp"
#include "coordinator/engine/scheduling/pair_chooser.hpp"

namespace iop {

struct lab_view {
    const pairing& pairs;
    const std::map<std::string, member>& members;
    const pair_chooser& paths;
    const engine_settings& settings;
};

/// Why the job's pair cannot play its case. Empty if it can.
std::vector<fault> obstacles_to(const job& task, const test_case& subject, const lab_view& lab);

}  // namespace iop
