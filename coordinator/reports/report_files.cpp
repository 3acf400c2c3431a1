#include "coordinator/reports/report_files.hpp"

#include <fstream>

#include "coordinator/reports/bench_csv.hpp"
#include "coordinator/reports/junit.hpp"

namespace iop {
namespace {

void write_whole(const std::filesystem::path& file, const std::string& content) {
    const auto temporary = file.string() + ".part";
    std::ofstream stream(temporary, std::ios::binary);
    if (stream << content << std::flush && std::rename(temporary.c_str(), file.c_str()) == 0) return;
    const int error = errno;
    std::remove(temporary.c_str());
    throw std::system_error(error, std::generic_category(), "cannot write " + file.string());
}

}  // namespace

void write_reports(const run_summary& run, const std::filesystem::path& folder) {
    write_junit(run, folder / "junit.xml");
    if (const auto table = bench_csv(run); !table.empty()) write_whole(folder / "bench.csv", table);
}

}  // namespace iop
