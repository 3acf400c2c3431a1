#pragma once

namespace iop {

/// Gives this process, and all that it starts, a loopback of their own with multicast, and no other interface. To be
/// called before any thread starts. Throws `std::system_error` where the system does not allow it.
void enter_private_network();

}  // namespace iop
