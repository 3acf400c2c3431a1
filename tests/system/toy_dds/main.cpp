// A driver with a small DDS of its own, to test `iop explore`: it has no defect but the one that TOY_DEFECT names. Its
// journals are in TOY_FOLDER.

#include <fmt/core.h>

#include <condition_variable>
#include <mutex>

#include "circuits/model/features.hpp"
#include "circuits/model/settings/policies.hpp"
#include "client/drivers/runtime/driver_main.hpp"
#include "support/text/text.hpp"
#include "tests/system/toy_dds/cache.hpp"

namespace iop::toy {
namespace {

bool share_partition(qos_settings one, qos_settings other) {
    for (auto* each : {&one.partition, &other.partition}) each->resize(std::max<std::size_t>(each->size(), 1));
    const auto reaches = [](const qos_settings& patterns, const qos_settings& names) {
        return std::ranges::any_of(names.partition, [&](const std::string& name) {
            return name.find_first_of("*?[") == std::string::npos && matches_any(patterns.partition, name);
        });
    };
    return reaches(one, other) || reaches(other, one);
}

/// A writer or a reader of this process.
struct local {
    entity_events* events = nullptr;
    std::set<std::int64_t> matched;
    /// A reader's.
    std::optional<cache> held;
    std::function<void()> on_data;
    /// A writer's: the readers that have yet to answer its ping. Unset until it has read that ping itself.
    std::optional<std::set<std::int64_t>> awaited;
};

/// All that one participant knows of its circuit.
class domain {
  public:
    domain(const std::string& file, discovery_events& discovery)
        : discovery_(discovery), journal_(file, [this](const notice& next) { read(next); }) {}

    void post(const notice& next) const { journal_.post(next); }

    void add(std::int64_t id, const entity& spec, local added) {
        const std::scoped_lock lock(mutex_);
        if (spec.kind == entity_kind::reader) added.held.emplace(id, endpoints_);
        locals_.emplace(id, std::move(added));
        post({.is = notice_kind::announced, .from = id, .spec = spec});
    }

    void remove(std::int64_t id) {
        const std::scoped_lock lock(mutex_);
        locals_.erase(id);
        post({.is = notice_kind::retired, .from = id});
    }

    void take(std::int64_t id, const sample_sink& sink) {
        const std::scoped_lock lock(mutex_);
        if (auto& held = locals_.at(id).held) held->take(sink);
    }

    bool await_acknowledgements(std::int64_t id, duration limit) {
        std::unique_lock lock(mutex_);
        auto& awaited = locals_.at(id).awaited;
        awaited.reset();
        post({.is = notice_kind::pinged, .from = id});
        return changed_.wait_for(lock, limit, [&] { return awaited && awaited->empty(); });
    }

  private:
    void read(const notice& next) {
        if (next.is == notice_kind::joined) return discovery_.on_participant(next.key, "");
        const std::scoped_lock lock(mutex_);
        if (next.spec) {
            endpoints_[next.from] = *next.spec;
            alive_.insert(next.from);
        }
        if (next.is == notice_kind::retired) alive_.erase(next.from);
        if (!next.key.empty()) {
            const auto& spec = endpoints_.at(next.from);
            histories_[next.from].push_back(next);
            keep_last(histories_[next.from], instance_of(next, spec), spec, spec.qos.depth);
        }
        for (auto& [id, each] : locals_) {
            if (alive_.contains(id)) tell(id, each, next);
        }
        changed_.notify_all();
    }

    void tell(std::int64_t id, local& self, const notice& next) {
        if (next.is == notice_kind::announced || next.is == notice_kind::retired) {
            for (const auto other : next.from == id ? alive_ : std::set{next.from}) review(id, self, other);
        } else if (next.is == notice_kind::pinged && next.from == id) {
            self.awaited = self.matched;
        } else if (next.is == notice_kind::answered) {
            if (next.to == id && self.awaited) self.awaited->erase(next.from);
        } else if (self.held && self.matched.contains(next.from)) {
            if (next.is == notice_kind::pinged) return post({.is = notice_kind::answered, .from = id, .to = next.from});
            self.held->add(next);
            self.on_data();
        }
    }

    void review(std::int64_t id, local& self, std::int64_t other) {
        const auto& writer = endpoints_.at(self.held ? other : id);
        const auto& reader = endpoints_.at(self.held ? id : other);
        if (writer.kind == reader.kind || writer.topic != reader.topic) return;
        auto conflicts = conflicts_between(writer.qos, reader.qos);
        if (has(defect::ignores_liveliness)) std::erase(conflicts, policy_id::liveliness);
        const bool meet = alive_.contains(other) && share_partition(writer.qos, reader.qos);
        if (meet && !conflicts.empty()) self.events->on_incompatible(1, conflicts);
        if (meet && conflicts.empty()) {
            if (!self.matched.insert(other).second) return;
            self.events->on_match_change(1, 1, guid_of(other));
            auto history = histories_[other];
            if (has(defect::replays_in_reverse)) std::ranges::reverse(history);
            if (reader.qos.durability == durability_kind::volatile_ && !has(defect::replays_to_volatile))
                history.clear();
            for (const auto& each : history) self.held ? self.held->add(each) : void();
        } else if (self.matched.erase(other) > 0) {
            self.events->on_match_change(0, -1, guid_of(other));
            if (self.awaited) self.awaited->erase(other);
            if (self.held) self.held->lose(other);
        }
        if (self.held) self.on_data();
    }

