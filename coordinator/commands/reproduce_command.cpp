#include <fmt/core.h>

#include <algorithm>
#include <fstream>

#include "coordinator/commands/commands.hpp"
#include "coordinator/commands/options.hpp"
#include "coordinator/reports/wording.hpp"
#include "coordinator/reproducing/reproducer.hpp"

namespace iop {
namespace {

namespace fs = std::filesystem;

constexpr auto reproduce_usage = R"(Usage: iop reproduce DIR --test CASE --sender A --receiver B -o FOLDER

Writes what a library's maintainer needs to see one result of a saved run: a
program for each end in the library's own API, the IDL, a CMake file, the packets
and a README.md. FOLDER/run.sh builds and runs them with nothing of ours.)";

constexpr auto reproduce_examples =
    "  iop reproduce results --test Dispose_LongKey --sender cyclone --receiver fastdds -o dispose\n";

struct result_choice {
    std::string suite;
    std::string test;
    std::string sender;
    std::string receiver;
};

const result& chosen_result(const run_summary& run, const result_choice& wanted) {
    auto results = in_report_order(run);
    const auto narrow = [&](std::string_view what, const std::string& name, std::string result::*member) {
        std::set<std::string> names;
        for (const auto* each : results) names.insert(each->*member);
        if (name.empty() && names.size() > 1)
            throw input_error(
                fmt::format("say with --{} which is meant: {}", what, join({names.begin(), names.end()}, ", ")));
        if (name.empty()) return;
        if (!names.contains(name))
            throw input_error("in that run: " + unknown_name(what, name, {names.begin(), names.end()}));
        std::erase_if(results, [&](const result* each) { return each->*member != name; });
    };
    narrow("test", wanted.test, &result::name);
    narrow("suite", wanted.suite, &result::suite);
    narrow("sender", wanted.sender, &result::sender);
    narrow("receiver", wanted.receiver, &result::receiver);
    if (results.front()->suite == "run") throw input_error(wanted.test + " is an error of the run, and no case");
    return *results.front();
}

void write_files(const fs::path& folder, const string_map& files) {
    if (fs::exists(folder) && !(fs::is_directory(folder) && fs::is_empty(folder)))
        throw input_error(folder.string() + " is there already; name a new or empty folder");
    fs::create_directories(folder);
    for (const auto& [name, text] : files) {
        if (!(std::ofstream(folder / name, std::ios::binary) << text << std::flush))
            throw std::runtime_error("cannot write " + (folder / name).string());
    }
    fs::permissions(folder / "run.sh", fs::perms::owner_exec | fs::perms::group_exec | fs::perms::others_exec,
                    fs::perm_options::add);
}

}  // namespace

int reproduce_command(const std::vector<std::string>& arguments) {
    using boost::program_options::value;
    result_choice wanted;
    std::string output;
    boost::program_options::options_description described("Options", 110);
    auto add = described.add_options();
    add("test", value(&wanted.test)->value_name("CASE"), "the case");
    add("suite", value(&wanted.suite)->value_name("NAME"), "its suite, if several have such a case");
    add("sender", value(&wanted.sender)->value_name("NAME"), "the client that wrote");
    add("receiver", value(&wanted.receiver)->value_name("NAME"), "the client that read");
    add("output,o", value(&output)->value_name("FOLDER"), "a new or empty folder");
    const auto words = read_options(arguments, described, reproduce_usage, reproduce_examples);
    if (!words) return exit_ok;
    if (words->size() != 1 || wanted.test.empty() || output.empty())
        throw input_error(
            fmt::format("name a results folder, a case and a new folder, as in: {}", trim(reproduce_examples)));

    const fs::path place = words->front();
    const auto run = judge_record(place, {.kept_case = wanted.test});
    const auto& shown = chosen_result(run.summary, wanted);
    const auto results = fs::is_directory(place) ? place : place.parent_path();
    std::vector<std::string> captures;
    string_map sources;
    for (const auto& each : shown.captures) {
        if (!fs::is_regular_file(fs::symlink_status(results / each))) continue;
        captures.push_back(captures.empty() ? "capture.pcap" : fmt::format("capture-{}.pcap", captures.size() + 1));
        sources[captures.back()] = each;
    }
    write_files(output, reproducer_of(run, shown, captures));
    for (const auto& [name, source] : sources) fs::copy_file(results / source, fs::path(output) / name);
    print_whole(fmt::format("Wrote the reproducer of {} on {}. README.md is the report; to try it: {}\n",
                            case_name(shown), pair_text(shown), shell_word((fs::path(output) / "run.sh").string())));
    return exit_ok;
}

}  // namespace iop
