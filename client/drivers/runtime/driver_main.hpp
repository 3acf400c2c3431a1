#pragma once

#include <cstdio>
#include <memory>
#include <span>

#include "client/drivers/runtime/dds_library.hpp"
#include "client/drivers/runtime/role_performer.hpp"

namespace iop {

/// What was the driver's standard output.
class driver_output {
  public:
    explicit driver_output(std::FILE* stream) : stream_(stream) {}

    void print(const std::string& text) const;
    /// Speaks the driver protocol until standard input ends.
    void serve(driver_definition driver) const;

  private:
    std::FILE* stream_;
};

/// Points standard output at standard error, calls `body`, and exits: with 2 if that threw `input_error`, and with 1
/// if it threw anything else.
[[noreturn]] void run_driver_program(std::span<char*> command_line,
                                     const std::function<void(const driver_output&)>& body);

/// The whole `main` of a driver that is an adapter. `open_library` is called before any thread starts.
[[noreturn]] void run_driver(std::span<char*> command_line, std::unique_ptr<dds_library> (*open_library)());

}  // namespace iop
