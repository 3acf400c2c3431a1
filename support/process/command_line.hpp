#pragma once

#include <boost/program_options.hpp>
#include <functional>
#include <string>
#include <vector>

namespace iop {

/// Words a complaint about a name that is not among the valid ones.
using name_complaint =
    std::function<std::string(std::string_view what, std::string_view name, const std::vector<std::string>& valid)>;

/// Stores the options in `given` and returns the other words. An option must be spelt out, so that adding one never
/// breaks a script. Throws `std::invalid_argument`.
inline std::vector<std::string> parse_command_line(const std::vector<std::string>& arguments,
                                                   const boost::program_options::options_description& described,
                                                   boost::program_options::variables_map& given,
                                                   const name_complaint& complain) {
    namespace po = boost::program_options;
    try {
        const auto style = po::command_line_style::default_style & ~po::command_line_style::allow_guessing;
        const auto parsed = po::command_line_parser(arguments).options(described).style(style).run();
        for (const auto& option : parsed.options) {
            // As after `-v $UNSET password=...`. The value would be shown in errors and reports.
            if (!option.string_key.empty() && !option.value.empty() && option.value.front().starts_with("password=")) {
                throw po::error("--" + option.string_key + " needs a value, and is followed by password=");
            }
        }
        po::store(parsed, given);
        po::notify(given);
        return po::collect_unrecognized(parsed.options, po::include_positional);
    } catch (const po::unknown_option& cause) {
        std::vector<std::string> valid;
        for (const auto& option : described.options()) valid.push_back("--" + option->long_name());
        const auto word = cause.get_option_name();
        throw std::invalid_argument(complain("option", word.substr(0, word.find('=')), valid));
    } catch (const po::error& cause) {
        throw std::invalid_argument(cause.what());
    }
}

}  // namespace iop
