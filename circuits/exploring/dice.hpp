#pragma once

#include <cstdint>
#include <random>
#include <vector>

namespace iop {

/// A seed gives the same throws on every machine, which the distributions of the standard library do not.
class dice {
  public:
    explicit dice(std::uint64_t seed) : engine_(seed) {}

    std::uint64_t any() { return engine_(); }
    std::size_t below(std::size_t limit) { return engine_() % limit; }
    bool chance(std::size_t percent) { return below(100) < percent; }

    template <class Value>
    Value among(const std::vector<Value>& choices) {
        return choices.at(below(choices.size()));
    }

  private:
    std::mt19937_64 engine_;
};

}  // namespace iop
