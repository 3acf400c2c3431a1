#pragma once

#include <csignal>
#include <string>
#include <vector>

#include "support/process/unique_fd.hpp"

namespace iop {

/// A new process, and the parent's non-blocking ends of its standard streams.
struct spawned_process {
    int pid = 0;
    unique_fd input;
    unique_fd output;
    unique_fd error_output;
};

/// A program that buffers its output to a pipe prints each line at once to a terminal.
enum class output_kind { pipe, terminal };

/// Starts a program as `child_process` describes. It gets `orphan_signal` when the calling thread ends.
spawned_process spawn(const std::vector<std::string>& command, const std::vector<std::string>& environment,
                      const std::string& working_folder, output_kind standard_output = output_kind::pipe,
                      int orphan_signal = SIGKILL);

}  // namespace iop
