#include "control/broker_options.hpp"

#include <boost/program_options/errors.hpp>
#include <boost/program_options/options_description.hpp>
#include <boost/program_options/value_semantic.hpp>
#include <stdexcept>

#include "control/log.hpp"
#include "control/tcp.hpp"

namespace iop {

namespace po = boost::program_options;

void add_broker_options(po::options_description& options, broker_settings& broker) {
    const auto check_host = [](const std::string& host) {
        if (host.empty() || host.find_first_of(":/@ ") != std::string::npos) {
            throw po::error("--broker takes a host name or an IPv4 address alone; give the port with -p");
        }
    };
    const auto check_port = [](int port) {
        if (port < 1 || port > highest_port) {
            throw po::error("--port must be from 1 to 65535, not " + std::to_string(port));
        }
    };
    auto add = options.add_options();
    add("broker,b", po::value(&broker.host)->value_name("HOST")->default_value(broker.host)->notifier(check_host),
        "the AMQP 1.0 broker's host");
    add("port,p", po::value(&broker.port)->value_name("PORT")->default_value(broker.port)->notifier(check_port),
        "the broker's port");
    add("vhost,v", po::value(&broker.virtual_host)->value_name("VHOST"), "a virtual host of the broker");
}

std::map<std::string, std::string> take_parameters(const std::vector<std::string>& words, broker_settings& broker) {
    std::map<std::string, std::string> parameters;
    for (const auto& word : words) {
        const auto equals = word.find('=');
        if (equals == std::string::npos || equals == 0) {
            throw std::invalid_argument(excerpt(word) + " is neither an option nor a name=value parameter");
        }
        const auto name = word.substr(0, equals);
        auto& value = name == "username" ? broker.username : name == "password" ? broker.password : parameters[name];
        value = word.substr(equals + 1);
    }
    return parameters;
}

}  // namespace iop
