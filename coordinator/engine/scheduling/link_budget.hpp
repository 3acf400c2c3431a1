#pragma once

#include <map>
#include <set>

#include "circuits/planning/pacing.hpp"

namespace iop {

/// Shares the network links of the hosts among circuits, by the bytes that each has in flight. It learns how fast a
/// link is from the circuits that have crossed it.
class link_budget {
  public:
    /// The addresses of the hosts whose links a circuit uses.
    using route = std::set<std::string>;

    struct share {
        route hosts;
        traffic_volume volume;
    };

    /// Empty where the samples stay on one host.
    static route route_between(const std::string& sender, const std::string& receiver, transport_kind transport);

    /// In bytes per second: what the slowest of the links is known to carry.
    [[nodiscard]] double rate_of(const route& hosts) const;

    /// A share that alone is more than a link should queue gets it to itself.
    [[nodiscard]] bool admits(const share& wanted) const;
    void take(const share& wanted);
    /// `elapsed` is how long the circuit took, if it ran its course.
    void give_back(const share& taken, std::optional<duration> elapsed);

  private:
    struct link {
        std::optional<double> measured_rate;
        std::int64_t in_flight = 0;
    };

    std::map<std::string, link> links_;
};

}  // namespace iop
