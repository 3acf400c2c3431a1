#include "client/host/linux_probe.hpp"

#include <fmt/core.h>
#include <pthread.h>
#include <sys/resource.h>
#include <sys/statvfs.h>
#include <unistd.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <iterator>
#include <latch>
#include <set>
#include <sstream>
#include <utility>
#include <vector>

namespace iop {
namespace {

/// About twice what a driver has, because a driver that died of the shortage has given its own back.
constexpr std::size_t probed_threads = 24;
constexpr std::size_t probe_stack_size = 128U << 10U;
/// A participant opens a few at once, and closes them again if one is refused.
constexpr std::size_t least_spare_files = 8;
/// The stacks of six threads, which a driver has yet to start when it accepts a role.
constexpr std::int64_t least_spare_memory = 48 << 20;
/// Fast DDS needs about half of this for a file of samples, or for a segment of shared memory.
constexpr std::uint64_t least_free_space = 1U << 20U;

std::string contents_of(const std::string& path) {
    std::ostringstream text;
    text << std::ifstream(path).rdbuf();
    return text.str();
}

std::vector<std::string> words_of(const std::string& line) {
    std::istringstream stream(line);
    return {std::istream_iterator<std::string>(stream), {}};
}

std::int64_t number_in(const std::string& text) { return std::strtoll(text.c_str(), nullptr, 10); }

/// What follows `label` in `text`, up to the end of its line.
std::string rest_of_line(const std::string& text, std::string_view label, std::size_t from = 0) {
    const auto start = text.find(label, from);
    if (start == std::string::npos) return {};
    return text.substr(start + label.size(), text.find('\n', start) - start - label.size());
}

/// A protocol has a line of names, and then a line of values.
std::map<std::string, std::int64_t> snmp_table(const std::string& snmp, std::string_view label) {
    const auto names = words_of(rest_of_line(snmp, label));
    const auto values = words_of(rest_of_line(snmp, label, snmp.find(label) + 1));
    std::map<std::string, std::int64_t> table;
    for (std::size_t i = 0; i < std::min(names.size(), values.size()); ++i) table[names[i]] = number_in(values[i]);
    return table;
}

/// What each descriptor leads to, such as "socket:[1234]".
std::multiset<std::string> open_files_of(int pid) {
    std::multiset<std::string> targets;
    std::error_code gone;
    for (std::filesystem::directory_iterator each(fmt::format("/proc/{}/fd", pid), gone), end; each != end;
         each.increment(gone)) {
        targets.insert(std::filesystem::read_symlink(*each, gone));
    }
    return targets;
}

rlim_t limit_of(int pid, decltype(RLIMIT_AS) kind) {
    rlimit limit{RLIM_INFINITY, RLIM_INFINITY};
    prlimit(pid, kind, nullptr, &limit);
    return limit.rlim_cur;
}

/// Trying is the one test that covers ulimit, a control group and the kernel's own bound alike.
std::size_t count_spare_threads() {
    std::latch counted(1);
    const auto wait = [](void* latch) -> void* {
        static_cast<std::latch*>(latch)->wait();
        return nullptr;
    };
    pthread_attr_t small{};
    pthread_attr_init(&small);
    pthread_attr_setstacksize(&small, probe_stack_size);
    std::vector<pthread_t> threads;
    threads.reserve(probed_threads);
    for (pthread_t next{}; threads.size() < probed_threads && pthread_create(&next, &small, wait, &counted) == 0;) {
        threads.push_back(next);
    }
    counted.count_down();
    for (const auto each : threads) pthread_join(each, nullptr);
    pthread_attr_destroy(&small);
    return threads.size();
}

/// Empty when files can be written in `folder`.
std::string trouble_with(const std::string& folder) {
    struct statvfs space {};
    if (access(folder.c_str(), W_OK | X_OK) != 0 || statvfs(folder.c_str(), &space) != 0) {
        return "cannot be written: " + std::generic_category().message(errno);
    }
    // A file system with no fixed size has no blocks or no inodes at all.
    if (space.f_files > 0 && space.f_favail == 0) return "is full, with no inode free";
    const auto free = space.f_bavail * space.f_frsize;
    return space.f_blocks > 0 && free < least_free_space ? fmt::format("is full, with {} KiB free", free >> 10U) : "";
}

}  // namespace

network_reading parse_network(const std::string& snmp, const std::string& sockstat, const std::string& threshold) {
    auto ip = snmp_table(snmp, "Ip:");
    auto udp = snmp_table(snmp, "Udp:");
    return {.counted = {.receive_drops = udp["RcvbufErrors"] + udp["MemErrors"],
                        .send_drops = udp["SndbufErrors"],
                        .discards = ip["InDiscards"] + ip["OutDiscards"],
                        .reassembly_failures = ip["ReasmFails"],
                        .reassembly_timeouts = ip["ReasmTimeout"]},
            .reassembly_memory = number_in(rest_of_line(rest_of_line(sockstat, "FRAG:"), "memory")),
            .reassembly_limit = number_in(threshold)};
}

network_reading linux_probe::read_network() const {
    return parse_network(contents_of("/proc/net/snmp"), contents_of("/proc/net/sockstat"),
                         contents_of("/proc/sys/net/ipv4/ipfrag_high_thresh"));
}

std::int64_t linux_probe::socket_drops(const driver_place& driver) const {
    constexpr std::size_t inode_column = 9;
    constexpr std::size_t drops_column = 12;
    const auto files = open_files_of(driver.pid);
    std::ifstream sockets("/proc/net/udp");
    std::int64_t drops = 0;
    for (std::string line; std::getline(sockets, line);) {
        const auto columns = words_of(line);
        if (columns.size() > drops_column && files.contains("socket:[" + columns[inode_column] + "]")) {
            drops += number_in(columns[drops_column]);
        }
    }
    return drops;
}

host_probe::notes linux_probe::full_folders(const driver_place& driver) const {
    notes found;
    if (driver.folder.empty()) return found;
    if (const auto trouble = trouble_with(driver.folder); !trouble.empty()) {
        found[resource::folder] = std::filesystem::path(driver.folder).parent_path().string() + " " + trouble;
    }
    if (const auto trouble = trouble_with("/dev/shm"); !trouble.empty()) {
        found[resource::shared_memory] = "/dev/shm " + trouble;
    }
    return found;
}

host_probe::notes linux_probe::near_limits(const driver_place& driver) const {
    notes found;
    if (driver.pid == 0) return found;
    if (const auto open = open_files_of(driver.pid).size();
        open + least_spare_files > limit_of(driver.pid, RLIMIT_NOFILE)) {
        found[resource::files] = fmt::format("the driver had {} open", open);
    }
    const auto status = contents_of(fmt::format("/proc/{}/status", driver.pid));
    for (const auto& [label, kind] : {std::pair("VmPeak:", RLIMIT_AS), std::pair("VmData:", RLIMIT_DATA)}) {
        const auto used = number_in(rest_of_line(status, label)) * 1024;
        if (std::cmp_greater(used + least_spare_memory, limit_of(driver.pid, kind))) {
            found[resource::memory] = fmt::format("the driver had mapped {} KiB", used / 1024);
        }
    }
    return found;
}

host_probe::notes linux_probe::shortages(const driver_place& driver) const {
    auto found = near_limits(driver);
    if (const auto spare = count_spare_threads(); spare < probed_threads) {
        found[resource::threads] = fmt::format("only {} more could be started", spare);
    }
    return found;
}

host_probe::notes linux_probe::limits(const driver_place& driver) const {
    notes found;
    const auto note = [&](const char* name, decltype(RLIMIT_AS) kind, char flag, rlim_t unit) {
        const auto limit = limit_of(driver.pid, kind);
        if (limit != RLIM_INFINITY) found[name] = fmt::format("ulimit -{} {}", flag, limit / unit);
    };
    note(resource::threads, RLIMIT_NPROC, 'u', 1);
    note(resource::files, RLIMIT_NOFILE, 'n', 1);
    note(resource::memory, RLIMIT_DATA, 'd', 1024);
    note(resource::memory, RLIMIT_AS, 'v', 1024);
    return found;
}

}  // namespace iop