    discovery_events& discovery_;
    std::recursive_mutex mutex_;
    std::condition_variable_any changed_;
    std::map<std::int64_t, entity> endpoints_;
    std::set<std::int64_t> alive_;
    std::map<std::int64_t, std::deque<notice>> histories_;
    std::map<std::int64_t, local> locals_;
    journal journal_;
};

std::int64_t new_id() {
    static std::int64_t made = 0;
    return std::int64_t{getpid()} * 1'000'000'000 + ++made;
}

template <class Interface>
class toy_endpoint : public Interface {
  public:
    toy_endpoint(domain& home, entity spec) : home_(home), spec_(std::move(spec)) {}
    toy_endpoint(const toy_endpoint&) = delete;
    toy_endpoint& operator=(const toy_endpoint&) = delete;

    [[nodiscard]] std::optional<guid_bytes> guid() const override { return guid_of(id_); }

    std::optional<std::string> change_qos(const qos_settings& wanted) override {
        auto changed = spec_;
        for (const auto& row : qos_table()) {
            if (wanted.leaves(row.policy) || row.policy == "ANY") continue;
            if (!matches_any(
                    {"DEADLINE", "LATENCY_BUDGET", "*_STRENGTH", "LIFESPAN", "PARTITION", "*_FILTER", "*_LIFECYCLE"},
                    row.policy))
                return "immutable";
            row.read(row.text(wanted), changed.qos);
        }
        spec_ = changed;
        home_.post({.is = notice_kind::announced, .from = id_, .spec = spec_});
        return std::nullopt;
    }

  protected:
    [[nodiscard]] domain& home() const { return home_; }
    [[nodiscard]] std::int64_t id() const { return id_; }

  private:
    domain& home_;
    entity spec_;
    std::int64_t id_ = new_id();
};

class toy_writer final : public toy_endpoint<dds_writer> {
  public:
    toy_writer(domain& shared, const entity& spec, entity_events& events) : toy_endpoint(shared, spec) {
        home().add(id(), spec, {.events = &events});
    }
    ~toy_writer() override { home().remove(id()); }

    std::optional<std::string> write(const sample& value) override {
        home().post({.is = notice_kind::wrote,
                     .from = id(),
                     .key = std::string(value.key),
                     .number = value.number,
                     .payload = to_base64(value.payload),
                     .stamp = std::chrono::duration_cast<duration>(value.timestamp.value_or(now()))});
        return std::nullopt;
    }

    std::optional<std::string> call(const step& order) override {
        if (const auto* wait = order.as<action::wait_for_acks>();
            wait != nullptr && !home().await_acknowledgements(id(), wait->time))
            return "timeout";
        if (order.is<action::dispose, action::unregister>())
            home().post({.is = order.is<action::dispose>() ? notice_kind::disposed : notice_kind::unregistered,
                         .from = id(),
                         .key = order.key(),
                         .stamp = now()});
        return std::nullopt;
    }
};

class toy_reader final : public toy_endpoint<dds_reader> {
  public:
    toy_reader(domain& shared, const entity& spec, reader_events& events) : toy_endpoint(shared, spec) {
        home().add(id(), spec, {.events = &events, .on_data = [this, &events] { events.on_data_available(*this); }});
    }
    ~toy_reader() override { home().remove(id()); }

    void take(const sample_sink& sink) override { home().take(id(), sink); }
};

class toy_participant final : public dds_participant {
  public:
    toy_participant(const std::string& file, const std::string& user_data, discovery_events& events)
        : domain_(file, events) {
        domain_.post({.key = user_data});
    }

    std::unique_ptr<dds_writer> create_writer(const entity& plan, entity_events& events) override {
        return std::make_unique<toy_writer>(domain_, plan, events);
    }
    std::unique_ptr<dds_reader> create_reader(const entity& plan, reader_events& events) override {
        return std::make_unique<toy_reader>(domain_, plan, events);
    }

  private:
    domain domain_;
};

class toy_library final : public dds_library {
  public:
    [[nodiscard]] client_info describe() const override {
        client_info about{.implementation = "toy", .version = "1", .features = newest_features};
        about.lacks[feature::any_model] = "it has no compiler";
        about.lacks[feature::link] = "it sends no packets";
        return about;
    }

    [[nodiscard]] std::vector<std::string> type_names() const override {
        return {"Blob", "Keyless", "Int32Keyed", "Int64Keyed", "ShapeType"};
    }

    void prepare(const role& plan) override { circuit_ = plan.circuit; }

    std::unique_ptr<dds_participant> create_participant(const participant_settings& settings,
                                                        discovery_events& events) override {
        const char* folder = std::getenv("TOY_FOLDER");
        if (folder == nullptr) throw library_error("TOY_FOLDER is not set");
        return std::make_unique<toy_participant>(fmt::format("{}/{}", folder, circuit_), settings.user_data, events);
    }

  private:
    std::string circuit_;
};

std::unique_ptr<dds_library> open_library() { return std::make_unique<toy_library>(); }

}  // namespace
}  // namespace iop::toy

int main(int argc, char** argv) { iop::run_driver({argv, argv + argc}, iop::toy::open_library); }
