#include "client/link/driver_link.hpp"

#include <arpa/inet.h>
#include <fcntl.h>
#include <fmt/core.h>
#include <sys/mman.h>

#include <algorithm>
#include <cstring>
#include <filesystem>
#include <map>
#include <tuple>

#include "circuits/wire/rtps.hpp"

namespace iop {
namespace {

/// Only the pages that are written take memory.
constexpr std::size_t room_for_records = 32U << 20U;

/// This name has no space or colon, which LD_PRELOAD could not hold, and holds in any folder or root.
std::string path_for_others(const unique_fd& file) {
    return fmt::format("/proc/{}/fd/{}", std::filesystem::read_symlink("/proc/self").string(), file.get());
}

link_target target_of(aim what) {
    using enum link_target;
    return std::array{sample, sample, fragment, heartbeat, acknack, discovery}.at(static_cast<std::size_t>(what));
}

/// Empty for any other datagram. Fast DDS ends each copy with statistics of its own, so the whole would differ.
std::string announcement_in(const datagram& packet) {
    std::string said;
    for (const auto& each : rtps::decode(packet.bytes)) {
        if (each.writer == rtps::guid{}) continue;
        if (!each.writer.announces_participants()) return {};
        said += fmt::format("{} {}{}", each.sequence, each.key_hash, each.payload);
    }
    return said;
}

/// Without multicast, a participant announces itself to every port at which a peer might listen, which is nine tenths
/// of a capture. The copies to the first port of each host stay, and whoever reads another records it.
void drop_copies_of_announcements(std::vector<datagram>& packets) {
    std::map<std::tuple<std::string, in_addr_t, fate>, in_port_t> first_ports;
    std::erase_if(packets, [&](const datagram& each) {
        const auto said = announcement_in(each);
        if (each.became == fate::read || said.empty()) return false;
        const std::tuple identity(said, each.to.sin_addr.s_addr, each.became);
        return first_ports.try_emplace(identity, each.to.sin_port).first->second != each.to.sin_port;
    });
}

/// Returns how many it has taken out.
std::int64_t drop_the_middle(std::vector<datagram>& packets, std::size_t most_bytes) {
    auto size = pcap_header_size;
    const auto fits_in = [&](std::size_t room) {
        return [&size, room](const datagram& each) {
            const bool fits = size + pcap_overhead + each.bytes.size() <= room;
            size += fits ? pcap_overhead + each.bytes.size() : 0;
            return fits;
        };
    };
    const auto first = std::ranges::find_if_not(packets, fits_in(most_bytes / 2));
    const auto last = std::find_if_not(packets.rbegin(), std::reverse_iterator(first), fits_in(most_bytes)).base();
    const auto dropped = last - first;
    packets.erase(first, last);
    return dropped;
}

}  // namespace

driver_link::driver_link(const role& part, bool records, const std::string& library)
    : base_(parse_impairment(part.link ? part.link->network : "")),
      salt_(part.link ? part.link->salt : 0),
      settings_{base_},
      record_room_(records ? room_for_records : 0),
      library_(open(library.c_str(), O_RDONLY | O_CLOEXEC)) {
    if (!library_) throw_system_error("cannot open " + library);
    inet_pton(AF_INET, part.network.address.c_str(), &address_);
    const auto size = sizeof(shared_link) + record_room_;
    memory_.reset(memfd_create("iop-link", MFD_CLOEXEC | MFD_ALLOW_SEALING));
    if (!memory_ || ftruncate(memory_.get(), static_cast<off_t>(size)) != 0 ||
        fcntl(memory_.get(), F_ADD_SEALS, F_SEAL_SHRINK) != 0)
        throw_system_error("cannot make the link's memory");
    void* mapped = mmap(nullptr, size, PROT_READ | PROT_WRITE, MAP_SHARED, memory_.get(), 0);
    if (mapped == MAP_FAILED) throw_system_error("cannot map the link's memory");
    shared_.reset(new (mapped) shared_link{.record_room = record_room_},
                  [size](shared_link* spent) { munmap(spent, size); });
    publish();
}

std::vector<std::string> driver_link::environment() const {
    const char* others = std::getenv("LD_PRELOAD");
    return {fmt::format("LD_PRELOAD={} {}", others == nullptr ? "" : others, path_for_others(library_)),
            fmt::format("{}={}", link_variable, path_for_others(memory_))};
}

void driver_link::apply(const step& order) {
    if (const auto* impair = order.as<action::impair>()) settings_.network = parse_impairment(impair->network, base_);
    if (const auto* outage = order.as<action::cut>()) {
        settings_.cuts_outgoing = settings_.cuts_outgoing || outage->direction != direction_kind::incoming;
        settings_.cuts_incoming = settings_.cuts_incoming || outage->direction != direction_kind::outgoing;
    }
    if (const auto* drop = order.as<action::drop>()) {
        const auto times = drop->times.value_or(drop->what == aim::discovery ? INT32_MAX : 1);
        settings_.aims.at(aims_made_) = {target_of(drop->what), drop->nth, drop->nth + times - 1};
        ++aims_made_;
    }
    if (const auto* tamper = order.as<action::tamper>()) {
        settings_.aims.at(aims_made_) = {link_target::sample, tamper->nth, tamper->nth, true};
        ++aims_made_;
    }
    if (order.is<action::mend>()) settings_ = {base_};
    publish();
}

void driver_link::end_outage() {
    settings_.cuts_outgoing = settings_.cuts_incoming = false;
    publish();
}

void driver_link::clear() {
    settings_ = {};
    publish();
}

void driver_link::publish() {
    const auto next = shared_->generation + 1;
    auto& slot = shared_->settings.at(next % 2) = settings_;
    slot.network.seed ^= std::int64_t{salt_} << 24U;
    shared_->generation = next;
}

std::vector<datagram> driver_link::recorded() const {
    std::vector<datagram> packets;
    for (std::size_t start = 0; start + sizeof(record_head) <= record_room_;) {
        record_head head;
        std::memcpy(&head, shared_->records() + start, sizeof head);
        if (head.size == 0 || head.size > UINT16_MAX || start + record_head::room_for(head.size) > record_room_) break;
        auto& own = (head.became == fate::read ? head.to : head.from).sin_addr;
        if (own.s_addr == INADDR_ANY) own = address_;
        packets.push_back(
            {head.at, head.from, head.to, head.became, {shared_->records() + start + sizeof head, head.size}});
        start += record_head::room_for(head.size);
    }
    return packets;
}

void driver_link::add_to(role_report& report, std::size_t most_bytes) const {
    report.link.emplace().add(shared_->counts);
    if (!records()) return;
    auto packets = recorded();
    drop_copies_of_announcements(packets);
    report.link->unrecorded += drop_the_middle(packets, most_bytes);
    report.file = {attached_file::kind::packets, write_pcap(packets)};
}

}  // namespace iop
