#include <algorithm>
#include <limits>

#include "coordinator/commands/commands.hpp"
#include "coordinator/commands/options.hpp"
#include "coordinator/folder/previous_runs.hpp"
#include "coordinator/record/record_reader.hpp"
#include "coordinator/reports/comparing/comparison_text.hpp"

namespace iop {
namespace {

constexpr auto compare_usage = R"(Usage: iop compare [options] [OLD_DIR] NEW_DIR

Lists what changed between two runs: new failures, fixes, cases added or gone,
versions and benchmark figures. Exits 1 on a regression: a new failure or error,
or a pass that became a skip. OLD_DIR is by default the run that was in NEW_DIR
before, NEW_DIR/previous/last.)";

constexpr auto compare_examples = R"(  iop compare results
  iop compare --format markdown --max-slowdown 30 last-release results
)";

constexpr std::size_t usual_rows = 100;
constexpr std::int64_t highest_percent = 10'000;

}  // namespace

int compare_command(const std::vector<std::string>& arguments) {
    bool is_plain = true;
    bool lists_all = false;
    benchmark_limits limits;
    boost::program_options::options_description described("Options", 110);
    const auto percent = [](const std::string& text) {
        return static_cast<double>(parse_count(text, highest_percent));
    };
    add_parsed_option(described, "format", "text|markdown", "how to write it (text)",
                      [&](const auto& text) { is_plain = is_first_of(text, "text", "markdown"); });
    add_parsed_option(described, "min-shift", "PERCENT",
                      "list a benchmark figure that moved this much, and beyond its noise (10)",
                      [&](const auto& text) { limits.noise_percent = percent(text); });
    add_parsed_option(described, "max-slowdown", "PERCENT", "a rate or latency that worsened by more is a regression",
                      [&](const auto& text) { limits.regression_percent = percent(text); });
    described.add_options()("all", boost::program_options::bool_switch(&lists_all),
                            "list every change, and not only the first 100 of each kind");
    const auto words = read_options(arguments, described, compare_usage, compare_examples);
    if (!words) return exit_ok;
    if (words->empty() || words->size() > 2) throw input_error("name one results folder, or two with the older first");

    const auto after = judge_record(words->back()).summary;
    const auto older = words->size() == 2 ? std::filesystem::path(words->front()) : last_run_before(words->back());
    if (!older) throw input_error(words->back() + " keeps no earlier run; name two results folders, the older first");
    const auto changes = compare_runs(judge_record(*older).summary, after, limits);
    const auto most_rows = lists_all ? std::numeric_limits<std::size_t>::max() : usual_rows;
    print_whole(is_plain ? comparison_text(changes, most_rows) : comparison_markdown(changes, most_rows));
    return std::ranges::any_of(changes, &change_list::is_regression) ? exit_failed : exit_ok;
}

}  // namespace iop
