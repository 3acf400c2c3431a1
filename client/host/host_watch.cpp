#include "client/host/host_watch.hpp"

#include <algorithm>

#include "support/json/json_fields.hpp"

namespace iop {

void host_watch::begin() {
    first_ = outside_.probe().read_network();
    take(*first_);
    read_clocks();
}

void host_watch::follow(driver_place driver) {
    driver_ = std::move(driver);
    limits_ = outside_.probe().limits(driver_);
    scarce_at_start_ = outside_.probe().near_limits(driver_);
}

void host_watch::on_tick(const network_reading& network) {
    if (!first_) return;
    take(network);
    read_clocks();
}

void host_watch::look() {
    if (!first_) return;
    const auto& probe = outside_.probe();
    take(probe.read_network());
    if (report_.counted.receive_drops > 0) {
        report_.socket_drops = std::max(report_.socket_drops, probe.socket_drops(driver_));
    }
    report_.shortages.merge(probe.full_folders(driver_));
}

void host_watch::look_into_trouble() {
    if (!first_) return;
    report_.shortages.merge(outside_.probe().shortages(driver_));
    report_.shortages.merge(scarce_at_start_);
    report_.limits = limits_.empty() ? outside_.probe().limits({}) : limits_;
    look();
}

std::string host_watch::report() {
    if (first_) read_clocks();
    return report_ == host_report{} ? "" : to_json_text(report_);
}

void host_watch::take(const network_reading& network) {
    if (!first_) return;
    drop_counters::members([&](const char* /*name*/, auto counter) {
        report_.counted.*counter =
            std::max(report_.counted.*counter, network.counted.*counter - first_->counted.*counter);
    });
    report_.reassembly_memory = std::max(report_.reassembly_memory, network.reassembly_memory);
    if (report_.reassembly_memory > 0) report_.reassembly_limit = network.reassembly_limit;
    report_.reassembly_growth = std::max<std::int64_t>(network.reassembly_memory - first_->reassembly_memory, 0);
}

void host_watch::read_clocks() {
    const auto before = outside_.steady_time();
    const auto wall = std::chrono::duration_cast<duration>(outside_.wall_time());
    clock_.on_reading(before, wall, outside_.steady_time());
    if (std::chrono::abs(clock_.farthest()) >= least_clock_step) report_.clock_step = clock_.farthest();
}

}  // namespace iop
