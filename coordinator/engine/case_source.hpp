#pragma once

#include <algorithm>
#include <iterator>

#include "circuits/judging/trial.hpp"

namespace iop {

/// Where a run's cases come from. By itself it is a fixed list. One that is derived from it can follow a trial with
/// further cases, and the run ends when nothing is left to run and it has no more.
class case_source {
  public:
    explicit case_source(std::vector<case_recipe> first) : cases_(std::move(first)) {}
    virtual ~case_source() = default;

    /// All that it has given so far. A case's position in the run is its index.
    [[nodiscard]] const std::vector<case_recipe>& cases() const { return cases_; }

    /// Adds the cases that have become ready, and returns whether there are any.
    bool pull() {
        auto ready = next_cases();
        std::ranges::move(ready, std::back_inserter(cases_));
        return !ready.empty();
    }

    virtual void on_trial(const trial& /*finished*/) {}

  private:
    virtual std::vector<case_recipe> next_cases() { return {}; }

    std::vector<case_recipe> cases_;
};

}  // namespace iop
