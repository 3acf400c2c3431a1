#include <spdlog/sinks/rotating_file_sink.h>
#include <spdlog/spdlog.h>

#include <csignal>
#include <iostream>

#include "client/serve.hpp"
#include "support/process/background_output.hpp"
#include "support/process/log.hpp"
#include "support/process/private_folder.hpp"
#include "support/process/standard_descriptors.hpp"

namespace iop {
namespace {

constexpr std::size_t log_file_size = 8U << 20U;
constexpr std::size_t older_log_files = 2;

void open_log(const std::string& file) {
    try {
        log_to(std::cerr, "");
        if (!file.empty())
            spdlog::set_default_logger(spdlog::rotating_logger_mt("client", file, log_file_size, older_log_files));
    } catch (const spdlog::spdlog_ex& cause) {
        throw input_error(std::string("--log: ") + cause.what());
    }
    spdlog::set_pattern("%Y-%m-%d %H:%M:%S.%e %l %v");
    spdlog::flush_on(spdlog::level::info);
}

}  // namespace
}  // namespace iop

int main(int argc, char** argv) {
    iop::occupy_standard_descriptors();
    // Whoever waited for the ready line may close the pipe.
    std::signal(SIGPIPE, SIG_IGN);
    const iop::background_output output(std::cout, STDOUT_FILENO);
    const iop::background_output errors(std::cerr, STDERR_FILENO);
    iop::client_options options;
    try {
        options = iop::read_client_options({argv + 1, argv + argc}, iop::program_folder());
        if (!options.information.empty()) {
            std::cout << options.information;
            return 0;
        }
        iop::open_log(options.log_file);
    } catch (const std::exception& cause) {
        std::cerr << "iop-client: " << cause.what() << "\nSee iop-client --help.\n";
        return 2;
    }

    try {
        iop::remove_abandoned_folders();
        iop::serve(options);
        iop::remove_abandoned_folders();
        return 0;
    } catch (const std::exception& cause) {
        if (!options.log_file.empty()) spdlog::error(std::string(cause.what()));
        std::cerr << "iop-client: " << cause.what() << '\n';
        return 1;
    }
}
