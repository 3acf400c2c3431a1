#include "control/amqp/broker_environment.hpp"

#include <cstdlib>

namespace iop {
namespace {

void read_variable(const char* name, std::string& value) {
    if (const char* text = std::getenv(name)) value = text;
}

}  // namespace

std::vector<std::string> broker_environment(const broker_settings& broker) {
    return {"IOP_BROKER_HOST=" + broker.host,          "IOP_BROKER_PORT=" + std::to_string(broker.port),
            "IOP_BROKER_VHOST=" + broker.virtual_host, "IOP_USERNAME=" + broker.username,
            "IOP_PASSWORD=" + broker.password,         std::string("IOP_BROKER_TLS=") + (broker.tls ? "1" : "0"),
            "IOP_BROKER_TLS_CA=" + broker.tls_ca};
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
    std::string tls;
    read_variable("IOP_BROKER_TLS", tls);
    broker.tls = tls == "1";
    broker.port = std::stoi(port);
    return broker;
}

}  // namespace iop
