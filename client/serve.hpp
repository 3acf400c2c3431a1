#pragma once

#include "client/client_options.hpp"

namespace iop {

/// Serves runs until it is told to stop. Throws `std::runtime_error` when it ends for any other reason.
void serve(const client_options& options);

}  // namespace iop
