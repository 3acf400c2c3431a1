#pragma once

#include <filesystem>
#include <set>
#include <string>

namespace iop {

constexpr auto record_name = "run.jsonl";

/// Creates `folder` and its `logs/`, and locks it against other processes until this one exits. An earlier run's files
/// move to `previous/<number>/`, where the newest five runs are kept. Nothing else is touched. Throws `input_error`.
void prepare_results_folder(const std::filesystem::path& folder);

/// Only locks it. Throws `input_error`.
void lock_results_folder(const std::filesystem::path& folder);

/// The names of a run's files that the user's own files had before the first run came to `folder`, and still have.
std::set<std::string> users_own_names(const std::filesystem::path& folder);

}  // namespace iop
