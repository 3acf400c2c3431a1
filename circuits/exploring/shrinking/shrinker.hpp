#pragma once

#include "circuits/exploring/shrinking/reductions.hpp"

namespace iop {

/// A draft, and the case that it stands for.
struct realised_draft {
    draft source;
    test_case subject;
};

/// Makes a failing case smaller, in rounds whose cases can be played side by side. One round tries each reduction by
/// itself, and the next those together that kept the failure.
class shrinker {
  public:
    /// It proposes only cases that `may_play`.
    shrinker(realised_draft failing, std::function<bool(const test_case&)> may_play);

    /// Ends the round before. Empty once no reduction keeps the failure.
    const std::vector<realised_draft>& next_round();
    /// That case of the round has failed in the same way.
    void confirm(std::size_t index) { confirmed_.push_back(index); }
    /// From here on it also takes members out of types, each of which then has to be compiled.
    void include_types() { includes_types_ = true; }

    [[nodiscard]] const realised_draft& smallest() const { return smallest_; }

  private:
    void propose(const draft& base, const reduction& change);

    realised_draft smallest_;
    std::function<bool(const test_case&)> may_play_;
    std::vector<realised_draft> round_;
    /// For each case of a round of single reductions.
    std::vector<reduction> applied_;
    std::vector<std::size_t> confirmed_;
    bool is_combining_ = false;
    bool includes_types_ = false;
};

}  // namespace iop
