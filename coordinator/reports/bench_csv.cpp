#include "coordinator/reports/bench_csv.hpp"

#include <fmt/core.h>

#include "coordinator/record/tally.hpp"
#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

constexpr auto heading =
    "case,sender,receiver,datatype,samples_per_s,gbit_per_s,lost,p50_us,p90_us,p99_us,clock_error_us,"
    "p99.9_us,p99.99_us,jumps_back,samples,seconds,sample_bytes,outcome,"
    "sender_cpu_us,receiver_cpu_us,sender_peak_mb,receiver_peak_mb,lost_percent,discovery_ms\n";

/// A spreadsheet would run a cell that starts like a formula.
std::string text_cell(std::string_view text) {
    auto cell = one_line(text);
    if (!cell.empty() && std::string_view("=+-@").find(cell.front()) != std::string_view::npos)
        cell.insert(cell.begin(), '\'');
    if (cell.find_first_of(",\"") == std::string::npos) return cell;
    std::string quoted = "\"";
    for (const char letter : cell) quoted.append(letter == '"' ? 2 : 1, letter);
    return quoted + '"';
}

std::string row_of(const result& subject, outcome_kind outcome, const figures& measured) {
    const bool is_timed = !measured.percentiles.empty();
    const auto latency = [&](double percent) {
        return is_timed ? fmt::format("{:.2f}", measured.latency_us(percent)) : "";
    };
    const auto used = [&](side where, double end_usage::*what) {
        const auto& usage = measured.usage.at(static_cast<std::size_t>(where));
        return usage ? fmt::format("{:.3f}", *usage.*what) : "";
    };
    const auto& total = measured.total;
    return join({text_cell(subject.name == subject.family + "_" + measured.datatype ? subject.family : subject.name),
                 text_cell(subject.sender),
                 text_cell(subject.receiver),
                 text_cell(measured.datatype),
                 fmt::format("{:.1f}", samples_per_second(total)),
                 fmt::format("{:.6f}", gigabits_per_second(total, measured.sample_bytes)),
                 std::to_string(total.lost),
                 latency(50),
                 latency(90),
                 latency(99),
                 is_timed && measured.clock_error_us ? fmt::format("{:.2f}", *measured.clock_error_us) : "",
                 latency(99.9),
                 latency(99.99),
                 std::to_string(total.jumps),
                 std::to_string(total.samples),
                 seconds_text(total.span),
                 std::to_string(measured.sample_bytes),
                 name_of(outcome),
                 used(side::sender, &end_usage::processor_us),
                 used(side::receiver, &end_usage::processor_us),
                 used(side::sender, &end_usage::peak_megabytes),
                 used(side::receiver, &end_usage::peak_megabytes),
                 measured.lost_percent ? fmt::format("{:.3f}", *measured.lost_percent) : "",
                 measured.discovery ? fmt::format("{:.3f}", *measured.discovery / 1.0ms) : ""},
                ",") +
           "\n";
}

}  // namespace

std::string bench_csv(const run_summary& run) {
    std::string rows;
    for (const auto* each : in_report_order(run)) {
        if (each->has_rounds || each->measured_repetitions.empty()) {
            if (each->measured) rows += row_of(*each, each->judged.outcome, *each->measured);
            continue;
        }
        for (const auto& [outcome, measured] : each->measured_repetitions) rows += row_of(*each, outcome, *measured);
    }
    return rows.empty() ? rows : heading + rows;
}

}  // namespace iop
