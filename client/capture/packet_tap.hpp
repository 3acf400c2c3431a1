#pragma once

#include <memory>
#include <vector>

#include "client/capture/packet_log.hpp"
#include "support/process/event_loop.hpp"

struct pcap;

namespace iop {

/// Listens to this host's UDP packets through libpcap, and offers them to each role's log. One serves all the roles of
/// a run, because the kernel takes tens of milliseconds to open or close one.
class packet_tap {
  public:
    /// Throws `std::runtime_error` with the cause and its cure.
    explicit packet_tap(event_loop& loop);
    packet_tap(const packet_tap&) = delete;
    packet_tap& operator=(const packet_tap&) = delete;
    ~packet_tap();

    /// The log fills for as long as the caller keeps it.
    std::shared_ptr<packet_log> start_log(const role& part);

  private:
    void read_packets();

    std::unique_ptr<pcap, void (*)(pcap*)> handle_;
    std::vector<std::weak_ptr<packet_log>> logs_;
    event_loop::subscription watch_;
};

}  // namespace iop
