#pragma once

#include <map>
#include <mutex>
#include <utility>

#include "client/drivers/runtime/dds_library.hpp"

namespace iop {

/// A library with no network. A test plays the library's part through the events that it was given, and through hooks.
struct fake_library final : dds_library {
    struct reader final : dds_reader {
        reader(fake_library& owner, reader_events& events) : owner(owner), events(events) {}
        ~reader() override { owner.deleted.emplace_back("reader"); }

        /// Like Fast DDS, it holds its own lock while it calls the listener.
        void deliver(std::string key, std::int64_t number) {
            const std::scoped_lock lock(mutex);
            held.emplace_back(std::move(key), number);
            events.on_data_available(*this);
        }

        void take(const sample_sink& sink) override {
            owner.on_take();
            std::unique_lock lock(mutex);
            const auto taken = std::exchange(held, {});
            lock.unlock();
            for (const auto& [key, number] : taken) sink({key, number});
        }

        fake_library& owner;
        reader_events& events;
        std::recursive_mutex mutex;
        std::vector<std::pair<std::string, std::int64_t>> held;
    };

    struct writer final : dds_writer {
        explicit writer(fake_library& owner) : owner(owner) {}
        ~writer() override { owner.deleted.emplace_back("writer"); }
        std::optional<std::string> write(const sample& value) override { return owner.on_write(value); }
        std::optional<std::string> call(const step& order) override { return owner.on_call(order); }

        fake_library& owner;
    };

    struct participant final : dds_participant {
        explicit participant(fake_library& owner) : owner(owner) {}
        ~participant() override { owner.deleted.emplace_back("participant"); }

        std::unique_ptr<dds_writer> create_writer(const entity&, entity_events& events) override {
            owner.on_create(events);
            return std::make_unique<writer>(owner);
        }

        std::unique_ptr<dds_reader> create_reader(const entity& plan, reader_events& events) override {
            owner.on_create(events);
            auto created = std::make_unique<reader>(owner, events);
            owner.readers[plan.id] = created.get();
            return created;
        }

        fake_library& owner;
    };

    [[nodiscard]] client_info describe() const override {
        return {.implementation = "fake",
                .version = "1.2",
                .lacks = {{"*.durability=persistent", "it has no disk"}},
                .settings = {{"heartbeat", "1ms"}}};
    }

    [[nodiscard]] std::vector<std::string> type_names() const override { return {"ShapeType"}; }

    std::unique_ptr<dds_participant> create_participant(const participant_settings& settings,
                                                        discovery_events& events) override {
        discovery[settings.domain] = &events;
        on_join(settings, events);
        return std::make_unique<participant>(*this);
    }

    std::function<void(const participant_settings&, discovery_events&)> on_join = [](auto&, auto&) {};
    std::function<void(entity_events&)> on_create = [](auto&) {};
    std::function<std::optional<std::string>(const sample&)> on_write = [](auto&) { return std::nullopt; };
    std::function<std::optional<std::string>(const step&)> on_call = [](auto&) { return std::nullopt; };
    std::function<void()> on_take = [] {};
    std::map<int, discovery_events*> discovery;
    std::map<std::string, reader*> readers;
    std::vector<std::string> deleted;
};

}  // namespace iop
