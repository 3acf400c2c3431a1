#include "client/processes/driver_pool.hpp"

#include <algorithm>

namespace iop {
namespace {

constexpr std::size_t max_kept_drivers = 48;
/// Bounds what a library that leaks can pile up.
constexpr int max_roles_per_process = 50;

/// The callback is copied, because it may hand the driver on and so replace itself.
template <class Argument>
auto forwarding(const std::shared_ptr<child_process::handler>& events,
                std::function<void(Argument)> child_process::handler::*callback) {
    return [events, callback](Argument argument) { std::function((*events).*callback)(argument); };
}

}  // namespace

driver_pool::driver driver_pool::take(transport_kind transport, bool must_be_new, child_process::handler events,
                                      std::vector<std::string> environment) {
    const auto found = must_be_new ? kept_.end() : std::ranges::find(kept_, transport, &driver::transport);
    if (found != kept_.end()) {
        auto taken = std::move(*found);
        kept_.erase(found);
        *taken.events = std::move(events);
        return taken;
    }
    using handler = child_process::handler;
    const auto shared = std::make_shared<handler>(std::move(events));
    return {.transport = transport,
            .process = outside_.start_driver(
                transport,
                {forwarding(shared, &handler::on_line), forwarding(shared, &handler::on_error_output),
                 forwarding(shared, &handler::on_exit)},
                std::move(environment)),
            .events = shared};
}

void driver_pool::keep(driver idle) {
    if (++idle.roles_played >= max_roles_per_process) return;
    if (kept_.size() >= max_kept_drivers) kept_.pop_front();
    const auto place = kept_.insert(kept_.end(), std::move(idle));
    const auto drop = [this, place](const auto& /*news*/) { kept_.erase(place); };
    *place->events = {drop, drop, drop};
}

}  // namespace iop
