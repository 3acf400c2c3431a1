#include "control/amqp/broker_options.hpp"

#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/value_semantic.hpp>
#include <cerrno>
#include <cstdlib>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <stdexcept>

#include "control/amqp/password_file.hpp"
#include "support/network/tcp.hpp"
#include "support/process/log.hpp"

namespace iop {

namespace po = boost::program_options;

namespace {

constexpr std::string_view password_prefix = "password=";

void read_unless_empty(const char* variable, std::string& value) {
    const char* text = std::getenv(variable);
    if (text != nullptr && *text != '\0') value = text;
}

std::ifstream open_for(const std::string& option, const std::string& path) {
    std::ifstream file(path, std::ios::binary);
    if (!file) throw po::error(option + ": cannot read " + path + ": " + std::generic_category().message(errno));
    return file;
}

std::string password_in(const std::string& path) {
    auto file = open_for("--password-file", path);
    auto password = read_password(file);
    if (password.empty()) throw po::error("--password-file: the first line of " + path + " holds no password");
    return password;
}

/// The arguments lie one after another, from the program's name on.
void blot_out_passwords() {
    std::ifstream command_line("/proc/self/cmdline");
    char* argument = program_invocation_name;
    for (std::string word; std::getline(command_line, word, '\0') && word == argument; argument += word.size() + 1) {
        if (word.starts_with(password_prefix)) {
            std::memset(argument + password_prefix.size(), '*', word.size() - password_prefix.size());
        }
    }
}

}  // namespace

void add_broker_options(po::options_description& options, broker_settings& broker) {
    const auto check_host = [&broker](std::string host) {
        if (host.starts_with('[') && host.ends_with(']')) broker.host = host = host.substr(1, host.size() - 2);
        if (host.empty() || (host.find_first_of(":/@ ") != std::string::npos && !is_ipv6(host))) {
            throw po::error("--broker takes a host name or an address alone; give the port with -p");
        }
    };
    const auto check_port = [](int port) {
        if (port < 1 || port > highest_port) {
            throw po::error("--port must be from 1 to 65535, not " + std::to_string(port));
        }
    };
    const auto read_password = [&broker](const std::string& path) { broker.password = password_in(path); };
    const auto use_tls = [&broker](bool wanted) { broker.tls = broker.tls || wanted; };
    const auto trust = [&broker](const std::string& path) {
        open_for("--tls-ca", path);
        broker.tls = true;
        broker.tls_ca = std::filesystem::absolute(path);
    };
    read_unless_empty("IOP_USERNAME", broker.username);
    read_unless_empty("IOP_PASSWORD", broker.password);
    auto add = options.add_options();
    add("broker,b", po::value(&broker.host)->value_name("HOST")->default_value(broker.host)->notifier(check_host),
        "the AMQP 1.0 broker's host");
    add("port,p", po::value(&broker.port)->value_name("PORT")->default_value(broker.port)->notifier(check_port),
        "the broker's port");
    add("vhost,v", po::value(&broker.virtual_host)->value_name("VHOST"), "a virtual host of the broker");
    add("password-file", po::value<std::string>()->value_name("FILE")->notifier(read_password),
        "read the broker's password from the first line of FILE; IOP_USERNAME and IOP_PASSWORD work too");
    add("tls", po::bool_switch()->notifier(use_tls), "use TLS, and verify the broker's certificate and host name");
    add("tls-ca", po::value<std::string>()->value_name("FILE")->notifier(trust),
        "use TLS, and also trust the PEM certificates in FILE");
}

std::map<std::string, std::string> take_parameters(const std::vector<std::string>& words, broker_settings& broker) {
    std::map<std::string, std::string> parameters;
    blot_out_passwords();
    bool follows_password = false;
    for (const auto& word : words) {
        const auto equals = word.find('=');
        if (equals == std::string::npos || equals == 0) {
            // It may be the rest of a password with a space in it.
            const auto which = follows_password ? "the word after password=" : excerpt(word);
            throw std::invalid_argument(which + " is neither an option nor a name=value parameter");
        }
        const auto name = word.substr(0, equals);
        follows_password = name == "password";
        auto& value = name == "username" ? broker.username : name == "password" ? broker.password : parameters[name];
        value = word.substr(equals + 1);
    }
    return parameters;
}

std::vector<std::string> broker_arguments(const broker_settings& broker) {
    const broker_settings defaults;
    std::vector<std::string> words;
    if (broker.host != defaults.host) words.insert(words.end(), {"-b", broker.host});
    if (broker.port != defaults.port) words.insert(words.end(), {"-p", std::to_string(broker.port)});
    if (!broker.virtual_host.empty()) words.insert(words.end(), {"-v", broker.virtual_host});
    if (broker.tls) words.emplace_back("--tls");
    if (!broker.tls_ca.empty()) words.insert(words.end(), {"--tls-ca", broker.tls_ca});
    return words;
}

}  // namespace iop
