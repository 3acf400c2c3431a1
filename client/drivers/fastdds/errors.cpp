#include "client/drivers/fastdds/errors.hpp"

#include <fastdds/dds/log/Log.hpp>
#include <utility>

namespace iop::fastdds {
namespace {

constexpr std::size_t max_kept_length = 1000;

class error_keeper final : public dds::LogConsumer {
  public:
    void Consume(const dds::Log::Entry& entry) override {
        const std::scoped_lock lock(mutex_);
        if (entry.kind != dds::Log::Error || errors_.size() > max_kept_length) return;
        errors_ += (errors_.empty() ? "" : "; ") + entry.message;
    }

    std::string take() {
        const std::scoped_lock lock(mutex_);
        return std::exchange(errors_, {});
    }

  private:
    std::mutex mutex_;
    std::string errors_;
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
