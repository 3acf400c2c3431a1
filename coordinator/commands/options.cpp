#include "coordinator/commands/options.hpp"

#include <fmt/core.h>

#include <iostream>

#include "support/process/command_line.hpp"

namespace iop {

namespace po = boost::program_options;

void add_type_options(po::options_description& described, own_selection& own) {
    auto add = described.add_options();
    add("types", po::value(&own.types)->value_name("FILE|DIR"), "your own IDL, or ROS 2 interfaces; repeatable");
    add("include,I", po::value(&own.include_folders)->value_name("DIR"),
        "look here for includes and ROS 2 packages; repeatable");
    add("reader-types", po::value(&own.reader_types)->value_name("FILE|DIR"),
        "another version of them, to try against --types in both directions; repeatable");
    add("qos", po::value(&own.qos)->value_name("PRESET|FILE#PROFILE"),
        "the QoS to try them with, such as ros2:sensor_data or library_default; repeatable");
}

void add_selection_options(po::options_description& described, selection& wanted) {
    auto add = described.add_options();
    add("suite", po::value(&wanted.suites)->value_name("NAME|FILE"),
        "a suite, in place of the default ones; repeatable");
    add("test", po::value(&wanted.tests)->value_name("GLOB"), "only these cases; repeatable");
    add("exclude", po::value(&wanted.excluded)->value_name("GLOB"), "not these cases; repeatable");
    add_type_options(described, wanted.own);
}

void add_fail_on_option(po::options_description& described, std::optional<consequence>& mildest) {
    add_parsed_option(described, "fail-on", "CONSEQUENCE",
                      "fail for a defect this bad or worse, known or not: crash, wrong-data, lost-data, "
                      "no-communication, missed-event, harmless",
                      [&](const std::string& text) { mildest = consequence_named(text); });
}

std::optional<std::vector<std::string>> read_options(const std::vector<std::string>& arguments,
                                                     po::options_description& described, std::string_view usage,
                                                     std::string_view examples) {
    described.add_options()("help,h", "show this help");
    po::variables_map given;
    auto words = parse_command_line(arguments, described, given, unknown_name);
    if (!given.contains("help")) return words;
    std::cout << usage << "\n\n" << described << "\nExamples:\n" << examples;
    return std::nullopt;
}

std::size_t parse_count(const std::string& text, std::int64_t most) {
    const auto count = parse_integer(text);
    if (count < 1 || count > most) throw input_error(fmt::format("{} is not between 1 and {}", count, most));
    return static_cast<std::size_t>(count);
}

bool is_first_of(const std::string& text, std::string_view first, std::string_view second) {
    if (text != first && text != second) throw input_error(fmt::format("write {} or {}", first, second));
    return text == first;
}

void print_whole(const std::string& text) {
    if (!(std::cout << text << std::flush)) throw std::runtime_error("cannot write to standard output");
}

void add_parsed_option(po::options_description& described, const std::string& name, const char* value_name,
                       const char* help, std::function<void(const std::string&)> store) {
    const auto store_or_explain = [name, store = std::move(store)](const std::string& text) {
        try {
            store(text);
        } catch (const input_error& cause) {
            throw input_error("--" + name.substr(0, name.find(',')) + ": " + cause.what());
        }
    };
    described.add_options()(name.c_str(), po::value<std::string>()->value_name(value_name)->notifier(store_or_explain),
                            help);
}

}  // namespace iop
