#include "coordinator/engine/domain_pool.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace iop {
namespace {

/// Cases that share a domain are still kept apart by their topic names, but unicast discovery reaches only so many
/// participants of one domain on a host.
constexpr int max_cases_per_domain = 3;

}  // namespace

domain_pool::domain_pool(domain_range range, std::size_t seed, bool may_share)
    : range_(range),
      users_(static_cast<std::size_t>(range.size())),
      next_(static_cast<int>(seed % users_.size())),
      most_users_(may_share ? max_cases_per_domain : 1) {}

std::optional<domain_pool::lease> domain_pool::take_any() {
    // Domains 0 and 1 are left to the cases that name them, and to whatever else runs on this host.
    const int lowest = range_.last > 3 ? 2 : 0;
    std::optional<int> best;
    for (int i = 0; i < range_.size(); ++i) {
        const int domain = range_.first + (next_ + i) % range_.size();
        if (domain >= lowest && users_of(domain) < (best ? users_of(*best) : most_users_)) best = domain;
    }
    if (!best) return std::nullopt;
    next_ = *best - range_.first + 1;
    ++users_of(*best);
    return lease{{0, *best}};
}

std::optional<domain_pool::lease> domain_pool::take_named(const std::vector<int>& domains) {
    if (std::ssize(domains) > range_.size()) {
        throw input_error(
            fmt::format("the case needs {} domains, but --domains allows only {}", domains.size(), range_.size()));
    }
    const auto is_inside = [&](int domain) { return domain >= range_.first && domain <= range_.last; };
    std::set<int> used;
    std::ranges::copy_if(domains, std::inserter(used, used.end()), is_inside);
    lease taken;
    for (const int domain : domains) {
        int real = domain;
        for (int offset = domain; !is_inside(real) || (real != domain && !used.insert(real).second); ++offset) {
            real = range_.first + offset % range_.size();
        }
        if (users_of(real) >= most_users_) return std::nullopt;
        taken[domain] = real;
    }
    for (const auto& [own, real] : taken) ++users_of(real);
    return taken;
}

void domain_pool::give_back(const lease& taken) {
    for (const auto& [own, real] : taken) --users_of(real);
}

}  // namespace iop
