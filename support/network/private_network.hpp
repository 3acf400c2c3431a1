#pragma once

namespace iop {

/// Of the one interface of a private network besides its loopback.
constexpr auto private_address = "192.0.2.1";

/// Gives this process, and all that it starts, a network of their own that leads nowhere. To be
/// called before any thread starts. Throws `std::system_error` where the system does not allow it.
void enter_private_network();

}  // namespace iop
