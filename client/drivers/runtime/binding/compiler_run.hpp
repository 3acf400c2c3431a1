#pragma once

#include <chrono>
#include <filesystem>
#include <map>
#include <string>
#include <vector>

namespace iop {

struct compiler_command {
    std::vector<std::string> words;
    /// Of processor time. Some types send a compiler into a loop that also eats memory.
    std::chrono::seconds limit{300};
};

/// Runs commands over files in a new folder, which it removes at its end. No shell is involved.
class compiler_run {
  public:
    /// Stops at the first that fails. Throws `std::runtime_error` if one cannot start, or runs out of room or memory.
    compiler_run(const std::map<std::string, std::string>& files, const std::vector<compiler_command>& commands);

    /// Who failed, and its first error. Empty if none did.
    [[nodiscard]] const std::string& refusal() const { return refusal_; }
    [[nodiscard]] const std::filesystem::path& folder() const { return folder_.path; }

  private:
    struct scratch_folder {
        scratch_folder();
        scratch_folder(const scratch_folder&) = delete;
        scratch_folder& operator=(const scratch_folder&) = delete;
        ~scratch_folder();

        std::filesystem::path path;
    };

    scratch_folder folder_;
    std::string refusal_;
};

/// Throws `std::runtime_error`.
void write_file(const std::filesystem::path& file, const std::string& content);
/// Empty if there is none.
std::string read_file(const std::filesystem::path& file);

}  // namespace iop
