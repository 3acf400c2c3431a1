#include "client/capture/packet_tap.hpp"

#include <fmt/core.h>
#include <pcap/pcap.h>
#include <pcap/sll.h>

#include <array>
#include <functional>
#include <stdexcept>

#include "support/process/child_process.hpp"
#include "support/process/log.hpp"

namespace iop {
namespace {

/// The kernel hands over packets in 256 blocks, each after at most a few milliseconds. So the client may be held up for
/// a second before any is dropped.
constexpr int buffer_size = 64 << 20;
constexpr int block_time_ms = 2;
constexpr int longest_packet = 65535 + SLL_HDR_LEN;
/// Leaves the loop time for the rest of its work.
constexpr int most_packets_at_once = 4096;

void require_success(int status, pcap* handle) {
    if (status == PCAP_ERROR_PERM_DENIED) {
        throw std::runtime_error(
            "it lacks the privilege. Run it as root, or allow it with: sudo setcap cap_net_raw=ep " +
            shell_word(program_folder() + "/iop-client"));
    }
    if (status < 0) throw std::runtime_error(fmt::format("{}: {}", pcap_statustostr(status), pcap_geterr(handle)));
}

}  // namespace

packet_tap::packet_tap(event_loop& loop) : handle_(nullptr, pcap_close) {
    std::array<char, PCAP_ERRBUF_SIZE> error{};
    // Packets to this host's own address cross loopback, whichever interface DDS uses.
    handle_.reset(pcap_create("any", error.data()));
    auto* handle = handle_.get();
    if (handle == nullptr) throw std::runtime_error(error.data());
    pcap_set_snaplen(handle, longest_packet);
    pcap_set_buffer_size(handle, buffer_size);
    pcap_set_timeout(handle, block_time_ms);
    require_success(pcap_activate(handle), handle);
    require_success(pcap_set_datalink(handle, DLT_LINUX_SLL), handle);
    bpf_program filter{};
    require_success(pcap_compile(handle, &filter, "ip and udp", 1, PCAP_NETMASK_UNKNOWN), handle);
    const int status = pcap_setfilter(handle, &filter);
    pcap_freecode(&filter);
    require_success(status, handle);
    if (pcap_setnonblock(handle, 1, error.data()) != 0) throw std::runtime_error(error.data());
    watch_ = loop.when_readable(pcap_get_selectable_fd(handle), [this] { read_packets(); });
}

packet_tap::~packet_tap() {
    pcap_stat counts{};
    if (pcap_stats(handle_.get(), &counts) == 0 && counts.ps_drop > 0)
        log_warning(fmt::format("the captures lack {} packets that came too fast", counts.ps_drop));
}

std::shared_ptr<packet_log> packet_tap::start_log(const role& part) {
    // What is waiting belongs to earlier cases.
    read_packets();
    auto log = std::make_shared<packet_log>(part);
    std::erase_if(logs_, std::mem_fn(&std::weak_ptr<packet_log>::expired));
    logs_.push_back(log);
    return log;
}

void packet_tap::read_packets() {
    pcap_pkthdr* header = nullptr;
    const u_char* data = nullptr;
    for (int i = 0; i < most_packets_at_once && pcap_next_ex(handle_.get(), &header, &data) == 1; ++i) {
        if (header->caplen < SLL_HDR_LEN) continue;
        const std::string_view frame(reinterpret_cast<const char*>(data), header->caplen);
        const auto at = std::chrono::seconds(header->ts.tv_sec) + duration(header->ts.tv_usec);
        for (const auto& each : logs_) {
            if (const auto log = each.lock()) log->offer(at, frame.substr(SLL_HDR_LEN));
        }
    }
}

}  // namespace iop
