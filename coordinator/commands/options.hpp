#pragma once

#include <boost/program_options.hpp>
#include <optional>

#include "circuits/judging/defects/consequence.hpp"
#include "coordinator/catalogue/catalogue.hpp"

/// What the commands of `iop` share in reading their arguments.
namespace iop {

/// Adds `--suite`, `--test` and `--exclude`.
void add_selection_options(boost::program_options::options_description& described, selection& wanted);
void add_type_options(boost::program_options::options_description& described, own_selection& own);

void add_fail_on_option(boost::program_options::options_description& described, std::optional<consequence>& mildest);

/// Reads the options and returns the other words. With `--help` it prints `usage`, the options and `examples`, and
/// returns nothing.
std::optional<std::vector<std::string>> read_options(const std::vector<std::string>& arguments,
                                                     boost::program_options::options_description& described,
                                                     std::string_view usage, std::string_view examples);

/// Throws `input_error`.
std::size_t parse_count(const std::string& text, std::int64_t most);

/// Whether `text` is the first of the two choices. Throws `input_error` if it is neither.
bool is_first_of(const std::string& text, std::string_view first, std::string_view second);

/// Prints `text` on standard output. Throws `std::runtime_error` when it does not all get there.
void print_whole(const std::string& text);

/// An option whose text goes to `store`. An `input_error` from that is reported with the option's name.
void add_parsed_option(boost::program_options::options_description& described, const std::string& name,
                       const char* value_name, const char* help, std::function<void(const std::string&)> store);

}  // namespace iop
