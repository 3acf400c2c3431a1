#pragma once

#include <filesystem>

namespace iop {

/// Creates `folder` and its `logs/`, and locks it against other processes until this one exits. An earlier run's files
/// move to `previous/<number>/`, where the newest five runs are kept. Nothing else is touched. Throws `input_error`.
void prepare_results_folder(const std::filesystem::path& folder);

}  // namespace iop
