#include "client/client_options.hpp"

#include <algorithm>
#include <boost/program_options.hpp>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "client/processes/shell_words.hpp"
#include "control/amqp/broker_options.hpp"
#include "support/network/interfaces.hpp"
#include "support/process/command_line.hpp"
#include "support/process/further_drivers.hpp"

namespace iop {
namespace {

namespace po = boost::program_options;
namespace fs = std::filesystem;

constexpr auto introduction = R"(Usage: iop-client (--driver NAME | --driver-command COMMAND) [options] [name=value ...]

Attaches to the broker, prints "ready name=NAME", and plays the roles that `iop run` assigns to it.
username= and password= are for the broker. Any other name=value overrides a suite's default for this client's roles.

)";

constexpr auto examples = R"(
Examples:
  iop-client --driver cyclone
  iop-client --driver fastdds -b broker.lab --name fastdds-arm --log client.log
  iop-client --driver-command 'python3 /opt/lab/my_driver.py'

A driver runs in a folder of its own, so give absolute paths in its arguments.
Exit status: 0 when terminated; 1 for no broker, no driver or a silent run; 2 for bad arguments.
)";

std::vector<std::string> command_of_driver(const std::string& name, const std::string& folder) {
    auto drivers = drivers_in(folder);
    drivers.merge(further_drivers());
    drivers.erase("amqp");
    if (drivers.empty()) throw input_error("no driver was built: there is no iop-driver-* in " + folder);
    if (const auto found = drivers.find(name); found != drivers.end()) return {found->second};
    std::vector<std::string> names;
    names.reserve(drivers.size());
    for (const auto& each : drivers) names.push_back(each.first);
    throw input_error(unknown_name("driver", name, names));
}

std::vector<std::string> split_command(const std::string& text) {
    std::vector<std::string> words;
    try {
        words = split_shell_words(text);
    } catch (const std::runtime_error& cause) {
        throw input_error(std::string("--driver-command: ") + cause.what());
    }
    if (words.empty()) throw input_error("--driver-command names no program");
    if (words.front().find('/') != std::string::npos) words.front() = fs::absolute(words.front());
    return words;
}

duration seconds_of(const po::variables_map& given, const std::string& option) {
    const std::chrono::duration<double> seconds(given[option].as<double>());
    const bool in_range = seconds > 0s && seconds < 24h * 3650;
    if (!in_range) throw input_error("--" + option + " takes a number of seconds above 0 and below ten years");
    return std::chrono::ceil<duration>(seconds);
}

std::optional<std::string> profile_of(const po::variables_map& given) {
    if (!given.contains("profile"))
        return given.contains("vendor-defaults") ? std::optional<std::string>("") : std::nullopt;
    if (given.contains("vendor-defaults")) throw input_error("give --profile or --vendor-defaults, and not both");
    const auto file = given["profile"].as<std::string>();
    if (!std::ifstream(file) || fs::is_directory(file))
        throw input_error("--profile: cannot read '" + printable(file) + "'");
    return fs::absolute(file);
}

po::typed_value<double>* seconds_value(duration initial) {
    return po::value<double>()->value_name("SECONDS")->default_value(std::chrono::duration<double>(initial).count());
}

po::options_description describe_options(client_options& options, keystore_options& keystore) {
    po::options_description described("Options", 120);
    auto add = described.add_options();
    add("driver", po::value(&options.driver_name)->value_name("NAME"),
        "use iop-driver-NAME, built or installed; beside --driver-command it only names the client");
    add("driver-command", po::value<std::string>()->value_name("COMMAND"),
        "use any driver; split at spaces outside quotes, and run with no shell");
    add("name", po::value(&options.name)->value_name("NAME"), "unique among the clients; default <driver>-<host>");
    add("profile", po::value<std::string>()->value_name("FILE"),
        "a Fast DDS XML profile or a Cyclone configuration, in place of ours");
    add("vendor-defaults", "the library's defaults in place of our configuration; they multicast on every interface");
    add("accept-types", po::bool_switch(&options.limits.accepts_types),
        "compile and load the types that a coordinator sends");
    add_keystore_options(described, keystore);
    add_broker_options(described, options.broker);
    add("interface",
        po::value<std::string>()->value_name("NAME|ADDRESS")->notifier([&options](const std::string& wanted) {
            options.address = address_of_interface(wanted);
        }),
        "the interface for DDS; default $IOP_INTERFACE, or the one that reaches the broker");
    add("log", po::value(&options.log_file)->value_name("FILE"), "log here, with rotation; default standard error");
    add("connect-timeout", seconds_value(options.limits.connect_timeout), "how long to try for the first connection");
    add("silence-timeout", seconds_value(options.limits.silence_timeout),
        "exit when the run that holds it, or the broker, is silent this long");
    add("help,h", "print this and exit");
    add("version", "print the version and exit");
    return described;
}

}  // namespace

client_options read_client_options(const std::vector<std::string>& arguments, const std::string& driver_folder) {
    client_options options;
    keystore_options keystore;
    const auto described = describe_options(options, keystore);
    po::variables_map given;
    try {
        options.parameters =
            take_parameters(parse_command_line(arguments, described, given, unknown_name), options.broker);
        const char* interface = std::getenv(interface_variable);
        if (options.address.empty() && interface != nullptr && *interface != '\0')
            options.address = address_of_interface(interface);
    } catch (const std::invalid_argument& cause) {
        throw input_error(printable(cause.what()));
    }

    if (given.contains("help")) {
        std::ostringstream help;
        help << introduction << described << examples;
        return {.information = help.str()};
    }
    if (given.contains("version")) return {.information = "iop-client " IOP_VERSION "\n"};

    if (given.contains("name") && !is_valid_client_name(options.name)) {
        throw input_error("the name '" + printable(options.name) + "' must be 1 to 64 letters, digits, '_' or '-'");
    }
    options.limits.connect_timeout = seconds_of(given, "connect-timeout");
    options.limits.silence_timeout = seconds_of(given, "silence-timeout");
    if (!given.contains("driver") && !given.contains("driver-command")) {
        throw input_error("give --driver NAME or --driver-command COMMAND");
    }
    options.driver_command = given.contains("driver-command") ? split_command(given["driver-command"].as<std::string>())
                                                              : command_of_driver(options.driver_name, driver_folder);
    options.profile = profile_of(given);
    if (keystore.is_given()) options.limits.credentials.emplace(keystore, std::chrono::system_clock::now());
    return options;
}

std::string default_client_name(std::string_view driver, std::string_view host) {
    auto name = std::string(driver) + "-" + std::string(host.substr(0, host.find('.')));
    std::ranges::replace_if(
        name,
        [](char c) {
            return !is_valid_client_name({&c, 1});
        },
        '_');
    while (!is_valid_client_name(name)) name.pop_back();
    return name;
}

}  // namespace iop
