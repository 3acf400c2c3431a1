#include "circuits/judging/causes/host_evidence.hpp"

#include <fmt/core.h>

#include "circuits/judging/causes/causes.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

std::vector<std::string> clauses_of(const host_report& report) {
    std::vector<std::string> clauses;
    const auto count = [&](std::int64_t number, const char* what) {
        if (number > 0) clauses.push_back(fmt::format("{}: {}", what, number));
    };
    count(report.counted.receive_drops, "datagrams dropped at full receive buffers");
    count(report.socket_drops, "of those, at this case's sockets");
    count(report.counted.send_drops, "datagrams dropped on sending");
    count(report.counted.discards, "IP packets discarded");
    count(report.counted.reassembly_failures, "IP reassembly failures");
    count(report.counted.reassembly_timeouts, "of those, timeouts");
    if (report.reassembly_memory > 0) {
        clauses.push_back(
            fmt::format("IP reassembly memory: {} of {} bytes", report.reassembly_memory, report.reassembly_limit));
    }
    if (report.clock_step != 0s) clauses.push_back(fmt::format("clock set by {:+} ms", report.clock_step / 1ms));
    for (const auto& [name, measured] : report.shortages) clauses.push_back(fmt::format("{}: {}", name, measured));
    return clauses;
}

}  // namespace

std::string host_of(const std::string& name) {
    return name == coordinator_host ? "the host of the coordinator" : "the host of '" + name + "'";
}

std::map<std::string, std::string> describe(const host_evidence& evidence) {
    std::map<std::string, std::string> lines;
    const auto add = [&](const std::string& name, const std::string& clause) {
        lines[name] += (lines[name].empty() ? "" : "; ") + clause;
    };
    for (const auto& [name, report] : evidence.reports) {
        for (const auto& clause : clauses_of(report)) add(name, clause);
    }
    for (const auto& [name, lead] : evidence.clock_leads) {
        add(name, fmt::format("clock {:+} ms from the coordinator's", lead / 1ms));
    }
    return lines;
}

std::optional<std::string> find_host_cause(const trial& finished) {
    if (has_crash(finished.observed)) return explain_crashes(finished);
    if (auto cause = find_shortage(finished)) return cause;
    if (auto cause = find_starvation(finished.stalls)) return cause;
    if (auto cause = find_clock_step(finished.host)) return cause;
    return find_full_reassembly(finished.host);
}

}  // namespace iop
