#pragma once

#include <optional>

#include "client/surroundings.hpp"
#include "control/clock/step_meter.hpp"

namespace iop {

/// Gathers the `host_report` of one role.
class host_watch {
  public:
    explicit host_watch(surroundings& outside) : outside_(outside) {}

    void begin();
    /// To be called when the driver has started, and again when it has accepted: a wrapper may have set limits by then.
    void follow(driver_place driver);
    /// One reading serves all the roles of a client.
    void on_tick(const network_reading& network);
    /// Brings the report up to date. Both want the driver's process and folder still there, if they can be.
    void look();
    void look_into_trouble();

    /// As JSON. Empty when there is nothing to tell.
    [[nodiscard]] std::string report();

  private:
    void take(const network_reading& network);
    void read_clocks();

    surroundings& outside_;
    driver_place driver_;
    std::optional<network_reading> first_;
    host_probe::notes limits_;
    /// A driver that has crashed can no longer be looked at.
    host_probe::notes scarce_at_start_;
    step_meter clock_;
    host_report report_;
};

}  // namespace iop
