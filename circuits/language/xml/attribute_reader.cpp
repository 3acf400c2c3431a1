#include "circuits/language/xml/attribute_reader.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {

std::optional<std::string> attribute_reader::find(const std::string& name) {
    asked_.push_back(name);
    const auto found = source_.attributes.find(name);
    if (found == source_.attributes.end()) return std::nullopt;
    const auto& text = found->second;
    if (parameters_ == nullptr) return text;
    std::string result;
    std::size_t copied = 0;
    for (auto start = text.find("${"); start != std::string::npos; start = text.find("${", copied)) {
        const auto end = text.find('}', start);
        if (end == std::string::npos) fail_in(name, "'${' has no closing '}'");
        const auto parameter_name = text.substr(start + 2, end - start - 2);
        const auto parameter = parameters_->find(parameter_name);
        if (parameter == parameters_->end())
            fail_in(name, unknown_name("parameter", parameter_name, keys_of(*parameters_)));
        result.append(text, copied, start - copied) += parameter->second;
        copied = end + 1;
        if (result.size() > max_xml_file_size) fail_in(name, "the value is too long once its parameters are put in");
    }
    return result.append(text, copied);
}

void attribute_reader::fail_in(const std::string& name, const std::string& cause) const {
    source_.fail(
        fmt::format("<{} {}=\"{}\">: {}", source_.name, name, source_.attributes.at(name).substr(0, 60), cause));
}

void attribute_reader::finish() const {
    for (const auto& [name, value] : source_.attributes) {
        if (std::ranges::find(asked_, name) == asked_.end()) {
            source_.fail(fmt::format("in <{}>: {}", source_.name, unknown_name("attribute", name, asked_)));
        }
    }
    if (!missing_.empty()) source_.fail(fmt::format("<{}> needs the attribute '{}'", source_.name, missing_));
}

void read_format_version(const element& root, attribute_reader& attributes, const std::string& name, int newest) {
    if (root.name != name) root.fail(fmt::format("the root element is <{}>, but must be <{}>", root.name, name));
    int version = 1;
    attributes.require("version", version);
    if (version < 1 || version > newest) {
        root.fail(fmt::format("format version {} is unknown; this release reads up to version {}", version, newest));
    }
}

}  // namespace iop
