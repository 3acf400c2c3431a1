#pragma once

#include <string>

#include "circuits/model/evidence/host_report.hpp"

namespace iop {

/// The state of the host's network stack. What the kernel does not tell stays 0.
struct network_reading {
    drop_counters counted;
    std::int64_t reassembly_memory = 0;
    std::int64_t reassembly_limit = 0;
};

/// Where a driver runs. A role that needs no process has neither.
struct driver_place {
    int pid = 0;
    std::string folder;
};

/// Looks at the host for a client. This one finds nothing, like a host that tells nothing.
class host_probe {
  public:
    using notes = std::map<std::string, std::string>;

    virtual ~host_probe() = default;

    [[nodiscard]] virtual network_reading read_network() const { return {}; }
    [[nodiscard]] virtual std::int64_t socket_drops(const driver_place& /*driver*/) const { return 0; }
    /// For `host_report::shortages`. The last adds threads to the files and memory of the first, and is costly.
    [[nodiscard]] virtual notes near_limits(const driver_place& /*driver*/) const { return {}; }
    [[nodiscard]] virtual notes full_folders(const driver_place& /*driver*/) const { return {}; }
    [[nodiscard]] virtual notes shortages(const driver_place& /*driver*/) const { return {}; }
    /// For `host_report::limits`. It works only while the driver lives.
    [[nodiscard]] virtual notes limits(const driver_place& /*driver*/) const { return {}; }
};

}  // namespace iop
