#pragma once

#include <map>
#include <string>

#include "coordinator/folder/manifest.hpp"

namespace iop {

struct run_file {
    std::string usual_name;
    /// If not, it may hold something of the user's. It can still move with its run, but must never be deleted.
    bool is_unchanged = false;
};

/// The files of the run in a folder, by path inside it: those that the manifest vouches for, and those that show by
/// their content that they belong to that run's record. All else in the folder is the user's.
std::map<std::string, run_file> files_of_run(const manifest& listed);

}  // namespace iop
