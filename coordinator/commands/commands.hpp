#pragma once

#include <string>
#include <vector>

/// The commands of `iop`. Each returns the exit status, and throws `input_error` for bad arguments or files.
namespace iop {

constexpr int exit_ok = 0;
constexpr int exit_failed = 1;
constexpr int exit_bad_input = 2;

int run_command(const std::vector<std::string>& arguments);
int check_command(const std::vector<std::string>& arguments);
int explore_command(const std::vector<std::string>& arguments);
int list_command(const std::vector<std::string>& arguments);
int report_command(const std::vector<std::string>& arguments);
int compare_command(const std::vector<std::string>& arguments);
int reproduce_command(const std::vector<std::string>& arguments);
int status_command(const std::vector<std::string>& arguments);
int baseline_command(const std::vector<std::string>& arguments);

}  // namespace iop
