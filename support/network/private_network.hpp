#pragma once

namespace iop {

/// A second address of that loopback, on which libraries and clients are willing to multicast.
constexpr auto private_address = "192.0.2.1";

/// Gives this process, and all that it starts, a loopback of their own with multicast, and no other interface. To be
/// called before any thread starts. Throws `std::system_error` where the system does not allow it.
void enter_private_network();

}  // namespace iop
