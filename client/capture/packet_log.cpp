#include "client/capture/packet_log.hpp"

#include <fmt/format.h>
#include <netinet/ip.h>
#include <pcap/pcap.h>

#include <algorithm>
#include <cstring>
#include <set>

#include "control/protocol/role_wire.hpp"

namespace iop {
namespace {

/// RTPS 2.5, section 9.6.2.3.
constexpr int first_port = 7400;
constexpr int ports_per_domain = 250;

constexpr std::size_t remembered_datagrams = 64;
/// What a pcap file adds to each packet.
constexpr std::size_t packet_overhead = 16;

auto raw_ip_format() {
    return std::unique_ptr<pcap, decltype(&pcap_close)>(pcap_open_dead(DLT_RAW, IP_MAXPACKET), pcap_close);
}

std::shared_ptr<bpf_program> compile_filter(const std::string& expression) {
    const auto format = raw_ip_format();
    const std::shared_ptr<bpf_program> filter(new bpf_program{}, [](bpf_program* spent) {
        pcap_freecode(spent);
        std::default_delete<bpf_program>()(spent);
    });
    if (pcap_compile(format.get(), filter.get(), expression.c_str(), 1, PCAP_NETMASK_UNKNOWN) != 0)
        throw std::runtime_error(pcap_geterr(format.get()));
    return filter;
}

pcap_pkthdr header_of(duration at, std::string_view packet) {
    const auto size = static_cast<bpf_u_int32>(packet.size());
    return {{at / 1s, (at % 1s).count()}, size, size};
}

bool passes(const bpf_program& filter, std::string_view packet) {
    const auto header = header_of({}, packet);
    return pcap_offline_filter(&filter, &header, reinterpret_cast<const u_char*>(packet.data())) != 0;
}

}  // namespace

packet_log::packet_log(const role& part) : file_size_(sizeof(pcap_file_header)) {
    std::set<std::string> hosts(part.network.peers.begin(), part.network.peers.end());
    hosts.insert({"127.0.0.1", part.network.address});
    between_hosts_ = compile_filter(fmt::format(
        "ip and udp and src host ({0}) and (dst host ({0}) or dst net 224.0.0.0/4)", fmt::join(hosts, " or ")));
    std::string ports = "dst port 0";
    for (const auto& each : part.participants) {
        const int first = first_port + each.domain * ports_per_domain;
        ports += fmt::format(" or dst portrange {}-{}", first, std::min(first + ports_per_domain - 1, int{UINT16_MAX}));
    }
    to_ports_ = compile_filter(ports);
}

bool packet_log::belongs(std::string_view packet) {
    ip header{};
    if (packet.size() < sizeof header || !passes(*between_hosts_, packet)) return false;
    std::memcpy(&header, packet.data(), sizeof header);
    const std::pair datagram(header.ip_src.s_addr, header.ip_id);
    if ((ntohs(header.ip_off) & IP_OFFMASK) != 0) return std::ranges::count(fragmented_, datagram) > 0;
    if (!passes(*to_ports_, packet)) return false;
    if ((ntohs(header.ip_off) & IP_MF) != 0) fragmented_.push_back(datagram);
    if (fragmented_.size() > remembered_datagrams) fragmented_.pop_front();
    return true;
}

void packet_log::offer(duration at, std::string_view packet) {
    if (!belongs(packet)) return;
    file_size_ += packet_overhead + packet.size();
    (end_.empty() && file_size_ <= max_capture_size / 2 ? start_ : end_).emplace_back(at, packet);
    for (; file_size_ > max_capture_size; end_.pop_front()) file_size_ -= packet_overhead + end_.front().second.size();
}

std::string packet_log::pcap_file() const {
    // The stream ends what it has written with a null.
    std::string file(file_size_ + 1, '\0');
    auto* stream = fmemopen(file.data(), file.size(), "w");
    auto* dumper = stream == nullptr ? nullptr : pcap_dump_fopen(raw_ip_format().get(), stream);
    if (dumper == nullptr) throw std::bad_alloc();
    for (const auto* part : {&start_, &end_}) {
        for (const auto& [at, packet] : *part) {
            const auto header = header_of(at, packet);
            pcap_dump(reinterpret_cast<u_char*>(dumper), &header, reinterpret_cast<const u_char*>(packet.data()));
        }
    }
    pcap_dump_close(dumper);
    file.pop_back();
    return file;
}

}  // namespace iop
