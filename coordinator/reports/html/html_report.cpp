#include "coordinator/reports/html/html_report.hpp"

#include <fmt/core.h>

#include "coordinator/reports/html/empty_page.hpp"
#include "coordinator/reports/html/run_json.hpp"

namespace iop {

std::string html_report(const run_summary& run) {
    const auto page = empty_page();
    const auto marker = page.find(page_data_marker);
    const auto json = json_of(run);
    return fmt::format(
        "{}<script type=\"application/json\" id=\"run-index\">{}</script>\n"
        "<script type=\"application/x-ndjson\" id=\"run-details\">{}</script>{}",
        page.substr(0, marker), json.index, json.details, page.substr(marker + page_data_marker.size()));
}

}  // namespace iop
