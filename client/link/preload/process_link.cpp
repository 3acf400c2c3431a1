#include "client/link/preload/process_link.hpp"

#include <fcntl.h>
#include <sys/mman.h>
#include <sys/stat.h>

#include <algorithm>
#include <cstdlib>
#include <cstring>

namespace iop {
namespace {

shared_link* map_shared_link() {
    const char* path = std::getenv(link_variable);
    const unique_fd file(path == nullptr ? -1 : open(path, O_RDWR | O_CLOEXEC));
    struct stat about {};
    if (!file || fstat(file.get(), &about) != 0 || std::cmp_less(about.st_size, sizeof(shared_link))) return nullptr;
    void* memory = mmap(nullptr, about.st_size, PROT_READ | PROT_WRITE, MAP_SHARED, file.get(), 0);
    return memory == MAP_FAILED ? nullptr : static_cast<shared_link*>(memory);
}

/// Of an IPv6 address it keeps the port alone.
sockaddr_in short_form(const sockaddr* address) {
    sockaddr_in result{};
    if (address != nullptr) std::memcpy(&result, address, sizeof result);
    if (result.sin_family != AF_INET) result.sin_addr = {};
    return result;
}

int protocol_of(int socket) {
    int protocol = 0;
    socklen_t size = sizeof protocol;
    return getsockopt(socket, SOL_SOCKET, SO_PROTOCOL, &protocol, &size) == 0 ? protocol : -1;
}

bool has_samples(std::string_view message) {
    return std::ranges::any_of(rtps::decode(message), &rtps::submessage::has_sample);
}

}  // namespace

process_link* process_link::get() {
    static auto* const link = []() -> process_link* {
        auto* shared = map_shared_link();
        if (shared == nullptr) return nullptr;
        ++shared->processes;
        return new process_link(*shared);
    }();
    return link;
}

bool process_link::takes(int socket, std::string_view start) {
    return start.starts_with("RTPS") && get() != nullptr && protocol_of(socket) == IPPROTO_UDP;
}

void process_link::watch(int socket, std::string_view start, const std::function<std::string()>& bytes) {
    // Fast DDS puts a header of its own before each message.
    constexpr std::size_t own_header_size = 14;
    const bool has_own_header = start.starts_with("RTCP");
    if ((!has_own_header && !start.starts_with("RTPS")) || get() == nullptr || protocol_of(socket) != IPPROTO_TCP)
        return;
    const auto whole = bytes();
    if (has_samples(std::string_view(whole).substr(has_own_header ? std::min(own_header_size, whole.size()) : 0)))
        count_up(get()->shared_.counts.with_samples_over_tcp);
}

ssize_t process_link::send(int socket, std::string_view bytes, const sockaddr* to, socklen_t to_size,
                           const std::function<ssize_t()>& send_now) {
    const auto place = short_form(to);
    std::unique_lock lock(mutex_);
    const auto now = std::chrono::steady_clock::now();
    const auto [copies, due, tampered] =
        impairer_.decide(shared_.current(), bytes, std::uint64_t{place.sin_addr.s_addr} << 16U | place.sin_port, now);
    if (place.sin_family == AF_INET6 && has_samples(bytes)) count_up(shared_.counts.with_samples_over_ipv6);
    std::string changed;
    if (tampered) {
        changed = bytes;
        changed.at(*tampered) ^= 1;
        bytes = changed;
    }
    // The delay line sends a copy, and the caller's bytes are not ours to change.
    const bool waits = copies > 0 && (due > now || delayed_.is_behind(now) || tampered);
    int queued = 0;
    while (waits && queued < copies && delayed_.add(due, socket, bytes, to, to_size)) ++queued;
    if (waits && queued == 0) count_up(shared_.counts.overflowed);
    record(socket, bytes, to, (waits ? queued : copies) == 0 ? fate::dropped : fate::sent);
    lock.unlock();

    if (waits || copies == 0) return std::ssize(bytes);
    if (copies > 1) send_now();
    return send_now();
}

bool process_link::receive(int socket, std::string_view bytes, const sockaddr* from) {
    if (shared_.current().cuts_incoming) {
        count_up(shared_.counts.cut);
        return false;
    }
    record(socket, bytes, from, fate::read);
    return true;
}

void process_link::record(int socket, std::string_view bytes, const sockaddr* peer, fate became) {
    if (shared_.record_room == 0) return;
    const auto room = record_head::room_for(bytes.size());
    const auto start = shared_.recorded.fetch_add(room);
    if (start + room > shared_.record_room) return count_up(shared_.counts.unrecorded);

    sockaddr_storage own{};
    socklen_t size = sizeof own;
    getsockname(socket, reinterpret_cast<sockaddr*>(&own), &size);
    auto* head = new (shared_.records() + start)
        record_head{.at = std::chrono::duration_cast<duration>(std::chrono::system_clock::now().time_since_epoch()),
                    .from = short_form(reinterpret_cast<sockaddr*>(&own)),
                    .to = short_form(peer),
                    .became = became};
    if (became == fate::read) std::swap(head->from, head->to);
    std::memcpy(shared_.records() + start + sizeof(record_head), bytes.data(), bytes.size());
    std::atomic_ref(head->size) = bytes.size();
}

}  // namespace iop
