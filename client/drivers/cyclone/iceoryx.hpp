#pragma once

#include <cstddef>
#include <string>

/// Cyclone's shared memory, which needs a daemon of iceoryx. That has fixed names in /tmp and /dev/shm, so each
/// circuit's gets a mount namespace in which both are its own. They go with the circuit's last process on the host.
namespace iop::cyclone {

/// Moves this process, which must have one thread, into that namespace, and starts the daemon if it is the first.
/// Throws `std::runtime_error`.
void join_iceoryx(const std::string& circuit, std::size_t largest_sample);

/// What Cyclone's configuration needs then. Empty before.
const std::string& iceoryx_configuration();

}  // namespace iop::cyclone
