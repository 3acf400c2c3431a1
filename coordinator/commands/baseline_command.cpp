#include <fmt/core.h>

#include "coordinator/commands/commands.hpp"
#include "coordinator/commands/options.hpp"
#include "coordinator/record/record_reader.hpp"
#include "coordinator/reports/comparing/baseline.hpp"
#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

constexpr auto baseline_usage = R"(Usage: iop baseline DIR

Prints a known-issue file that excuses the failures of the run in a results
folder. It is a draft: each issue still needs its cause and its evidence.)";

constexpr auto baseline_examples = R"(  iop baseline results > our-issues.xml
  iop report results --known-issues our-issues.xml
)";

}  // namespace

int baseline_command(const std::vector<std::string>& arguments) {
    boost::program_options::options_description described("Options", 110);
    const auto words = read_options(arguments, described, baseline_usage, baseline_examples);
    if (!words) return exit_ok;
    if (words->size() != 1) throw input_error("name one results folder, as in: iop baseline results");
    const auto draft = draft_baseline(judge_record(words->front()).summary);
    print_whole(draft.xml);
    fmt::print(stderr, "The draft covers {}.\n", count_of(draft.failures_covered, "failure"));
    for (const auto& line : draft.left_out) fmt::print(stderr, "It leaves out {}\n", printable(line));
    return exit_ok;
}

}  // namespace iop
