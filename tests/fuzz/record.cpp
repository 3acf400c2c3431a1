#include <tinyxml2.h>

#include <sstream>

#include "coordinator/record/record_reader.hpp"
#include "coordinator/reports/bench_csv.hpp"
#include "coordinator/reports/comparing/baseline.hpp"
#include "coordinator/reports/comparing/comparison.hpp"
#include "coordinator/reports/console.hpp"
#include "coordinator/reports/html/html_report.hpp"
#include "coordinator/reports/html/result_details.hpp"
#include "coordinator/reports/junit.hpp"
#include "coordinator/reports/summary_markdown.hpp"
#include "tests/fuzz/targets.hpp"

namespace iop::fuzz {
namespace {

std::optional<run_summary> judged(std::string_view bytes) {
    std::istringstream record{std::string(bytes)};
    try {
        return judge_record(record, "run.jsonl", {.make_details = details_of}).summary;
    } catch (const input_error&) {
        return std::nullopt;
    }
}

bool has_well_formed_junit(const run_summary& run) {
    return tinyxml2::XMLDocument().Parse(junit_xml(run).c_str()) == tinyxml2::XML_SUCCESS;
}

}  // namespace

/// The bytes are a run.jsonl.
void record_target(std::string_view bytes) {
    const auto run = judged(bytes);
    if (!run) return;
    promise(has_well_formed_junit(*run), "junit.xml is well formed");
    html_report(*run);
    summary_markdown(*run);
    bench_csv(*run);
    draft_baseline(*run);
    compare_runs(*run, *run);
    std::ostringstream shown;
    console(shown, false, run->strict).on_end(*run, "results");
}

}  // namespace iop::fuzz
