#include <fmt/core.h>

#include <algorithm>
#include <array>

#include "circuits/judging/causes/causes.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

struct foreign_signal {
    const char* name;
    /// How a shell or a container around the driver tells of it, where all platforms agree.
    int exit_status;
    const char* advice;
};

constexpr auto find_the_sender = "Find what sent it, and run the case again";

/// No library sends itself these. SIGSEGV, SIGABRT, SIGPIPE and the like are its own doing.
constexpr std::array foreign_signals{
    foreign_signal{"SIGHUP", 129, find_the_sender},
    foreign_signal{"SIGINT", 130, find_the_sender},
    foreign_signal{"SIGQUIT", 131, find_the_sender},
    foreign_signal{"SIGKILL", 137, "If nobody sent it, look for the out-of-memory killer in the kernel's log"},
    foreign_signal{"SIGTERM", 143, find_the_sender},
    foreign_signal{"SIGUSR1", 0, find_the_sender},
    foreign_signal{"SIGUSR2", 0, find_the_sender},
    foreign_signal{"SIGXCPU", 0, "Raise ulimit -t"},
    foreign_signal{"SIGXFSZ", 0, "Raise ulimit -f"}};

bool says(std::string_view text, std::initializer_list<std::string_view> phrases) {
    return std::ranges::any_of(phrases, [&](auto phrase) { return text.find(phrase) != std::string_view::npos; });
}

/// Whether `fault` is the reason, as `docs/protocol.md` words it, of a driver that ended in the way `ending`.
bool ended_by(const fault& crash, const std::string& ending) { return says(crash.text, {": the driver " + ending}); }

/// All that points to a shortage on one client's host.
struct symptoms {
    std::string client;
    host_report report;
    /// What the library, the driver and the client said.
    std::string words;
    /// A driver crashed, hung, gave up, or was refused an entity.
    bool has_stumbled = false;

    [[nodiscard]] bool lacks(const char* what) const { return report.shortages.contains(what); }

    [[nodiscard]] std::string ran_out_of(const char* what, std::string_view noun, std::string_view advice) const {
        std::vector<std::string> details;
        for (const auto* notes : {&report.shortages, &report.limits}) {
            if (const auto note = notes->find(what); note != notes->end()) details.push_back(note->second);
        }
        return fmt::format("{} ran out of {}{}. {}", host_of(client), noun,
                           details.empty() ? "" : " (" + join(details, "; ") + ")", advice);
    }

    [[nodiscard]] std::string lacks_space() const {
        return ran_out_of(resource::folder, "space for its drivers' files",
                          "Free some, or give the client another TMPDIR");
    }
};

cause diagnose(const symptoms& seen) {
    // The first is EAGAIN, which is also how a thread fails for want of memory. The others are Cyclone's.
    const bool lacks_a_thread =
        seen.has_stumbled &&
        says(seen.words, {"Resource temporarily unavailable", "ddsrt_thread_create failed", "pthread_create failed"});
    // Without a limit, a request that is too large for the host is more likely the library's mistake.
    const bool is_at_memory_limit =
        seen.report.limits.contains(resource::memory) &&
        ((lacks_a_thread && !seen.lacks(resource::threads)) ||
         says(seen.words, {"bad_alloc", "Cannot allocate memory", "cannot allocate memory", "failed to map segment"}));
    if (seen.lacks(resource::memory) || is_at_memory_limit) {
        return seen.ran_out_of(resource::memory, "memory for a driver", "Raise that limit");
    }
    if (seen.lacks(resource::files) || says(seen.words, {"Too many open files"})) {
        return seen.ran_out_of(resource::files, "file descriptors", "Raise ulimit -n, or lower --jobs");
    }
    if (lacks_a_thread || (seen.has_stumbled && seen.lacks(resource::threads))) {
        return seen.ran_out_of(resource::threads, "threads and processes",
                               "Raise ulimit -u or the task limit of its service or container, or lower --jobs");
    }
    // A page of a mapped file that cannot be stored raises SIGBUS.
    if (seen.lacks(resource::shared_memory) && says(seen.words, {"SIGBUS", "SHM", "shared memory", "segment "})) {
        return seen.ran_out_of(resource::shared_memory, "shared memory", "Free some, or enlarge /dev/shm");
    }
    if (says(seen.words, {"No space left on device", "Disk quota exceeded", "disk is full"})) return seen.lacks_space();
    return std::nullopt;
}

