#include <fmt/core.h>

#include <boost/program_options.hpp>
#include <csignal>
#include <iostream>

#include "control/amqp/control_link.hpp"
#include "control/broker/broker.hpp"
#include "support/network/tcp.hpp"
#include "support/process/background_output.hpp"
#include "support/process/log.hpp"
#include "support/process/standard_descriptors.hpp"

namespace {

namespace po = boost::program_options;

constexpr int bad_arguments = 2;

void print_help(const po::options_description& options) {
    constexpr iop::queue_limits limits;
    constexpr unsigned mebi = 20;
    std::cout << "Usage: iop-broker [options]\n\n"
                 "A small AMQP 1.0 broker for runs on one machine. It keeps messages in memory, asks for no\n"
                 "credentials, and prints \"ready port=N\" once it listens. SIGTERM or SIGINT stops it.\n\n"
              << options
              << fmt::format(R"(
Addresses:
  /exchange/amq.topic/KEY   Each receiver gets a copy. In its KEY, * is one word and # any number.
  /queue/NAME               Made on use. Receivers share its messages.

Limits:
  A message is at most {} MiB. Each queue, and each topic receiver, holds at most {} messages
  and {} MiB. A topic receiver that is further behind misses messages. A queue stops giving credit
  when half full, and rejects messages when full. A peer that is silent for {} s is dropped.

Example:
  iop-broker -p 5673 &
  interop/startall -p 5673 && interop/testall -p 5673
)",
                             iop::broker::max_message_size >> mebi, limits.messages, limits.bytes >> mebi,
                             iop::broker::idle_timeout.count());
}

void serve(const std::string& address, int port) {
    // Standard output carries only the ready line, and whoever read it may have closed the pipes.
    iop::log_to(std::cerr, "iop-broker");
    std::signal(SIGPIPE, SIG_IGN);
    const iop::background_output output(std::cout, STDOUT_FILENO);
    const iop::background_output errors(std::cerr, STDERR_FILENO);
    iop::event_loop loop;
    const auto signals = loop.on_signals({SIGTERM, SIGINT}, [&](int) { loop.stop(); });
    const iop::broker broker(loop, address, port);
    std::cout << "ready port=" << broker.port() << '\n' << std::flush;
    loop.run();
}

void run(int argc, char** argv) {
    int port = iop::broker_settings{}.port;
    std::string address = "127.0.0.1";
    po::options_description options("Options");
    auto add = options.add_options();
    add("port,p", po::value(&port)->value_name("PORT")->default_value(port), "the port; 0 picks a free one");
    add("listen", po::value(&address)->value_name("ADDR")->default_value(address), "a loopback address");
    add("help,h", "show this help");
    add("version", "show the version");
    po::variables_map given;
    po::store(po::command_line_parser(argc, argv).options(options).positional({}).run(), given);
    po::notify(given);

    if (given.contains("help")) {
        print_help(options);
    } else if (given.contains("version")) {
        std::cout << "iop-broker " IOP_VERSION "\n";
    } else if (port < 0 || port > iop::highest_port) {
        throw po::error("--port must be from 0 to 65535, not " + std::to_string(port));
    } else {
        serve(address, port);
    }
}

}  // namespace

int main(int argc, char** argv) {
    iop::occupy_standard_descriptors();
    try {
        run(argc, argv);
        return EXIT_SUCCESS;
    } catch (const po::error& error) {
        std::cerr << "iop-broker: " << error.what() << "; see iop-broker --help\n";
        return bad_arguments;
    } catch (const std::invalid_argument& error) {
        std::cerr << "iop-broker: " << error.what() << '\n';
        return bad_arguments;
    } catch (const std::exception& error) {
        std::cerr << "iop-broker: " << error.what() << '\n';
        return EXIT_FAILURE;
    }
}
