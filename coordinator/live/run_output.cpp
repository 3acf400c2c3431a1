#include "coordinator/live/run_output.hpp"

#include <spdlog/logger.h>
#include <spdlog/sinks/basic_file_sink.h>
#include <unistd.h>

#include <iostream>

#include "coordinator/reports/report_files.hpp"
#include "coordinator/reports/results_folder.hpp"

namespace iop {
namespace {

std::filesystem::path prepared(const std::filesystem::path& folder) {
    prepare_results_folder(folder);
    return folder;
}

}  // namespace

run_output::run_output(const std::filesystem::path& folder, const run_header& header,
                       const std::vector<case_source>& cases)
    : folder_(folder),
      cases_(cases),
      assessor_(as_recorded(header), cases),
      record_(prepared(folder) / record_name, header, cases),
      console_(std::cout, isatty(STDOUT_FILENO) == 1, header.strict),
      captures_(folder) {}

void run_output::add_clients(const std::vector<client_info>& clients, std::size_t total_trials) {
    total_ = total_trials;
    for (const auto& each : clients) {
        assessor_.add_client(each);
        record_.add_client(each);
    }
    console_.on_clients(clients);
}

void run_output::add_clock(const std::string& client, const clock_estimate& measured) {
    assessor_.add_clock(client, measured);
    record_.add_clock(client, measured);
}

void run_output::add_trial(const trial& finished) {
    auto judged = assessor_.judge(as_recorded(finished));
    try {
        captures_.keep(finished.packets, judged);
    } catch (const std::runtime_error& cause) {
        add_warning(std::string("no further packet captures are kept: ") + cause.what());
    }
    record_.add_trial(finished, judged);
    console_.on_result(judged, ++done_, total_);
    assessor_.add_result(std::move(judged));
}

void run_output::add_warning(const std::string& text) {
    assessor_.add_warning(printable(text));
    record_.add_warning(printable(text));
    console_.on_warning(text);
    log("", "warning: " + text);
}

void run_output::add_run_error(const std::string& name, const std::string& text) {
    record_.add_run_error(printable(name), printable(text));
    console_.on_result(assessor_.add_run_error(printable(name), printable(text)), done_, total_);
    log("", "error: " + text);
}

void run_output::append_to_file(const std::string& name, std::string_view bytes) {
    const auto file = folder_ / name;
    std::error_code ignored;
    std::filesystem::create_directories(file.parent_path(), ignored);
    std::ofstream stream(file, std::ios::binary | (files_begun_.insert(name).second ? std::ios::trunc : std::ios::app));
    if (!(stream << bytes << std::flush)) add_warning("cannot write " + file.string());
}

void run_output::log(const std::string& client, const std::string& text) {
    auto& logger = logs_[client];
    if (!logger) {
        // No client's name has a dot, so these never clash.
        const auto file = folder_ / "logs" / (client.empty() ? "iop.coordinator.log" : client + ".log");
        logger = std::make_shared<spdlog::logger>(client, std::make_shared<spdlog::sinks::basic_file_sink_st>(file));
        logger->set_pattern("%Y-%m-%dT%H:%M:%S.%e %v");
        logger->flush_on(spdlog::level::info);
    }
    logger->info(printable(text));
}

bool run_output::finish(duration elapsed) {
    if (!assessor_.summary().clients.empty()) {
        for (const auto& name : suites_declined_whole(assessor_.summary(), cases_)) {
            add_run_error("suite-" + name,
                          "no selected case of the suite '" + name + "' ran: the clients declined it whole");
        }
    }
    assessor_.end(elapsed);
    record_.end(elapsed);
    for (const auto& warning : write_reports(assessor_.summary(), folder_)) console_.on_warning(warning);
    console_.on_end(assessor_.summary(), folder_);
    return !has_failures(assessor_.summary());
}

}  // namespace iop
