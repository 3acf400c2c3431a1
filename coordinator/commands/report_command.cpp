#include <unistd.h>

#include <iostream>

#include "coordinator/commands/commands.hpp"
#include "coordinator/commands/options.hpp"
#include "coordinator/record/assessor.hpp"
#include "coordinator/record/record_reader.hpp"
#include "coordinator/reports/console.hpp"
#include "coordinator/reports/html/result_details.hpp"
#include "coordinator/reports/report_files.hpp"

namespace iop {
namespace {

namespace po = boost::program_options;

constexpr auto report_usage = R"(Usage: iop report [options] DIR

Judges the run.jsonl in a results folder again and rewrites every report there.
It needs no broker and no suite file, and leaves the record as it is. Exits as
the run would have.)";

constexpr auto report_examples = R"(  iop report results
  iop report results --known-issues our-issues.xml
)";

}  // namespace

int report_command(const std::vector<std::string>& arguments) {
    judging_options judging{.make_details = details_of};
    std::vector<std::string> known_issue_files;
    po::options_description described("Options", 110);
    auto add = described.add_options();
    add("known-issues", po::value(&known_issue_files)->value_name("FILE"),
        "use this list and today's built-in one, in place of the recorded ones; repeatable");
    add("strict", po::bool_switch(&judging.strict), "known issues and unsupported cases fail the run");
    add_fail_on_option(described, judging.fail_on);
    bool is_quiet = false;
    add("quiet,q", po::bool_switch(&is_quiet), "print only failures and the answer");
    const auto words = read_options(arguments, described, report_usage, report_examples);
    if (!words) return exit_ok;
    if (words->size() != 1) throw input_error("name one results folder, as in: iop report results");
    if (!known_issue_files.empty()) judging.known_issues = load_known_issues(known_issue_files);

    const std::filesystem::path place = words->front();
    const auto folder =
        std::filesystem::is_regular_file(place) ? std::filesystem::absolute(place).parent_path() : place;
    // Where there is nothing, reading the record gives the better complaint.
    std::optional<results_folder> locked;
    if (std::filesystem::exists(place)) locked.emplace(folder, results_folder::purpose::new_reports);
    const auto run = judge_record(place, judging).summary;
    console shown(std::cout, isatty(STDOUT_FILENO) == 1, run.strict, is_quiet);
    const auto unwritten = write_reports(run, locked.value());
    for (const auto& note : locked->take_notes()) shown.on_warning(note);
    shown.on_end(run, folder);
    if (!unwritten.empty()) throw std::runtime_error(join(unwritten, "; "));
    return has_failures(run) ? exit_failed : exit_ok;
}

}  // namespace iop
