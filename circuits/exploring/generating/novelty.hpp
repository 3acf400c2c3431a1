#pragma once

#include <bitset>
#include <memory>

#include "circuits/exploring/draft.hpp"

namespace iop {

/// Which features have been tried together, two at a time, in a table of a fixed size.
class novelty {
  public:
    /// The share of the draft's pairs of features that is new.
    [[nodiscard]] double of(const draft& candidate) const;
    void note(const draft& played);

  private:
    static constexpr std::size_t slots = 1U << 18U;

    static std::vector<std::size_t> slots_of(const draft& subject);

    std::unique_ptr<std::bitset<slots>> tried_ = std::make_unique<std::bitset<slots>>();
};

}  // namespace iop
