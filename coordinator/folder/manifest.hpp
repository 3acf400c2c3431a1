#pragma once

#include <filesystem>
#include <map>
#include <string>

#include "coordinator/folder/files.hpp"

namespace iop {

constexpr auto manifest_name = ".iop-manifest";
constexpr auto record_name = "run.jsonl";

/// The list of what we wrote in one folder. Each change is appended to its file at once. A change that cannot be
/// written is lost quietly, which is safe: a file that is not listed is never deleted.
class manifest {
  public:
    struct entry {
        /// The name that it would have, if no file of the user's had that.
        std::string usual_name;
        /// Of its size and its bytes. Empty while it still grows, and so after a run that was killed.
        std::string digest;
    };

    explicit manifest(std::filesystem::path folder);

    [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }
    /// By path inside the folder.
    [[nodiscard]] const std::map<std::string, entry>& entries() const { return entries_; }
    /// Whether the file is listed and has exactly the bytes that we left in it.
    [[nodiscard]] bool is_unchanged(const std::string& name) const;
    /// Where the file with this usual name is, or would be.
    [[nodiscard]] std::filesystem::path path_of(const std::string& usual_name) const;
    /// The name in `previous/` that we gave to this folder. A copy or a renamed one is the user's.
    [[nodiscard]] const std::string& number() const { return number_; }

    void add_growing(const std::string& name, const std::string& usual_name);
    void add_finished(const std::string& name, const std::string& usual_name);
    void set_number(const std::string& number);

  private:
    void take_line(const std::string& line);
    void add_line(const std::string& line);

    std::filesystem::path folder_;
    std::map<std::string, entry> entries_;
    std::string number_;
};

}  // namespace iop
