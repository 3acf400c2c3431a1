#pragma once

#include "coordinator/engine/scheduling/obstacles.hpp"

namespace iop {

/// A job whose case has been read.
struct prepared_job {
    job task;
    applied_parameters parameters;
    bool is_recorded = false;
    bool can_be_recorded = false;
};

struct preparation {
    prepared_job prepared;
    test_case subject;
    /// Why it cannot run. Empty if it can.
    std::vector<fault> obstacles;
};

/// Makes the job's case for its pair, and decides whether its packets are recorded.
preparation prepare(const job& task, const case_recipe& source, const lab_view& lab, engine_io& io);

fault set_up_fault(const input_error& cause);

}  // namespace iop
