#include "coordinator/reports/report_files.hpp"

#include <fstream>

#include "coordinator/reports/bench_csv.hpp"
#include "coordinator/reports/html/html_report.hpp"
#include "coordinator/reports/junit.hpp"
#include "coordinator/reports/results_folder.hpp"
#include "coordinator/reports/summary_markdown.hpp"

namespace iop {

void write_whole(const std::filesystem::path& file, const std::string& content) {
    const auto temporary = file.string() + ".part";
    std::ofstream stream(temporary, std::ios::binary);
    if (stream << content << std::flush && std::rename(temporary.c_str(), file.c_str()) == 0) return;
    const int error = errno;
    std::remove(temporary.c_str());
    throw std::system_error(error, std::generic_category(), "cannot write " + file.string());
}

std::vector<std::string> write_reports(const run_summary& run, const std::filesystem::path& folder) {
    std::vector<std::string> warnings;
    const auto taken = users_own_names(folder);
    const auto write_unless_taken = [&](const std::string& name, const std::string& content) {
        if (!taken.contains(name)) return write_whole(folder / name, content);
        warnings.push_back((folder / name).string() + " was there before the first run, so it is not replaced");
    };
    write_junit(run, folder / "junit.xml");
    write_unless_taken("summary.md", summary_markdown(run));
    write_unless_taken("report.html", html_report(run));
    if (const auto table = bench_csv(run); !table.empty()) write_unless_taken("bench.csv", table);
    return warnings;
}

}  // namespace iop
