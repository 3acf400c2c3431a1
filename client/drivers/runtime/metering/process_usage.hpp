#pragma once

#include <ctime>
#include <fstream>
#include <string>

#include "support/text/duration.hpp"

namespace iop {

/// Of all threads, in user code and in the kernel.
inline duration own_processor_time() {
    timespec used{};
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &used);
    return std::chrono::duration_cast<duration>(used.tv_sec * 1s + used.tv_nsec * 1ns);
}

/// Not from `getrusage`, which begins with the size of the parent.
inline std::int64_t own_peak_bytes() {
    std::ifstream status("/proc/self/status");
    std::int64_t kilobytes = 0;
    for (std::string word; status >> word;) {
        if (word == "VmHWM:") status >> kilobytes;
    }
    return kilobytes * 1024;
}

}  // namespace iop
