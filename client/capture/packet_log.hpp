#pragma once

#include <cstdint>
#include <deque>
#include <memory>
#include <string>
#include <string_view>

#include "circuits/model/role.hpp"

struct bpf_program;

namespace iop {

/// The packets of one role's circuit: UDP between its hosts, to the RTPS ports of its domains. Of more than
/// `max_capture_size` it keeps the start, which has the discovery, and the end.
class packet_log {
  public:
    /// `part` must be valid. Throws `std::runtime_error`.
    explicit packet_log(const role& part);

    /// `packet` starts with its IP header and may hold anything. `at` is since 1970.
    void offer(duration at, std::string_view packet);

    [[nodiscard]] std::string pcap_file() const;

  private:
    using timed_packet = std::pair<duration, std::string>;

    [[nodiscard]] bool belongs(std::string_view packet);

    std::shared_ptr<bpf_program> between_hosts_;
    std::shared_ptr<bpf_program> to_ports_;
    /// The source and id of the latest datagrams of ours that were fragmented. Only a first fragment has the port.
    std::deque<std::pair<std::uint32_t, std::uint16_t>> fragmented_;
    std::deque<timed_packet> start_;
    std::deque<timed_packet> end_;
    std::size_t file_size_;
};

}  // namespace iop
