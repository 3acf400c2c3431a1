#pragma once

#include <set>
#include <tuple>

#include "coordinator/record/result.hpp"

namespace iop {

/// Chooses the results that are played again with a cure: the first of each known failure on each pair, and all of
/// `stock`, because the answer rests on those.
class cure_picker {
  public:
    explicit cure_picker(std::size_t most) : left_(most) {}

    std::optional<cured_case> pick(const run_summary& run, const result& judged, const test_case& subject);

  private:
    std::size_t left_;
    std::set<std::tuple<std::string, std::string, std::string>> tried_;
};

}  // namespace iop
