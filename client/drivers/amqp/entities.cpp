#include "client/drivers/amqp/entities.hpp"
#include "client/drivers/runtime/role_performer.hpp"

#include <algorithm>
#include <mutex>
#include <random>
#include <utility>
#include <vector>

namespace iop::amqp {
namespace {

constexpr std::chrono::seconds attach_time_limit{10};
constexpr std::chrono::seconds write_time_limit{10};

/// Keeps an entity's link attached.
class attachment {
  public:
    attachment(connection_thread& connection, const entity& plan, connection_thread::operation attach)
        : connection_(connection), id_(plan.id) {
        const auto failure = connection_.await(attach_time_limit, std::move(attach));
        if (failure.empty()) return;
        detach();
        // RabbitMQ names the feature, and 4.3 no longer permits it by default.
        if (failure.find("transient_nonexcl_queues") != std::string::npos)
            throw role_declined("the broker denies queues that are neither durable nor exclusive");
        throw library_error("attach: " + failure);
    }
    attachment(const attachment&) = delete;
    attachment& operator=(const attachment&) = delete;
    ~attachment() { detach(); }

  private:
    /// This waits for our own thread alone, which never blocks, and not for the broker.
    void detach() {
        connection_
            .start([id = id_](data_connection& connection, const auto& done) {
                connection.detach(id);
                done({});
            })
            .wait();
    }

    connection_thread& connection_;
    std::string id_;
};

class writer final : public dds_writer {
  public:
    writer(connection_thread& connection, const entity& plan, origin sender, entity_events& events)
        : connection_(connection),
          events_(events),
          id_(plan.id),
          settings_(plan.amqp),
          origin_(std::move(sender)),
          link_(connection, plan, [plan](data_connection& on, auto done) { on.attach_writer(plan, std::move(done)); }) {
        std::random_device random;
        std::ranges::generate(origin_.writer, [&] { return static_cast<std::uint8_t>(random()); });
    }

    [[nodiscard]] std::optional<guid_bytes> guid() const override { return origin_.writer; }

    std::optional<std::string> write(const sample& value) override {
        // Proton's objects are made on the thread that uses them.
        auto failure =
            connection_.await(write_time_limit, [id = id_, sender = origin_, key = std::string(value.key),
                                                 number = value.number, payload = std::string(value.payload),
                                                 is_persistent = settings_.persistent](data_connection& on, auto done) {
                auto message = to_message({.key = key, .number = number, .payload = payload}, sender);
                message.durable(is_persistent);
                on.send(id, std::move(message), std::move(done));
            });
        const bool came_back = settings_.mandatory == true && failure == released_by_broker;
        if (came_back) events_.on_status(event_kind::returned, 1);
        if (failure.empty() || came_back) return std::nullopt;
        return failure;
    }

    std::optional<std::string> call(const step& order) override {
        throw input_error("an AMQP writer cannot " + order.name());
    }

  private:
    connection_thread& connection_;
    entity_events& events_;
    std::string id_;
    amqp_settings settings_;
    origin origin_;
    attachment link_;
};

class reader final : public dds_reader {
  public:
    reader(connection_thread& connection, const entity& plan, reader_events& events)
        : connection_(connection),
          events_(events),
          id_(plan.id),
          follows_takes_(consumption::follows_takes(plan.amqp)),
          link_(connection, plan, [this, plan](data_connection& on, auto done) {
              on.attach_reader(
                  plan,
                  {.on_message = [this](held_sample arrived, bool had_credit) { hold(std::move(arrived), had_credit); },
                   .on_lost = [this](const std::string& cause) { lose(cause); }},
                  std::move(done));
          }) {}

    void take(const sample_sink& sink) override {
        std::unique_lock lock(mutex_);
        const auto taken = std::exchange(held_, {});
        const auto failure = failure_;
        lock.unlock();
        for (const auto& each : taken)
            sink({.key = each.key,
                  .number = each.number,
                  .payload = each.payload,
                  .values = each.values,
                  .source = each.source});
        if (follows_takes_) {
            connection_.start([id = id_, count = taken.size()](data_connection& on, const auto& done) {
                on.on_taken(id, count);
                done({});
            });
        }
        if (!failure.empty()) throw library_error(failure);
    }

  private:
    void hold(held_sample arrived, bool had_credit) {
        if (!had_credit) events_.on_status(event_kind::sample_rejected, 1);
        std::unique_lock lock(mutex_);
        held_.push_back(std::move(arrived));
        lock.unlock();
        events_.on_data_available(*this);
    }

    void lose(const std::string& cause) {
        std::unique_lock lock(mutex_);
        failure_ = cause;
        lock.unlock();
        events_.on_data_available(*this);
    }

    connection_thread& connection_;
    reader_events& events_;
    std::string id_;
    bool follows_takes_;
    std::mutex mutex_;
    std::vector<held_sample> held_;
    std::string failure_;
    /// Last, so that messages come only while the rest is there.
    attachment link_;
};

}  // namespace

std::unique_ptr<dds_writer> make_writer(connection_thread& connection, const entity& plan, origin sender,
                                        entity_events& events) {
    return std::make_unique<writer>(connection, plan, std::move(sender), events);
}

std::unique_ptr<dds_reader> make_reader(connection_thread& connection, const entity& plan, reader_events& events) {
    return std::make_unique<reader>(connection, plan, events);
}

}  // namespace iop::amqp