std::string log_of(const history& observed, const std::string& role) {
    const auto log = observed.logs.find(role);
    return log == observed.logs.end() ? "" : log->second;
}

symptoms symptoms_on(const std::string& client, const trial& finished) {
    const auto report = finished.host.reports.find(client);
    return {.client = client, .report = report == finished.host.reports.end() ? host_report{} : report->second};
}

/// The text of a fault that a client reported starts with "<role> on <client>: ". Empty for any other.
std::string client_of(const fault& trouble) {
    const auto start = trouble.role + " on ";
    if (!trouble.text.starts_with(start)) return {};
    return trouble.text.substr(start.size(), trouble.text.find(':', start.size()) - start.size());
}

cause diagnose(const fault& trouble, const trial& finished) {
    if (trouble.kind == fault_kind::declined || client_of(trouble).empty()) return std::nullopt;
    auto seen = symptoms_on(client_of(trouble), finished);
    seen.words = trouble.text + "\n" + log_of(finished.observed, trouble.role);
    seen.has_stumbled = true;
    return diagnose(seen);
}

cause find_signal(const fault& crash) {
    for (const auto& each : foreign_signals) {
        if (ended_by(crash, fmt::format("was killed by {}", each.name)) ||
            (each.exit_status != 0 && ended_by(crash, fmt::format("exited with status {}", each.exit_status)))) {
            return fmt::format("a driver of '{}' was ended from outside, by {}. {}", client_of(crash), each.name,
                               each.advice);
        }
    }
    return std::nullopt;
}

}  // namespace

bool has_crash(const history& observed) {
    return std::ranges::count(observed.faults, fault_kind::crashed, &fault::kind) > 0;
}

cause explain_crashes(const trial& finished) {
    cause first;
    for (const auto& each : finished.observed.faults) {
        if (each.kind != fault_kind::crashed) continue;
        auto found = find_signal(each);
        if (!found) found = diagnose(each, finished);
        if (!found) return std::nullopt;
        if (!first) first = std::move(found);
    }
    return first;
}

cause find_shortage(const trial& finished) {
    const auto& observed = finished.observed;
    for (const auto& each : observed.faults) {
        if (auto found = diagnose(each, finished)) return found;
    }
    if (!observed.faults.empty()) return std::nullopt;

    std::string words;
    for (const auto& each : observed.observations) {
        if (each.event == event_kind::refused) words += each.text() + "\n";
    }
    const bool was_refused = !words.empty();
    for (const auto& [role, log] : observed.logs) words += log;
    // Only the client of a role that had trouble tells its limits. One that measured a shortage is the likelier.
    for (const bool has_measured : {true, false}) {
        for (const auto& [client, report] : finished.host.reports) {
            if (report.shortages.empty() == has_measured || (!has_measured && report.limits.empty())) continue;
            if (auto found = diagnose({client, report, words, was_refused})) return found;
        }
    }
    return std::nullopt;
}

cause find_lack_of_storage(const test_case& subject, const host_evidence& hosts) {
    const auto is_stored = [](const endpoint& each) { return each.spec.qos.durability >= durability_kind::transient; };
    if (std::ranges::none_of(subject.endpoints, is_stored)) return std::nullopt;
    for (const auto& [client, report] : hosts.reports) {
        if (report.shortages.contains(resource::folder)) return symptoms{client, report}.lacks_space();
    }
    return std::nullopt;
}

}  // namespace iop
