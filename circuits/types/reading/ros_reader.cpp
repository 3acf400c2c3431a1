#include "circuits/types/reading/ros_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

namespace iop {
namespace {

namespace fs = std::filesystem;

/// The name in the nearest `package.xml`, or else that of the folder above `msg/`.
std::string package_of(const fs::path& file) {
    const auto own_folder = fs::absolute(file).lexically_normal().parent_path();
    std::error_code ignored;
    for (const auto& folder : {own_folder, own_folder.parent_path(), own_folder.parent_path().parent_path()}) {
        if (!fs::is_regular_file(folder / "package.xml", ignored)) continue;
        const auto manifest = text_of_file(folder / "package.xml");
        constexpr std::string_view tag = "<name>";
        const auto found = manifest.find(tag);
        if (found == std::string::npos) continue;
        const auto start = found + tag.size();
        return std::string(trim(manifest.substr(start, manifest.find('<', start) - start)));
    }
    const bool is_in_its_folder = "." + own_folder.filename().string() == file.extension();
    return (is_in_its_folder ? own_folder.parent_path() : own_folder).filename();
}

std::int64_t bound_in(std::string_view text) {
    const auto bound = parse_integer(text);
    if (bound < 1) throw input_error("a bound must be 1 or more");
    return bound;
}

/// What every action needs, for a user who has no install of ROS 2 at hand.
const std::map<std::string, std::string>& messages_of_actions() {
    static const std::map<std::string, std::string> texts{
        {"unique_identifier_msgs::msg::UUID", "uint8[16] uuid"},
        {"builtin_interfaces::msg::Time", "int32 sec\nuint32 nanosec"}};
    return texts;
}

}  // namespace

struct ros_reader::origin {
    fs::path file;
    std::string package;
    /// Such as `pkg::srv::Name`.
    std::string name;
    bool is_named = false;
};

bool is_ros_file(const fs::path& file) {
    return file.extension() == ".msg" || file.extension() == ".srv" || file.extension() == ".action";
}

ros_reader::ros_reader(type_library& library, const std::vector<fs::path>& files, std::vector<fs::path> folders)
    : library_(library), folders_(std::move(folders)) {
    index(files);
}

void ros_reader::index(const std::vector<fs::path>& files) {
    for (const auto& each : files) {
        if (each.extension() == ".msg") files_.emplace(package_of(each) + "::msg::" + each.stem().string(), each);
    }
}

void ros_reader::read(const fs::path& file, const std::string& text, bool is_named) {
    const auto kind = file.extension().string().substr(1);
    const auto package = package_of(file);
    const origin source{file, package, fmt::format("{}::{}::{}", package, kind, file.stem().string()), is_named};
    if (!is_identifier(package))
        throw input_error(
            fmt::format("'{}' cannot be the name of its package; put it into <package>/{}/", package, kind));
    if (!is_identifier(file.stem().string())) throw input_error("the file's name cannot be that of a type");

    std::vector<std::vector<std::pair<int, std::string>>> sections(1);
    int number = 0;
    for (const auto& line : split("#\n" + text, '\n')) {
        const std::string content(trim(line.substr(0, line.find('#'))));
        if (content.find('\r') != std::string::npos)
            throw input_error("its lines end in CR alone; save it with LF or CRLF");
        if (content == "---") {
            sections.emplace_back();
        } else if (!content.empty()) {
            sections.back().emplace_back(number, content);
        }
        ++number;
    }
    const auto suffixes = kind == "msg"   ? std::vector{""}
                          : kind == "srv" ? std::vector{"_Request", "_Response"}
                                          : std::vector{"_Goal", "_Result", "_Feedback"};
    if (sections.size() != suffixes.size())
        throw input_error(fmt::format("a .{} file has {} of '---', not {}", kind,
                                      counted(std::ssize(suffixes) - 1, "line"), sections.size() - 1));
    for (std::size_t index = 0; index < sections.size(); ++index) add_section(source, suffixes[index], sections[index]);
    if (kind != "action") return;
    const auto own = [&](const char* part, const char* field) {
        return std::pair(1, fmt::format("{}/action/{}{} {}", package, file.stem().string(), part, field));
    };
    const std::pair goal_id(1, std::string("unique_identifier_msgs/UUID goal_id"));
    add_section(source, "_SendGoal_Request", {goal_id, own("_Goal", "goal")});
    add_section(source, "_SendGoal_Response", {{1, "bool accepted"}, {1, "builtin_interfaces/Time stamp"}});
    add_section(source, "_GetResult_Request", {goal_id});
    add_section(source, "_GetResult_Response", {{1, "int8 status"}, own("_Result", "result")});
    add_section(source, "_FeedbackMessage", {goal_id, own("_Feedback", "feedback")});
}

void ros_reader::add_section(const origin& source, const std::string& suffix,
                             const std::vector<std::pair<int, std::string>>& lines) {
    type_declaration declared{
        .name = source.name + suffix, .extensibility = extensibility_kind::final_, .is_ros = true};
    const auto place_of = [&](int line) { return fmt::format("{}:{}", source.file.string(), line); };
    auto place = place_of(1);
    being_read_.push_back(declared.name);
    try {
        for (const auto& [number, line] : lines) {
            place = place_of(number);
            if (auto field = field_in(line, source)) declared.parts.push_back(std::move(*field));
        }
        if (declared.parts.empty())
            declared.parts.push_back({"structure_needs_at_least_one_member", {type_kind::uint8}});
        place = place_of(1);
        library_.add({.declared = declared, .place = place, .is_named = source.is_named});
    } catch (const input_error& cause) {
        library_.add_mistake(declared.name, place, cause.what());
    }
    being_read_.pop_back();
}

/// Unset for a constant. A field's default does not reach the wire.
std::optional<type_member> ros_reader::field_in(const std::string& line, const origin& source) {
    auto spelt = line.substr(0, line.find_first_of(" \t"));
    const std::string rest(trim(line.substr(spelt.size())));
    const auto name = rest.substr(0, rest.find_first_of(" \t="));
    if (!is_identifier(name)) throw input_error(fmt::format("expected a type and a name, not '{:.60}'", line));
    if (trim(rest.substr(name.size())).starts_with('=')) return std::nullopt;
    const auto bracket = spelt.find('[');
    if (bracket == std::string::npos) return type_member{name, element_type(spelt, source)};
    if (!spelt.ends_with(']')) throw input_error(fmt::format("expected ']' at the end of '{:.60}'", spelt));
    const auto size = spelt.substr(bracket + 1, spelt.size() - bracket - 2);
    const bool is_bounded = size.starts_with("<=");
    return type_member{name,
                       {.kind = size.empty() || is_bounded ? type_kind::sequence : type_kind::array,
                        .bound = size.empty() ? 0 : bound_in(size.substr(is_bounded ? 2 : 0)),
                        .of = {element_type(spelt.substr(0, bracket), source)}}};
}

type_ref ros_reader::element_type(const std::string& spelt, const origin& source) {
    using enum type_kind;
    static const std::map<std::string, type_kind> primitives{
        {"bool", boolean},  {"byte", octet},  {"char", uint8},    {"float32", float_}, {"float64", double_},
        {"int8", int8},     {"uint8", uint8}, {"int16", int16},   {"uint16", uint16},  {"int32", int32},
        {"uint32", uint32}, {"int64", int64}, {"uint64", uint64}, {"string", string},  {"wstring", wstring}};
    const auto limit = spelt.find("<=");
    if (const auto found = primitives.find(spelt.substr(0, limit)); found != primitives.end()) {
        if (limit == std::string::npos) return {found->second};
        if (found->second != string && found->second != wstring)
            throw input_error("only a string has a bound of its own");
        return {found->second, bound_in(spelt.substr(limit + 2))};
    }
    auto parts = split(spelt, '/');
    if (parts.size() == 1) parts.insert(parts.begin(), source.package);
    if (parts.size() == 2) parts.insert(parts.begin() + 1, "msg");
    if (parts.size() != 3 || !std::ranges::all_of(parts, is_identifier) || parts.back().front() > 'Z') {
        std::vector<std::string> names;
        names.reserve(primitives.size());
        for (const auto& [name, kind] : primitives) names.push_back(name);
        throw input_error(unknown_name("type", spelt, names));
    }
    const auto name = join(parts, "::");
    if (library_.find(name) == nullptr) look_up(parts.front(), parts.back(), source);
    return {.kind = named, .name = name};
}

void ros_reader::look_up(const std::string& package, const std::string& message, const origin& user) {
    const auto name = fmt::format("{}::msg::{}", package, message);
    if (std::ranges::count(being_read_, name) > 0)
        throw input_error(fmt::format("{}/{} holds itself", package, message));
    if (being_read_.size() > max_type_depth)
        throw input_error(fmt::format("a type is nested at most {} deep", max_type_depth));
    const auto inside = fs::path(package) / "msg" / (message + ".msg");
    std::error_code ignored;
    const auto try_file = [&](const fs::path& file) {
        if (fs::is_regular_file(file, ignored)) files_.emplace(name, file);
    };
    for (const auto& each : folders_) try_file(each / inside);
    if (!files_.contains(name) && !std::exchange(has_searched_, true)) {
        for (const auto& each : folders_) index(type_files_in(each));
    }
    if (package == user.package) try_file(user.file.parent_path() / inside.filename());
    if (package == user.package)
        try_file((user.file.parent_path() / ".." / "msg" / inside.filename()).lexically_normal());
    try_file((user.file.parent_path() / ".." / ".." / inside).lexically_normal());
    if (const auto file = files_.find(name); file != files_.end()) {
        try {
            read(file->second, text_of_file(file->second), false);
        } catch (const input_error& cause) {
            library_.add_mistake(name, file->second.string(), cause.what());
        }
    } else if (user.file.extension() == ".action" && messages_of_actions().contains(name)) {
        read(fs::path("/") / inside, messages_of_actions().at(name), false);
    }
    if (library_.find(name) == nullptr)
        throw input_error(
            fmt::format("the message {}/{} is not found; name the folder of its package with -I", package, message));
}

}  // namespace iop
