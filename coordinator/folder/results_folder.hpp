#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "coordinator/folder/run_files.hpp"
#include "support/process/unique_fd.hpp"

namespace iop {

/// The only way into a results folder. It lists what it writes in the manifest, and never replaces a file of the
/// user's: ours then gets a name like `junit.iop.xml`. Other processes are locked out while it lives.
class results_folder {
  public:
    enum class purpose {
        /// Creates the folder, moves an earlier run aside, and sets a little disk space aside for `write_in_reserve`.
        new_run,
        /// Changes nothing until it is asked to write.
        new_reports
    };

    /// Throws `input_error`.
    results_folder(const std::filesystem::path& folder, purpose wanted);
    results_folder(const results_folder&) = delete;
    results_folder& operator=(const results_folder&) = delete;
    ~results_folder();

    [[nodiscard]] const std::filesystem::path& path() const { return listed_.folder(); }
    [[nodiscard]] bool has_reserve() const { return has_reserve_; }

    /// The path for a file that the caller, or a program that it starts, writes bit by bit while this lives.
    std::filesystem::path growing_file(const std::string& usual_name);
    /// The same for a log in `logs/` that turns over into two older files.
    std::filesystem::path rotating_log(const std::string& stem);

    /// Writes a file whole or not at all, and returns its path inside the folder. Throws `std::system_error`.
    std::string write(const std::string& usual_name, std::string_view content);
    /// The same into the space that was set aside, where a small file fits even on a full disk. It can succeed once.
    void write_in_reserve(const std::string& usual_name, std::string_view content);

    /// What the user should hear about their files, since the last call.
    std::vector<std::string> take_notes() { return std::exchange(notes_, {}); }

  private:
    std::string name_for(const std::string& usual_name);
    std::string write_through(const char* scratch_name, const std::string& usual_name, std::string_view content);
    void keep_copy_if_edited(const std::string& name, const std::filesystem::path& replacement);

    std::vector<std::string> notes_;
    unique_fd lock_;
    manifest listed_;
    /// Those that were there before or that `write` has made, and may be written again.
    std::map<std::string, run_file> earlier_files_;
    /// By usual name.
    std::map<std::string, std::string> growing_;
    bool has_reserve_ = false;
};

}  // namespace iop
