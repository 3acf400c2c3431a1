#pragma once

#include <tuple>

#include "coordinator/record/tally.hpp"

namespace iop {

/// Makes one result of the repetitions of each case on each pair. It is the first of those with the worst outcome.
class repetitions {
  public:
    /// `results` must be the same list in every call.
    void add(result judged, std::vector<result>& results);
    /// Puts the counts into the results, and marks those with mixed outcomes as flaky.
    void conclude(std::vector<result>& results) const;

  private:
    struct series {
        std::size_t index = 0;
        tally counts;
        decltype(result::measured_repetitions) measured;
    };

    std::map<std::tuple<std::size_t, std::string, std::string>, series> series_;
};

}  // namespace iop
