#include "coordinator/engine/scheduling/domain_pool.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

namespace iop {
namespace {

/// Cases that share a domain are still kept apart by their topic names, but unicast discovery reaches only so many
/// participants of one domain on a host.
constexpr int max_cases_per_domain = 3;

}  // namespace

domain_pool::domain_pool(domain_range range, std::size_t seed, claimer claim)
    : range_(range), claim_(std::move(claim)), next_(static_cast<int>(seed % static_cast<std::size_t>(range.size()))) {}

bool domain_pool::has_room(int domain, company others) const {
    const auto found = in_use_.find(domain);
    return found == in_use_.end() || (others == company::tolerated && found->second.cases < found->second.room);
}

void domain_pool::enter(int domain, company others, std::shared_ptr<void> claim) {
    auto& used = in_use_[domain];
    if (used.cases++ > 0) return;
    used.room = others == company::tolerated ? max_cases_per_domain : 1;
    used.claim = claim ? std::move(claim) : claim_(domain);
}

std::optional<domain_pool::lease> domain_pool::take_any(company others, int highest) {
    if (range_.first > highest) throw input_error(fmt::format("the case needs a domain of at most {}", highest));
    // Domains 0 and 1 are left to the cases that name them, and to whatever else runs on this host.
    const int lowest = range_.last > 3 ? 2 : 0;
    const auto take = [&](int domain, std::shared_ptr<void> claim) {
        next_ = domain - range_.first + 1;
        enter(domain, others, std::move(claim));
        return lease{{0, domain}};
    };
    std::optional<int> fallback;
    for (int i = 0; i < range_.size(); ++i) {
        const int domain = range_.first + (next_ + i) % range_.size();
        if (domain < lowest || domain > highest || !has_room(domain, others)) continue;
        if (in_use_.contains(domain)) {
            if (!fallback || in_use_.at(domain).cases < in_use_.at(*fallback).cases) fallback = domain;
        } else if (auto claim = claim_(domain)) {
            return take(domain, std::move(claim));
        } else if (in_use_.empty()) {
            fallback = domain;
        }
    }
    return fallback ? std::optional(take(*fallback, nullptr)) : std::nullopt;
}

std::optional<domain_pool::lease> domain_pool::take_named(const std::vector<int>& domains, company others) {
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
        if (!has_room(real, others)) return std::nullopt;
        taken[domain] = real;
    }
    for (const auto& [own, real] : taken) enter(real, others);
    return taken;
}

void domain_pool::give_back(const lease& taken) {
    for (const auto& [own, real] : taken) {
        if (--in_use_.at(real).cases == 0) in_use_.erase(real);
    }
}

}  // namespace iop
