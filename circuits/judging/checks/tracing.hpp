#pragma once

#include "circuits/model/test_case.hpp"

namespace iop {

bool is_primer(const observation& seen);

/// The history as the checks read it. It has no primers, and in place of a GUID an observation has the id of the
/// endpoint with that GUID, or nothing if none is known to have it. A sample
/// whose library names no writer gets the id of the only one that could have sent it, if there is just one.
history traced(const test_case& subject, const history& observed);

/// Tells which writers on the topic of `reader` wrote a sample.
class possible_writers {
  public:
    /// `observed` must outlive it.
    possible_writers(const endpoint& reader, const test_case& subject, const history& observed);

    [[nodiscard]] std::vector<std::string> of(const observation& sample) const;

  private:
    std::map<std::string, std::vector<const observation*>> runs_;
};

}  // namespace iop
