#include "client/capture/packet_log.hpp"

#include <arpa/inet.h>

#include <algorithm>

#include "control/protocol/role_wire.hpp"

namespace iop {
namespace {

/// RTPS 2.5, section 9.6.2.3.
constexpr int first_port = 7400;
constexpr int ports_per_domain = 250;

constexpr std::size_t least_ip_header = 20;
constexpr std::uint32_t more_fragments = 0x2000;
constexpr std::uint32_t fragment_offset = 0x1fff;
constexpr std::size_t remembered_datagrams = 64;

/// The pcap format is written in the host's byte order, which the magic number tells.
struct file_header {
    std::uint32_t magic = 0xa1b2c3d4;
    std::uint16_t major = 2;
    std::uint16_t minor = 4;
    std::uint64_t reserved = 0;
    std::uint32_t longest_packet = 65535;
    std::uint32_t link_type_raw_ip = 101;
};

struct packet_header {
    std::uint32_t seconds = 0;
    std::uint32_t microseconds = 0;
    std::uint32_t kept_size = 0;
    std::uint32_t whole_size = 0;
};

template <class Header>
std::string bytes_of(const Header& header) {
    return {reinterpret_cast<const char*>(&header), sizeof header};
}

std::uint32_t big_endian(std::string_view bytes) {
    std::uint32_t value = 0;
    for (const char each : bytes) value = value << 8U | static_cast<unsigned char>(each);
    return value;
}

}  // namespace

packet_log::packet_log(const role& part) : hosts_{INADDR_LOOPBACK}, start_(bytes_of(file_header{})) {
    hosts_.insert(ntohl(inet_addr(part.network.address.c_str())));
    for (const auto& each : part.network.peers) hosts_.insert(ntohl(inet_addr(each.c_str())));
    for (const auto& each : part.participants) domains_.insert(each.domain);
}

bool packet_log::belongs(std::string_view packet) {
    if (packet.size() < least_ip_header) return false;
    const auto field = [&](std::size_t offset, std::size_t size) { return big_endian(packet.substr(offset, size)); };
    const auto source = field(12, 4);
    const auto target = field(16, 4);
    if (field(0, 1) >> 4U != 4 || field(9, 1) != IPPROTO_UDP) return false;
    if (!hosts_.contains(source) || (!hosts_.contains(target) && !IN_MULTICAST(target))) return false;

    const std::pair datagram(source, field(4, 2));
    const auto fragment = field(6, 2);
    if ((fragment & fragment_offset) != 0) return std::ranges::count(fragmented_, datagram) > 0;
    const auto udp = std::size_t{field(0, 1) & 0xfU} * 4;
    if (packet.size() < udp + 4) return false;
    const auto port = static_cast<int>(field(udp + 2, 2));
    if (port < first_port || !domains_.contains((port - first_port) / ports_per_domain)) return false;
    if ((fragment & more_fragments) != 0) fragmented_.push_back(datagram);
    if (fragmented_.size() > remembered_datagrams) fragmented_.pop_front();
    return true;
}

void packet_log::offer(duration at, std::string_view packet) {
    if (!belongs(packet)) return;
    const auto size = static_cast<std::uint32_t>(packet.size());
    auto record = bytes_of(
        packet_header{static_cast<std::uint32_t>(at / 1s), static_cast<std::uint32_t>((at % 1s).count()), size, size});
    record += packet;
    if (end_.empty() && start_.size() + record.size() <= max_capture_size / 2) {
        start_ += record;
        return;
    }
    end_size_ += record.size();
    end_.push_back(std::move(record));
    for (; start_.size() + end_size_ > max_capture_size; end_.pop_front()) end_size_ -= end_.front().size();
}

std::string packet_log::pcap_file() const {
    auto file = start_;
    for (const auto& each : end_) file += each;
    return file;
}

}  // namespace iop
