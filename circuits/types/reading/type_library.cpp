#include "circuits/types/reading/type_library.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <fstream>
#include <sstream>

namespace iop {

void type_library::add(entry added) {
    if (entries_.size() == max_library_size)
        throw input_error(fmt::format("there are more than {} types", max_library_size));
    added.position = entries_.size();
    auto& kept = entries_.try_emplace(added.declared.name, added).first->second;
    // An install holds each ROS 2 interface as IDL too, which other IDL includes.
    if (kept.declared != added.declared && kept.mistake.empty() && kept.declared.is_ros <= added.declared.is_ros)
        throw input_error(fmt::format("'{}' is declared differently at {}", added.declared.name, kept.place));
    kept.is_named = kept.is_named || added.is_named;
}

void type_library::add_mistake(const std::string& name, const std::string& place, const std::string& cause) {
    auto text = printable(place + ": " + cause);
    if (!name.empty() && entries_.size() < max_library_size) {
        entries_.try_emplace(
            name, entry{.declared = {.name = name}, .place = place, .mistake = text, .position = entries_.size()});
    }
    if (said_.insert(text).second) mistakes_.push_back(std::move(text));
}

void type_library::warn(const std::string& place, const std::string& text) {
    if (said_.insert(text).second) warnings_.push_back(printable(place + ": " + text));
}

const type_library::entry* type_library::find(const std::string& name) const {
    const auto found = entries_.find(name);
    return found == entries_.end() ? nullptr : &found->second;
}

std::vector<std::string> type_library::names() const {
    std::vector<std::string> all;
    all.reserve(entries_.size());
    for (const auto& [name, each] : entries_) all.push_back(name);
    return all;
}

std::vector<std::string> type_library::topic_types() const {
    std::vector<const entry*> found;
    for (const auto& [name, each] : entries_) {
        if (each.declared.kind == declared_kind::struct_ && each.mistake.empty() && !each.declared.nested)
            found.push_back(&each);
    }
    // A file may do nothing but include others.
    if (std::ranges::any_of(found, &entry::is_named)) std::erase_if(found, [](auto* each) { return !each->is_named; });
    if (std::ranges::any_of(found, &entry::is_topic))
        std::erase_if(found, [](auto* each) { return !each->is_topic && !each->declared.is_ros; });
    std::ranges::sort(found, {}, &entry::position);
    std::vector<std::string> all;
    all.reserve(found.size());
    for (const auto* each : found) all.push_back(each->declared.name);
    return all;
}

own_type type_library::type_named(const std::string& name) const {
    if (find(name) == nullptr) throw input_error(unknown_name("type", name, names()));
    std::vector needed{find(name)};
    for (std::size_t next = 0; next < needed.size() && next <= max_declarations_per_type; ++next) {
        const auto& user = *needed[next];
        if (!user.mistake.empty()) throw input_error(user.mistake);
        const auto need = [&](const std::string& other) {
            if (other.empty()) return;
            if (find(other) == nullptr)
                throw input_error(fmt::format("{}: '{}' is announced but never defined", user.place, other));
            if (std::ranges::count(needed, find(other)) == 0) needed.push_back(find(other));
        };
        need(user.declared.base);
        for (const auto* each : user.declared.references()) need(each->name);
    }
    std::ranges::sort(needed, {}, &entry::position);
    own_type type{.name = name};
    for (const auto* each : needed) {
        auto& added = type.declarations.emplace_back(each->declared);
        added.nested = added.nested && added.name != name;
    }
    try {
        validate(type);
    } catch (const input_error& cause) {
        // The cause starts with the name of the declaration at fault.
        const std::string text = cause.what();
        const auto* culprit = find(text.substr(0, std::min(text.find('.'), text.find(": "))));
        throw input_error((culprit != nullptr ? culprit : find(name))->place + ": " + text);
    }
    return type;
}

std::string text_of_file(const std::filesystem::path& file) {
    std::error_code error;
    const auto size = std::filesystem::file_size(file, error);
    std::ifstream stream;
    if (!error) stream.open(file, std::ios::binary);
    if (!stream.is_open()) throw input_error("it cannot be read: " + (error ? error.message() : "no permission"));
    if (size > max_type_file_size) throw input_error(fmt::format("it is over {} MiB long", max_type_file_size >> 20U));
    std::ostringstream bytes;
    bytes << stream.rdbuf();
    auto text = std::move(bytes).str();
    if (text.find('\0') != std::string::npos) throw input_error("it holds NUL bytes, as UTF-16 does; save it as UTF-8");
    constexpr std::string_view byte_order_mark = "\ufeff";
    return text.starts_with(byte_order_mark) ? text.substr(byte_order_mark.size()) : text;
}

}  // namespace iop
