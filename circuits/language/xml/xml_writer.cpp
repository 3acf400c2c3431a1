#include <fmt/core.h>

#include "circuits/language/xml/element.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

// tinyxml2 leaves line ends and tabs as they are, and a reader would make spaces of them.
std::string in_quotes(const std::string& value) {
    const char quote = value.find('"') != std::string::npos && value.find('\'') == std::string::npos ? '\'' : '"';
    std::string text(1, quote);
    for (const char each : value) {
        const bool is_special = each == quote || std::string_view("<&\t\n\r").find(each) != std::string_view::npos;
        text += is_special ? fmt::format("&#{};", int{each}) : std::string(1, each);
    }
    if (printable(text) != text) throw input_error(fmt::format("XML cannot hold {}", printable(text.substr(0, 60))));
    return text + quote;
}

void print(const element& source, std::size_t indent, std::string& text) {
    text += fmt::format("{:{}}<{}", "", indent, source.name);
    for (const bool names_it : {true, false}) {
        for (const auto& [name, value] : source.attributes) {
            if ((name == "name" || name == "id" || name == "entity") == names_it)
                text += fmt::format(" {}={}", name, in_quotes(value));
        }
    }
    text += source.children.empty() ? "/>\n" : ">\n";
    for (const auto& child : source.children) print(child, indent + 2, text);
    if (!source.children.empty()) text += fmt::format("{:{}}</{}>\n", "", indent, source.name);
}

}  // namespace

std::string print_xml(const element& root) {
    std::string text;
    print(root, 0, text);
    return text;
}

}  // namespace iop
