#pragma once

#include <functional>
#include <map>
#include <memory>
#include <optional>
#include <vector>

#include "circuits/model/role.hpp"
#include "coordinator/engine/engine_settings.hpp"

namespace iop {

/// Hands out DDS domains so that running cases do not hear each other's discovery traffic.
class domain_pool {
  public:
    /// The real domain for each of a case's own.
    using lease = std::map<int, int>;
    /// As `engine_io::claim_domain`.
    using claimer = std::function<std::shared_ptr<void>(int domain)>;

    enum class company { tolerated, refused };

    /// Runs with different seeds start at different places in the range.
    domain_pool(domain_range range, std::size_t seed, claimer claim);

    /// Any one domain, for a case that names none. Nothing when all are crowded. It is one that another run has claimed
    /// only when this run would otherwise stand still.
    std::optional<lease> take_any(company others = company::tolerated, int highest = highest_domain);

    /// The named domains themselves, or stand-ins inside the range for those outside. Nothing when one is crowded.
    /// Throws `input_error` when the range is too small to keep them apart.
    std::optional<lease> take_named(const std::vector<int>& domains, company others = company::tolerated);

    void give_back(const lease& taken);

  private:
    struct usage {
        int cases = 0;
        /// The most cases that it may hold now.
        int room = 0;
        std::shared_ptr<void> claim;
    };

    [[nodiscard]] bool has_room(int domain, company others) const;
    void enter(int domain, company others, std::shared_ptr<void> claim = nullptr);

    domain_range range_;
    claimer claim_;
    std::map<int, usage> in_use_;
    int next_;
};

}  // namespace iop
