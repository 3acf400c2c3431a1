#pragma once

#include <string>

namespace iop {

/// The environment variable that stands in for a client's `--interface`.
constexpr auto interface_variable = "IOP_INTERFACE";

/// The IPv4 address of the interface of this host that has the name, or the address, `wanted`. Throws
/// `std::invalid_argument` with the interfaces that there are.
std::string address_of_interface(const std::string& wanted);

}  // namespace iop
