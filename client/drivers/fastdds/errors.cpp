#include "client/drivers/fastdds/errors.hpp"

#include <fastdds/dds/log/Log.hpp>

#include "client/drivers/runtime/logged_errors.hpp"

namespace iop::fastdds {
namespace {

struct error_keeper final : dds::LogConsumer, logged_errors {
    void Consume(const dds::Log::Entry& entry) override {
        if (entry.kind == dds::Log::Error) add(entry.message);
    }
};

/// Fast DDS's log owns it.
error_keeper& keeper() {
    static auto* const registered = [] {
        auto created = std::make_unique<error_keeper>();
        auto* address = created.get();
        dds::Log::RegisterConsumer(std::move(created));
        return address;
    }();
    return *registered;
}

}  // namespace

std::string take_logged_errors() {
    auto& errors = keeper();
    dds::Log::Flush();
    return errors.take();
}

std::string describe(const return_code& code) {
    constexpr std::array names{"OK",
                               "ERROR",
                               "UNSUPPORTED",
                               "BAD_PARAMETER",
                               "PRECONDITION_NOT_MET",
                               "OUT_OF_RESOURCES",
                               "NOT_ENABLED",
                               "IMMUTABLE_POLICY",
                               "INCONSISTENT_POLICY",
                               "ALREADY_DELETED",
                               "TIMEOUT",
                               "NO_DATA",
                               "ILLEGAL_OPERATION"};
    const auto number = number_of(code);
    return number < names.size() ? names.at(number) : "return code " + std::to_string(number);
}

}  // namespace iop::fastdds
