#include <fmt/core.h>

#include <random>

#include "coordinator/commands/commands.hpp"
#include "coordinator/commands/options.hpp"
#include "coordinator/commands/playing.hpp"
#include "coordinator/commands/run_arguments.hpp"
#include "coordinator/exploring/search.hpp"
#include "coordinator/live/run_shelter.hpp"
#include "coordinator/live/search_output.hpp"
#include "support/process/log.hpp"
#include "support/process/random_id.hpp"

namespace iop {
namespace {

constexpr auto explore_usage = R"(Usage: iop explore [options]

Searches for defects that no case has been written for. It plays random cases,
judges each by a model of the standard, and shrinks those that fail. found.xml in
the results folder is a suite that replays them. Exits 1 when it has found
something new or could not search, and 2 for bad arguments.)";

constexpr auto explore_examples = R"(  iop explore --local --for 10m --seed 7 -o found
  iop explore --local --for 10m --types fleet.idl
  iop explore -b broker.example --expect 4 --for 8h
)";

/// A failure that comes only of this haste does not come again when its case plays alone.
constexpr duration batch_patience = 1500ms;

void add_search_options(boost::program_options::options_description& described, search_settings& settings,
                        own_selection& own) {
    using boost::program_options::value;
    add_parsed_option(described, "for", "TIME", "how long to draw new cases, such as 10m (1m)",
                      [&](const std::string& text) { settings.length = parse_seconds(text); });
    add_parsed_option(described, "cases", "N", "draw no more than N",
                      [&](const std::string& text) { settings.most_cases = parse_count(text, INT32_MAX); });
    add_parsed_option(described, "seed", "N", "what the cases follow from (a new one each time)",
                      [&](const std::string& text) { settings.seed = text == "0" ? 0 : parse_count(text, INT64_MAX); });
    auto add = described.add_options();
    add("rediscover", boost::program_options::bool_switch(&settings.rediscovers),
        "look for the known issues too, and deliver them");
    add("types", value(&own.types)->value_name("FILE|DIR"),
        "search around your own IDL, or ROS 2 interfaces; repeatable");
    add("include,I", value(&own.include_folders)->value_name("DIR"),
        "look here for includes and ROS 2 packages; repeatable");
}

/// Those that cannot be read go to `warnings`.
std::vector<own_type> types_to_search(const own_selection& own, std::vector<std::string>& warnings) {
    if (own.types.empty() && !own.include_folders.empty()) throw input_error("-I goes with --types");
    const auto library = read_types(own.sources());
    warnings = library.mistakes();
    std::vector<own_type> types;
    for (const auto& name : library.topic_types()) {
        try {
            types.push_back(library.type_named(name));
        } catch (const input_error& cause) {
            warnings.push_back(fmt::format("{} is left out: {}", name, cause.what()));
        }
    }
    if (types.empty() && !own.types.empty())
        throw input_error("there is no struct to try in those files. " + join(warnings, "; "));
    return types;
}

duration steady_now() {
    return std::chrono::duration_cast<duration>(std::chrono::steady_clock::now().time_since_epoch());
}

}  // namespace

int explore_command(const std::vector<std::string>& arguments) {
    search_settings settings{.seed = std::random_device()() % 1'000'000, .length = infinite};
    own_selection own;
    auto options = parse_search_options(arguments, {explore_usage, explore_examples, [&](auto& described) {
                                                        add_search_options(described, settings, own);
                                                    }});
    if (!options) return exit_ok;
    if (settings.length == infinite && !settings.most_cases) settings.length = search_settings{}.length;
    std::vector<std::string> warnings;
    settings.types = types_to_search(own, warnings);
    settings.circuits = std::max<std::size_t>(options->engine.jobs / 2, 1);

    options->engine.run_id = random_id();
    options->engine.batch_patience = batch_patience;
    options->accepts_types = true;
    string_map suite_files;
    for (const std::string name : {found_suite, examples_suite}) suite_files[name] = options->results / (name + ".xml");
    const auto header = header_of(*options, suite_files);
    for (const auto& each : header.known_issues)
        std::ranges::move(read_known_issues(each), std::back_inserter(settings.known));
    choose_network(*options);

    const run_shelter shelter(std::nullopt);
    const bool is_quiet = options->output.is_quiet;
    if (is_quiet) log_only_warnings();
    std::vector<case_recipe> kept;
    search_output output(options->results, header, kept, options->output, own.sources());
    for (const auto& each : warnings) output.add_warning(each);
    const auto tell = [&](const std::string& text) { is_quiet ? void() : output.print_line(text); };
    tell(fmt::format("Searching with --seed {}", settings.seed));
    search source(std::move(settings),
                  {.now = steady_now,
                   .on_kept = [&](const test_case& subject, const trial& finished) { output.keep(subject, finished); },
                   .on_progress = tell,
                   .on_trouble = [&](const std::string& cause) { output.add_run_error("search", cause); }});
    const auto elapsed = play(std::move(*options), source, output);
    const auto conclusion = source.conclude();
    const bool is_clean = output.finish(elapsed);
    output.print_line("\n" + conclusion);
    if (std::ranges::count(kept, found_suite, &case_recipe::suite) > 0)
        output.print_line(fmt::format("To play the findings again: {} --suite {}", header.rerun_command,
                                      shell_word(suite_files.at(found_suite))));
    return is_clean ? exit_ok : exit_failed;
}

}  // namespace iop
