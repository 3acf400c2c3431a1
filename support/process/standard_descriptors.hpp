#pragma once

#include <fcntl.h>
#include <unistd.h>

namespace iop {

/// A program's first call. A standard stream that is closed would give its number to the next file or socket, and
/// what is printed would go there. Such a stream now has no input, and still cannot be written.
inline void occupy_standard_descriptors() {
    for (const int number : {STDIN_FILENO, STDOUT_FILENO, STDERR_FILENO}) {
        if (fcntl(number, F_GETFD) < 0) open("/dev/null", O_RDONLY);
    }
}

}  // namespace iop
