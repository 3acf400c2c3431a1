#pragma once

#include <memory>
#include <span>

#include "client/drivers/dds_library.hpp"

namespace iop {

/// The whole of a driver's `main`. `open_library` is called before any thread starts, and after standard output has
/// been pointed at standard error.
[[noreturn]] void run_driver(std::span<char*> command_line, std::unique_ptr<dds_library> (*open_library)());

}  // namespace iop
