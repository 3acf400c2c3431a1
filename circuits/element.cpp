#include "circuits/element.hpp"

#include <fmt/core.h>
#include <iconv.h>
#include <tinyxml2.h>

#include <algorithm>
#include <array>
#include <cstring>
#include <fstream>

#include "circuits/input_error.hpp"
#include "circuits/text.hpp"

namespace iop {
namespace {

using namespace std::string_view_literals;

const char* encoding_of(std::string_view bytes) {
    if (bytes.starts_with("\xff\xfe") || bytes.starts_with("<\0"sv)) return "UTF-16LE";
    if (bytes.starts_with("\xfe\xff") || bytes.starts_with("\0<"sv)) return "UTF-16BE";
    const auto declaration = lower_case(bytes.substr(0, std::min<std::size_t>(bytes.find('>'), 100)));
    for (const auto* name : {"iso-8859-1", "windows-1252"}) {
        if (declaration.starts_with("<?xml") && declaration.find(name) != std::string::npos) return "WINDOWS-1252";
    }
    return "UTF-8";
}

std::string to_utf8(std::string_view bytes, const std::string& file_name) {
    const auto* encoding = encoding_of(bytes);
    std::string input(bytes);
    std::string output(input.size() * 3, '\0');
    char* in = input.data();
    char* out = output.data();
    auto in_left = input.size();
    auto out_left = output.size();
    auto* converter = iconv_open("UTF-8", encoding);
    iconv(converter, &in, &in_left, &out, &out_left);
    iconv_close(converter);
    output.resize(std::min(output.size() - out_left, output.find('\0')));
    if (in_left != 0 || output.data() + output.size() != out) {
        throw input_error(fmt::format("{}:{}: this is not {} text; save the file as UTF-8", file_name,
                                      std::ranges::count(output, '\n') + 1, encoding));
    }
    return output;
}

std::string explain(const tinyxml2::XMLDocument& document) {
    switch (document.ErrorID()) {
        case tinyxml2::XML_ERROR_EMPTY_DOCUMENT: return "the file is empty";
        case tinyxml2::XML_ERROR_MISMATCHED_ELEMENT: return "this element is not closed, or by the wrong end tag";
        case tinyxml2::XML_ERROR_PARSING_ATTRIBUTE: return "an attribute is repeated, or is not name=\"value\"";
        case tinyxml2::XML_ERROR_PARSING_ELEMENT: return "this tag is malformed";
        case tinyxml2::XML_ERROR_PARSING_TEXT: return "there is text outside the root element";
        case tinyxml2::XML_ERROR_PARSING_COMMENT: return "this comment is not closed";
        case tinyxml2::XML_ERROR_PARSING_DECLARATION: return "the <?xml ...?> line is malformed, or is not first";
        case tinyxml2::XML_ELEMENT_DEPTH_EXCEEDED: return fmt::format("elements nest over {} deep", max_xml_depth);
        default: return "an element is not closed";
    }
}

element convert(const tinyxml2::XMLElement& source, const std::string& file_name, int depth) {
    element result{.name = source.Name(), .place = fmt::format("{}:{}", file_name, source.GetLineNum())};
    if (depth > max_xml_depth) result.fail(fmt::format("elements nest over {} deep", max_xml_depth));
    for (const auto* attribute = source.FirstAttribute(); attribute != nullptr; attribute = attribute->Next()) {
        const std::string name = attribute->Name();
        if (!name.starts_with("xmlns") && !name.starts_with("xsi:")) result.attributes[name] = attribute->Value();
    }
    for (const auto* node = source.FirstChild(); node != nullptr; node = node->NextSibling()) {
        if (const auto* child = node->ToElement()) result.children.push_back(convert(*child, file_name, depth + 1));
        if (node->ToText() != nullptr) result.text += trim(node->Value());
    }
    return result;
}

}  // namespace

void element::fail(const std::string& cause) const {
    throw input_error(printable(place.empty() ? cause : place + ": " + cause));
}

void element::allow_children(const std::vector<std::string>& names) const {
    if (!text.empty()) fail(fmt::format("<{}> takes no text, but holds '{}'", name, text.substr(0, 40)));
    for (const auto& child : children) {
        if (std::ranges::find(names, child.name) == names.end()) {
            child.fail(fmt::format("in <{}>: {}", name, unknown_name("element", child.name, names)));
        }
    }
}

const element* element::only_child(const std::string& child_name) const {
    const element* found = nullptr;
    for (const auto& child : children) {
        if (child.name != child_name) continue;
        if (found != nullptr) child.fail(fmt::format("<{}> takes only one <{}>", name, child_name));
        found = &child;
    }
    return found;
}

element parse_xml(std::string_view bytes, const std::string& file_name) {
    if (bytes.size() > max_xml_file_size) {
        throw input_error(fmt::format("{}: the file is over the limit of {} MiB", file_name, max_xml_file_size >> 20U));
    }
    const auto text = to_utf8(bytes, file_name);
    tinyxml2::XMLDocument document(true, tinyxml2::COLLAPSE_WHITESPACE);
    if (document.Parse(text.data(), text.size()) != tinyxml2::XML_SUCCESS) {
        throw input_error(fmt::format("{}:{}: not well-formed XML: {}", file_name, std::max(1, document.ErrorLineNum()),
                                      explain(document)));
    }
    const auto* root = document.RootElement();
    if (root == nullptr) throw input_error(file_name + ":1: the file holds no element");
    if (const auto* second = root->NextSiblingElement()) {
        throw input_error(fmt::format("{}:{}: a file has only one root element", file_name, second->GetLineNum()));
    }
    return convert(*root, file_name, 1);
}

element load_xml(const std::filesystem::path& file) {
    std::error_code ignored;
    if (std::filesystem::is_directory(file, ignored))
        throw input_error(file.string() + ": this is a folder, not a file");
    std::ifstream stream(file, std::ios::binary);
    if (!stream) throw input_error(fmt::format("{}: cannot open: {}", file.string(), std::strerror(errno)));
    std::string bytes;
    for (std::array<char, 65536> block{}; stream && bytes.size() <= max_xml_file_size;) {
        stream.read(block.data(), block.size());
        bytes.append(block.data(), static_cast<std::size_t>(stream.gcount()));
    }
    return parse_xml(bytes, file.string());
}

}  // namespace iop
