#pragma once

#include <boost/program_options.hpp>
#include <optional>

#include "coordinator/catalogue.hpp"

/// What the commands of `iop` share in reading their arguments.
namespace iop {

/// Adds `--suite`, `--test` and `--exclude`.
void add_selection_options(boost::program_options::options_description& described, selection& wanted);

/// Reads the options and returns the other words. With `--help` it prints `usage`, the options and `examples`, and
/// returns nothing.
std::optional<std::vector<std::string>> read_options(const std::vector<std::string>& arguments,
                                                     boost::program_options::options_description& described,
                                                     std::string_view usage, std::string_view examples);

/// An option whose text goes to `store`. An `input_error` from that is reported with the option's name.
void add_parsed_option(boost::program_options::options_description& described, const std::string& name,
                       const char* value_name, const char* help, std::function<void(const std::string&)> store);

}  // namespace iop
