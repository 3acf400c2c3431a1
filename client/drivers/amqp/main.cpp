#include <fmt/core.h>
#include <proton/version.h>

#include <cstdlib>

#include "client/drivers/amqp/entities.hpp"
#include "client/drivers/runtime/driver_main.hpp"
#include "control/amqp/broker_environment.hpp"

namespace iop::amqp {
namespace {

/// Longer than the connection's own limits, which name the cause.
constexpr std::chrono::seconds open_time_limit{20};
/// Shorter than the time that a driver gets to exit.
constexpr std::chrono::milliseconds close_time_limit{1500};

std::string client_name() {
    const char* name = std::getenv("IOP_CLIENT_NAME");
    return name == nullptr ? "amqp" : name;
}

class participant final : public dds_participant {
  public:
    explicit participant(const participant_settings& settings)
        : origin_{.client_name = client_name(), .correlation_id = settings.user_data},
          connection_(broker_from_environment()) {
        const auto failure =
            connection_.await(open_time_limit, [](data_connection& on, auto done) { on.open(std::move(done)); });
        if (!failure.empty()) throw library_error("connect: " + failure);
    }

    ~participant() override {
        connection_.await(close_time_limit, [](data_connection& on, auto done) { on.close(std::move(done)); });
    }

    std::unique_ptr<dds_writer> create_writer(const entity& plan, entity_events& events) override {
        return make_writer(connection_, plan, origin_, events);
    }

    std::unique_ptr<dds_reader> create_reader(const entity& plan, reader_events& events) override {
        return make_reader(connection_, plan, events);
    }

  private:
    origin origin_;
    connection_thread connection_;
};

class library final : public dds_library {
  public:
    [[nodiscard]] client_info describe() const override {
        return {.implementation = "amqp",
                .version = fmt::format("{}.{}.{}", PN_VERSION_MAJOR, PN_VERSION_MINOR, PN_VERSION_POINT),
                .features = 2};
    }

    /// An entity's default type. A message has none.
    [[nodiscard]] std::vector<std::string> type_names() const override { return {"ShapeType"}; }

    std::unique_ptr<dds_participant> create_participant(const participant_settings& settings,
                                                        discovery_events& /*events*/) override {
        return std::make_unique<participant>(settings);
    }
};

std::unique_ptr<dds_library> open_library() { return std::make_unique<library>(); }

}  // namespace
}  // namespace iop::amqp

int main(int argc, char** argv) { iop::run_driver({argv, argv + argc}, iop::amqp::open_library); }
