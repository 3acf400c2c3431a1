#pragma once

#include "client/host/host_probe.hpp"

namespace iop {

/// Reads /proc, which needs no privilege and shows the client's own network namespace.
class linux_probe final : public host_probe {
  public:
    [[nodiscard]] network_reading read_network() const override;
    [[nodiscard]] std::int64_t socket_drops(const driver_place& driver) const override;
    [[nodiscard]] notes near_limits(const driver_place& driver) const override;
    [[nodiscard]] notes full_folders(const driver_place& driver) const override;
    [[nodiscard]] notes shortages(const driver_place& driver) const override;
    [[nodiscard]] notes limits(const driver_place& driver) const override;
};

/// From the texts of /proc/net/snmp, /proc/net/sockstat and ipfrag_high_thresh.
network_reading parse_network(const std::string& snmp, const std::string& sockstat, const std::string& threshold);

}  // namespace iop
