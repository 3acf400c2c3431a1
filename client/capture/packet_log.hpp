#pragma once

#include <cstdint>
#include <deque>
#include <set>
#include <string>
#include <string_view>

#include "circuits/model/role.hpp"

namespace iop {

/// The packets of one role's circuit: UDP between its hosts, to the RTPS ports of its domains. Of more than
/// `max_capture_size` it keeps the start, which has the discovery, and the end.
class packet_log {
  public:
    explicit packet_log(const role& part);

    /// `packet` starts with its IP header and may hold anything. `at` is since 1970.
    void offer(duration at, std::string_view packet);

    [[nodiscard]] std::string pcap_file() const;

  private:
    [[nodiscard]] bool belongs(std::string_view packet);

    std::set<std::uint32_t> hosts_;
    std::set<int> domains_;
    /// The source and id of the latest datagrams of ours that were fragmented. Only a first fragment has the port.
    std::deque<std::pair<std::uint32_t, std::uint32_t>> fragmented_;
    std::string start_;
    std::deque<std::string> end_;
    std::size_t end_size_ = 0;
};

}  // namespace iop
