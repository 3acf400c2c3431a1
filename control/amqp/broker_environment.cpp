#include "control/amqp/broker_environment.hpp"

#include <cstdlib>

namespace iop {
namespace {

void read_variable(const char* name, std::string& value) {
    if (const char* text = std::getenv(name)) value = text;
}

bool is_set(const char* name) {
    std::string value;
    read_variable(name, value);
    return value == "1";
}

}  // namespace

std::vector<std::string> broker_environment(const broker_settings& broker) {
    return {"IOP_BROKER_HOST=" + broker.host,
            "IOP_BROKER_PORT=" + std::to_string(broker.port),
            "IOP_BROKER_VHOST=" + broker.virtual_host,
            "IOP_USERNAME=" + broker.username,
            "IOP_PASSWORD=" + broker.password,
            std::string("IOP_BROKER_TLS=") + (broker.tls ? "1" : "0"),
            "IOP_BROKER_TLS_CA=" + broker.tls_ca,
            std::string("IOP_BROKER_BARE_VHOST=") + (broker.has_bare_virtual_hosts ? "1" : "0")};
}

broker_settings broker_from_environment() {
    broker_settings broker;
    auto port = std::to_string(broker.port);
    read_variable("IOP_BROKER_HOST", broker.host);
    read_variable("IOP_BROKER_PORT", port);
    read_variable("IOP_BROKER_VHOST", broker.virtual_host);
    read_variable("IOP_USERNAME", broker.username);
    read_variable("IOP_PASSWORD", broker.password);
    read_variable("IOP_BROKER_TLS_CA", broker.tls_ca);
    broker.tls = is_set("IOP_BROKER_TLS");
    broker.has_bare_virtual_hosts = is_set("IOP_BROKER_BARE_VHOST");
    broker.port = std::stoi(port);
    return broker;
}

}  // namespace iop
