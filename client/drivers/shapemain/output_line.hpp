#pragma once

#include <array>
#include <string_view>

#include "circuits/model/evidence/observation.hpp"

namespace iop::shapemain {

enum class line_kind { other, observed, unsupported, failure };

struct output_line {
    line_kind kind = line_kind::other;
    /// Without its entity or time. A writer's own shape is a `sample` too.
    observation seen;
};

/// A listener's line may land behind a shape that is not finished. Returns the two, or `line` and nothing.
std::array<std::string_view, 2> separate_lines(std::string_view line);

/// What one line of a `shape_main` program's output says. It takes any bytes.
output_line read_output_line(std::string_view line);

}  // namespace iop::shapemain
