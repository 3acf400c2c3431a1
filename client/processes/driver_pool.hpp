#pragma once

#include <list>

#include "client/surroundings.hpp"

namespace iop {

/// Keeps driver processes between roles, because to load a library costs more than most roles do.
class driver_pool {
  public:
    struct driver {
        transport_kind transport = transport_kind::dds;
        std::unique_ptr<driver_handle> process;
        /// How many roles it has finished. One that has finished any has said its hello.
        int roles_played = 0;
        /// Whoever has it now.
        std::shared_ptr<child_process::handler> events;
    };

    explicit driver_pool(surroundings& outside) : outside_(outside) {}
    driver_pool(const driver_pool&) = delete;
    driver_pool& operator=(const driver_pool&) = delete;

    /// One that was kept, unless it `must_be_new`, which then gets `environment`. Throws `std::system_error` when a new
    /// one cannot be started.
    driver take(transport_kind transport, bool must_be_new, child_process::handler events,
                std::vector<std::string> environment = {});
    /// Keeps it until it is taken, prints anything or exits. Allowed inside one of its callbacks.
    void keep(driver idle);
    void clear() { kept_.clear(); }

  private:
    surroundings& outside_;
    std::list<driver> kept_;
};

}  // namespace iop
