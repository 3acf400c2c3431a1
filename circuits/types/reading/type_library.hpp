#pragma once

#include <filesystem>
#include <map>
#include <set>

#include "circuits/types/type_model.hpp"

namespace iop {

constexpr std::size_t max_type_file_size = 4U << 20U;
constexpr std::size_t max_library_size = 20'000;

/// All that was read from users' files. A `place` is `file:line`.
class type_library {
  public:
    struct entry {
        type_declaration declared;
        std::string place;
        /// Why it cannot be used, with its place. Empty if it can.
        std::string mistake;
        /// Whether it stands in a file that the user named, and not only in one that was looked up.
        bool is_named = false;
        /// Whether it has `@topic`.
        bool is_topic = false;
        std::size_t position = 0;
    };

    /// Keeps the first of two with one name. Throws `input_error` if they differ, or the library is full.
    void add(entry added);
    /// `name` is that of the declaration that it spoils, if there is one.
    void add_mistake(const std::string& name, const std::string& place, const std::string& cause);
    void warn(const std::string& place, const std::string& text);

    /// Null if there is none.
    [[nodiscard]] const entry* find(const std::string& name) const;
    [[nodiscard]] std::vector<std::string> names() const;
    /// The ROS 2 interfaces and each `@topic` type, or without any each struct that is not nested, as they were read.
    [[nodiscard]] std::vector<std::string> topic_types() const;
    /// Throws `input_error` with the mistake in it, or in a type that it needs.
    [[nodiscard]] own_type type_named(const std::string& name) const;

    /// Each with its place.
    [[nodiscard]] const std::vector<std::string>& mistakes() const { return mistakes_; }
    [[nodiscard]] const std::vector<std::string>& warnings() const { return warnings_; }

  private:
    std::map<std::string, entry> entries_;
    std::vector<std::string> mistakes_;
    std::vector<std::string> warnings_;
    std::set<std::string> said_;
};

/// Where users' types are.
struct type_sources {
    /// Files, and folders that are searched.
    std::vector<std::string> paths;
    /// Further folders with included files and ROS 2 packages.
    std::vector<std::string> include_folders;
};

/// Throws `input_error` for a path that does not exist or holds no such file. A mistake in a file stays in the library.
type_library read_types(const type_sources& sources);

/// The IDL and ROS 2 files below `folder`, in order. Throws `input_error`.
std::vector<std::filesystem::path> type_files_in(const std::filesystem::path& folder);

/// Throws `input_error` for what is not a text file of a bearable size.
std::string text_of_file(const std::filesystem::path& file);

}  // namespace iop
