#include "circuits/wire/capture.hpp"

#include <netinet/ip.h>
#include <netinet/udp.h>
#include <pcap/pcap.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <map>
#include <memory>

#include "support/text/input_error.hpp"

namespace iop {
namespace {

using pcap_pointer = std::unique_ptr<pcap, decltype(&pcap_close)>;

/// The link sees no headers, so these are made up. The checksums are 0, which Wireshark takes for offloaded ones.
struct udp_in_ip {
    ip outer;
    udphdr inner;
};

std::string packet_of(const datagram& source) {
    udp_in_ip head{};
    head.outer.ip_v = IPVERSION;
    head.outer.ip_hl = sizeof(ip) / 4;
    head.outer.ip_len = htons(static_cast<std::uint16_t>(sizeof head + source.bytes.size()));
    head.outer.ip_ttl = static_cast<std::uint8_t>(source.became);
    head.outer.ip_p = IPPROTO_UDP;
    head.outer.ip_src = source.from.sin_addr;
    head.outer.ip_dst = source.to.sin_addr;
    head.inner.uh_sport = source.from.sin_port;
    head.inner.uh_dport = source.to.sin_port;
    head.inner.uh_ulen = htons(static_cast<std::uint16_t>(sizeof(udphdr) + source.bytes.size()));
    return std::string(reinterpret_cast<const char*>(&head), sizeof head) + source.bytes;
}

}  // namespace

std::string write_pcap(const std::vector<datagram>& packets) {
    auto size = pcap_header_size;
    for (const auto& each : packets) size += pcap_overhead + each.bytes.size();
    // The stream ends what it has written with a null.
    std::string file(size + 1, '\0');
    const pcap_pointer format(pcap_open_dead(DLT_RAW, IP_MAXPACKET), pcap_close);
    auto* stream = fmemopen(file.data(), file.size(), "w");
    auto* dumper = stream == nullptr ? nullptr : pcap_dump_fopen(format.get(), stream);
    if (dumper == nullptr) throw std::bad_alloc();
    for (const auto& each : packets) {
        const auto packet = packet_of(each);
        const auto length = static_cast<bpf_u_int32>(packet.size());
        const pcap_pkthdr header{{each.at / 1s, (each.at % 1s).count()}, length, length};
        pcap_dump(reinterpret_cast<u_char*>(dumper), &header, reinterpret_cast<const u_char*>(packet.data()));
    }
    pcap_dump_close(dumper);
    file.pop_back();
    return file;
}

std::vector<datagram> read_pcap(std::string file) {
    std::array<char, PCAP_ERRBUF_SIZE> error{};
    auto* stream = fmemopen(file.data(), file.size(), "r");
    const pcap_pointer source(stream == nullptr ? nullptr : pcap_fopen_offline(stream, error.data()), pcap_close);
    if (!source) {
        if (stream != nullptr) std::fclose(stream);
        throw input_error(std::string("its packet capture is no pcap file: ") + error.data());
    }
    std::vector<datagram> packets;
    pcap_pkthdr* header = nullptr;
    for (const u_char* data = nullptr; pcap_next_ex(source.get(), &header, &data) == 1;) {
        udp_in_ip head{};
        if (header->caplen < sizeof head) continue;
        std::memcpy(&head, data, sizeof head);
        packets.push_back({std::chrono::seconds(header->ts.tv_sec) + duration(header->ts.tv_usec),
                           {AF_INET, head.inner.uh_sport, head.outer.ip_src},
                           {AF_INET, head.inner.uh_dport, head.outer.ip_dst},
                           fate{head.outer.ip_ttl},
                           {reinterpret_cast<const char*>(data) + sizeof head, header->caplen - sizeof head}});
    }
    return packets;
}

std::vector<datagram> merge(std::vector<role_capture> captures) {
    std::vector<datagram> all;
    // By port and content, because a socket does not know which of its host's addresses it sends from.
    std::map<std::pair<in_port_t, std::size_t>, std::vector<std::size_t>> on_the_way;
    const auto identity = [](const datagram& each) {
        return std::pair(each.to.sin_port, std::hash<std::string>{}(each.bytes));
    };
    for (auto& [role, packets] : captures) {
        for (auto& each : packets) {
            if (each.became == fate::read) continue;
            if (each.became != fate::dropped) on_the_way[identity(each)].push_back(all.size());
            all.emplace_back(std::move(each)).sender = role;
        }
    }
    for (auto& [role, packets] : captures) {
        std::map<std::pair<in_port_t, std::size_t>, std::size_t> copies_read;
        for (auto& each : packets) {
            if (each.became != fate::read) continue;
            const auto sent = on_the_way.find(identity(each));
            if (sent == on_the_way.end()) {
                all.emplace_back(std::move(each)).readers = {role};
            } else if (const auto copy = copies_read[sent->first]++; copy < sent->second.size()) {
                all[sent->second[copy]].became = fate::read;
                all[sent->second[copy]].readers.insert(role);
            }
        }
    }
    std::ranges::stable_sort(all, {}, &datagram::at);
    return all;
}

}  // namespace iop
