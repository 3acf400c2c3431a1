#pragma once

#include <string>

namespace iop {

/// Calls `visit` with the position and the name of each `${name}` in `text`. Of `${${name}}` that is the inner one.
void for_each_placeholder(const std::string& text, auto&& visit) {
    for (auto start = text.find("${"); start != std::string::npos; start = text.find("${", start + 2)) {
        const auto end = text.find_first_of("$}", start + 2);
        if (end != std::string::npos && text[end] == '}') visit(start, text.substr(start + 2, end - start - 2));
    }
}

}  // namespace iop
