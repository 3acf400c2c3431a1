#pragma once

#include <stdexcept>

namespace iop {

/// Input from a user or a peer that cannot be used. The text names the cause and is fit to show as it is.
class input_error : public std::runtime_error {
  public:
    using std::runtime_error::runtime_error;
};

}  // namespace iop
