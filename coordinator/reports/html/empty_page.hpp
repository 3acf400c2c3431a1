#pragma once

#include <string_view>

namespace iop {

/// Where a run's data goes in the page.
constexpr std::string_view page_data_marker = "<!--run-->";

/// `page/report.html` with its style and script. The build generates the definition.
std::string_view empty_page();

}  // namespace iop
