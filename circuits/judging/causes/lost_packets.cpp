#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/causes/causes.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

/// A smaller payload fits one packet on any common link, tunnels included.
constexpr std::int64_t least_fragmented_bytes = 1000;

/// A timeout is of fragments that came half a minute earlier, so it says nothing about this case.
std::int64_t fresh_failures(const host_report& report) {
    return report.counted.reassembly_failures - report.counted.reassembly_timeouts;
}

}  // namespace

cause find_full_reassembly(const host_evidence& hosts) {
    for (const auto& [name, report] : hosts.reports) {
        // The memory is only sampled, and dips whenever old fragments expire.
        const bool was_full =
            report.reassembly_limit > 0 && report.reassembly_memory >= report.reassembly_limit / 10 * 9;
        if (!was_full || fresh_failures(report) <= 0) continue;
        return fmt::format(
            "the IP reassembly memory on {} was full ({} of {} bytes), and it dropped {}. Lost fragments fill it: wait "
            "for net.ipv4.ipfrag_time to pass, or raise net.ipv4.ipfrag_high_thresh",
            host_of(name), report.reassembly_memory, report.reassembly_limit,
            counted(fresh_failures(report), "fragment"));
    }
    return std::nullopt;
}

cause find_unrepaired_loss(const test_case& subject, const endpoint& reader, const trial& finished) {
    if (reader.spec.qos.reliability == reliability_kind::reliable) return std::nullopt;
    if (const auto link = finished.observed.all_links(); link.lost_with_samples > 0) {
        return fmt::format(
            "the link lost {} of {} with samples, and best-effort delivery repairs nothing. A sample needs every one "
            "of "
            "its frames, so send large ones reliably",
            link.lost_with_samples, counted(link.with_samples, "datagram"));
    }
    const auto found = finished.host.reports.find(finished.client_of(reader));
    if (found == finished.host.reports.end()) return std::nullopt;
    const auto& [name, report] = *found;
    if (report.socket_drops > 0) {
        return fmt::format(
            "{} dropped {} at this case's full sockets, and best-effort delivery repairs nothing. Raise "
            "net.core.rmem_max, or lower --jobs",
            host_of(name), counted(report.socket_drops, "datagram"));
    }
    const bool is_fragmented = std::ranges::any_of(
        subject.endpoints, [](const endpoint& each) { return each.spec.bytes >= least_fragmented_bytes; });
    if (!is_fragmented || (report.reassembly_growth <= 0 && fresh_failures(report) <= 0)) return std::nullopt;
    return fmt::format(
        "the network lost IP fragments on their way to {}, where datagrams stayed incomplete, and best-effort delivery "
        "repairs nothing. Mend the link, or send large samples reliably",
        host_of(name));
}

}  // namespace iop
