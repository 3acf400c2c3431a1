#pragma once

#include "circuits/types/reading/type_library.hpp"

namespace iop {

bool is_ros_file(const std::filesystem::path& file);

/// Reads ROS 2 `.msg`, `.srv` and `.action` files into the structs that ROS 2 makes of them.
class ros_reader {
  public:
    /// A message that another needs is looked for among `files`, then below `folders`, then in a package beside its
    /// user's.
    ros_reader(type_library& library, const std::vector<std::filesystem::path>& files,
               std::vector<std::filesystem::path> folders);

    void read(const std::filesystem::path& file, const std::string& text, bool is_named);

  private:
    struct origin;

    void index(const std::vector<std::filesystem::path>& files);
    void add_section(const origin& source, const std::string& suffix,
                     const std::vector<std::pair<int, std::string>>& lines);
    std::optional<type_member> field_in(const std::string& line, const origin& source);
    type_ref element_type(const std::string& spelt, const origin& source);
    void look_up(const std::string& package, const std::string& message, const origin& user);

    type_library& library_;
    std::vector<std::filesystem::path> folders_;
    /// By the scoped name of each message.
    std::map<std::string, std::filesystem::path> files_;
    bool has_searched_ = false;
    std::vector<std::string> being_read_;
};

}  // namespace iop
