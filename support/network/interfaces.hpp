#pragma once

#include <string>

namespace iop {

/// The environment variable that stands in for a client's `--interface`.
constexpr auto interface_variable = "IOP_INTERFACE";

/// The address of the interface of this host that has the name, or the address, `wanted`. By name it is that of IPv4,
/// if there is one. Throws `std::invalid_argument` with the interfaces that there are.
std::string address_of_interface(const std::string& wanted);

/// `address` if it is of the family asked for, and else the first such address of its interface. Empty if it has none.
std::string address_beside(const std::string& address, bool of_ipv6);

}  // namespace iop
