#include <spdlog/sinks/rotating_file_sink.h>
#include <spdlog/sinks/stdout_sinks.h>
#include <spdlog/spdlog.h>

#include <csignal>
#include <iostream>

#include "client/serve.hpp"

namespace iop {
namespace {

constexpr std::size_t log_file_size = 8U << 20U;
constexpr std::size_t older_log_files = 2;

void open_log(const std::string& file) {
    try {
        spdlog::set_default_logger(file.empty()
                                       ? spdlog::stderr_logger_mt("client")
                                       : spdlog::rotating_logger_mt("client", file, log_file_size, older_log_files));
    } catch (const spdlog::spdlog_ex& cause) {
        throw input_error(std::string("--log: ") + cause.what());
    }
    spdlog::set_pattern("%Y-%m-%d %H:%M:%S.%e %l %v");
    spdlog::flush_on(spdlog::level::info);
}

}  // namespace
}  // namespace iop

int main(int argc, char** argv) {
    // Whoever waited for the ready line may close the pipe.
    std::signal(SIGPIPE, SIG_IGN);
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
        iop::serve(options);
        return 0;
    } catch (const std::exception& cause) {
        if (!options.log_file.empty()) spdlog::error(std::string(cause.what()));
        std::cerr << "iop-client: " << cause.what() << '\n';
        return 1;
    }
}
