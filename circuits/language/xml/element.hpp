#pragma once

#include <filesystem>
#include <map>
#include <string>
#include <vector>

#include "circuits/model/source_place.hpp"
#include "support/text/described.hpp"
#include "support/text/input_error.hpp"

namespace iop {

constexpr std::size_t max_xml_file_size = 4U << 20U;
constexpr int max_xml_depth = 16;

/// An XML element as plain data.
struct element {
    std::string name;
    std::map<std::string, std::string> attributes;
    std::vector<element> children;
    /// With white space collapsed.
    std::string text;
    source_place place;

    /// Throws `input_error` with the place in front.
    [[noreturn]] void fail(const std::string& cause) const;

    /// Fails on a child with another name, and on text.
    void allow_children(const std::vector<std::string>& names) const;

    /// The child of that name, or null. Fails if there are several.
    [[nodiscard]] const element* only_child(const std::string& child_name) const;

    IOP_MEMBERS(element, name, attributes, children, text)
};

/// Runs `work`, and puts the place of `source` in front of an `input_error` that it throws.
decltype(auto) located(const element& source, auto&& work) {
    try {
        return work();
    } catch (const input_error& cause) {
        source.fail(cause.what());
    }
}

/// Both read any encoding that the file declares as XML has it, and throw `input_error`, with file and line.
element parse_xml(std::string_view bytes, const std::string& file_name);
element load_xml(const std::filesystem::path& file);

/// Without text. Throws `input_error` for a control character, which XML cannot hold.
std::string print_xml(const element& root);

}  // namespace iop
