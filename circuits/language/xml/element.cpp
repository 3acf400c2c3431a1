#include "circuits/language/xml/element.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/text/text.hpp"

namespace iop {

void element::fail(const std::string& cause) const { throw input_error(printable(place.before(cause))); }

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

}  // namespace iop
