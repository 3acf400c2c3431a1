#include "circuits/judging/defects/library_pattern.hpp"

#include <algorithm>

namespace iop {
namespace {

using version = std::vector<std::int64_t>;

version parse_version(std::string_view text) {
    version numbers;
    for (const auto& piece : split(text, '.')) numbers.push_back(parse_integer(piece));
    return numbers;
}

}  // namespace

bool library_pattern::matches(const client_info& client) const {
    if (implementation.empty()) return true;
    if (implementation != lower_case(client.implementation)) return false;
    const auto actual = version_numbers(client.version);
    const auto cut_to = [&](const version& bound) {
        auto cut = actual;
        cut.resize(bound.size());
        return cut;
    };
    return cut_to(lowest) >= lowest && cut_to(highest) <= highest;
}

void read_text(std::string_view text, library_pattern& pattern) {
    text = trim(text);
    const auto space = std::min(text.find(' '), text.size());
    const auto range = trim(text.substr(space));
    const auto dots = range.find("..");
    pattern.implementation = lower_case(text.substr(0, space));
    pattern.lowest = parse_version(range.substr(0, dots));
    pattern.highest = dots == std::string_view::npos ? pattern.lowest : parse_version(range.substr(dots + 2));
}

}  // namespace iop
