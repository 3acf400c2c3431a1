#pragma once

#include <memory>
#include <string>

namespace iop {

/// Where something stands in a file. What is generated, or read from a run record, has no place.
struct source_place {
    std::shared_ptr<const std::string> file;
    int line = 0;

    /// `text` with "file:line: " in front.
    [[nodiscard]] std::string before(const std::string& text) const {
        return file ? *file + ":" + std::to_string(line) + ": " + text : text;
    }
};

}  // namespace iop
