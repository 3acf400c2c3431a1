#pragma once

#include <map>
#include <optional>
#include <vector>

#include "coordinator/engine/engine_settings.hpp"

namespace iop {

/// Hands out DDS domains so that cases in flight do not hear each other's discovery traffic.
class domain_pool {
  public:
    /// The real domain for each of a case's own.
    using lease = std::map<int, int>;

    /// Runs with different seeds start at different places in the range.
    domain_pool(domain_range range, std::size_t seed, bool may_share = true);

    /// Any one domain, for a case that names none. Nothing when all are crowded.
    std::optional<lease> take_any();

    /// The named domains themselves, or stand-ins inside the range for those outside. Nothing when one is crowded.
    /// Throws `input_error` when the range is too small to keep them apart.
    std::optional<lease> take_named(const std::vector<int>& domains);

    void give_back(const lease& taken);

  private:
    int& users_of(int domain) { return users_.at(static_cast<std::size_t>(domain - range_.first)); }

    domain_range range_;
    std::vector<int> users_;
    int next_;
    int most_users_;
};

}  // namespace iop
