#include <span>

#include <fmt/core.h>

#include "coordinator/catalogue/known_issue_review.hpp"
#include "coordinator/commands/commands.hpp"
#include "coordinator/commands/dry_run.hpp"
#include "coordinator/commands/options.hpp"
#include "coordinator/commands/playing.hpp"
#include "coordinator/commands/rerun.hpp"
#include "coordinator/live/run_shelter.hpp"
#include "support/process/log.hpp"
#include "support/process/random_id.hpp"

namespace iop {
namespace {

std::set<std::size_t> named_by(const std::vector<element>& known_issues, const std::vector<case_recipe>& cases) {
    std::map<std::string, std::vector<std::string>> globs_by_suite;
    for (const auto& file : known_issues) {
        for (const auto& each : read_known_issues(file))
            std::ranges::copy(each.cases, std::back_inserter(globs_by_suite[each.suite]));
    }
    std::set<std::size_t> positions;
    for (std::size_t i = 0; i < cases.size(); ++i) {
        if (matches_any(globs_by_suite[cases[i].suite], cases[i].name)) positions.insert(i);
    }
    return positions;
}

}  // namespace

int run_command(const std::vector<std::string>& arguments) {
    auto options = parse_run_options(arguments);
    if (!options) return exit_ok;
    const auto earlier = options->rerun_failed ? std::optional(judge_record(*options->rerun_failed)) : std::nullopt;
    auto selected = earlier ? select_failures(*earlier, *options) : load_catalogue(options->wanted);
    if (!selected) {
        fmt::print("Nothing failed in that run, so nothing is run again.\n");
        return exit_ok;
    }
    if (options->is_dry_run) {
        print_whole(dry_run_text(*selected, *options));
        return exit_ok;
    }
    options->engine.types = own_types_in(*selected, options->wanted.parameters);
    std::vector<case_recipe> cases;
    for (auto& each : selected->suites) std::ranges::move(each.cases, std::back_inserter(cases));

    options->engine.run_id = random_id();
    const auto header = header_of(*options, selected->arguments);
    options->engine.known_to_fail = named_by(header.known_issues, cases);

    options->output.optional_suites = optional_suites(options->wanted);

    choose_network(*options);
    const run_shelter shelter(options->max_time);
    if (options->output.is_quiet) log_only_warnings();
    case_list source(std::move(cases));
    run_output output(options->results, header, source.cases(), options->output);
    for (const auto& own : std::span(header.known_issues).last(options->known_issue_files.size())) {
        for (const auto& mistake : review_known_issues(own, selected->arguments).mistakes) output.add_warning(mistake);
    }
    for (const auto& each : selected->suites) {
        for (const auto& text : each.warnings) output.add_warning(text);
    }
    if (earlier) {
        for (const auto& each : earlier->summary.results) {
            if (each.suite == "run") output.add_warning("not run again, because it is no case: " + each.judged.reason);
        }
    }
    return output.finish(play(std::move(*options), source, output)) ? exit_ok : exit_failed;
}

}  // namespace iop
