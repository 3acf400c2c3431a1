#pragma once

#include <array>
#include <compare>
#include <set>

#include "circuits/model/test_case.hpp"

/// Every state that a conforming reader can be in. Between two steps any number of changes may arrive, and the
/// application may or may not have taken them yet.
namespace iop::standard {

constexpr std::size_t most_instances = 8;
constexpr std::size_t most_channels = 8;

/// What one call of a writer has sent.
struct change {
    enum class kind { sample, dispose, unregister, registration };
    kind is = kind::sample;
    std::string writer;
    std::string key;
    std::size_t instance = 0;
    std::int64_t number = 0;
    /// Its source timestamp, on the script's clock.
    duration stamp{};
    /// When its lifespan is over.
    duration expiry = infinite;
    bool also_disposes = false;
    std::string values;
};

/// The way from one life of a writer to one life of a reader.
struct channel {
    struct parcel {
        std::size_t change = 0;
        bool may_be_lost = false;
    };
    /// A reader finds out about a writer that has left within a case, and about one that has died only after a lease.
    enum class fate { present, left, dead };

    std::string writer;
    std::vector<parcel> parcels;
    /// How many of them were written before the match. An acknowledgement need not wait for those alone.
    std::size_t backlog = 0;
    fate is = fate::present;
    /// The reader may know any strength that the writer has had.
    int least_strength = 0;
    int most_strength = 0;
    bool may_dispose_on_leaving = false;
};

/// How often the application saw an instance end in one way. A library need not name the key of one that it has never
/// shown a sample of, and so those count only toward `most`.
struct sightings {
    std::uint8_t least = 0;
    std::uint8_t most = 0;

    auto operator<=>(const sightings&) const = default;
};

/// What a reader has observed since its mark.
struct reader_result {
    /// Indexes of changes. Unless the reader asks for ordered access, they are sorted by instance.
    std::vector<std::size_t> taken;
    std::array<sightings, most_instances> disposed{};
    std::array<sightings, most_instances> no_writers{};
    int unmatched = 0;

    auto operator<=>(const reader_result&) const = default;
};

struct reader_state {
    enum class life : std::uint8_t { unknown, alive, disposed, no_writers };
    /// A volatile reader is owed nothing before the first change that reaches it.
    enum class link : std::uint8_t { opening, open, closed };

    struct instance_state {
        life is = life::unknown;
        life reported = life::unknown;
        /// A bit for each channel whose writer has it registered.
        std::uint8_t writers = 0;
        bool has_news = false;
        bool is_named = false;
        /// Whether a sample has passed the time-based filter, and under source order the newest change.
        bool has_passed = false;
        std::optional<std::size_t> newest;

        auto operator<=>(const instance_state&) const = default;
    };

    /// A sample, or the end of an instance that takes up a place in the history.
    struct entry {
        std::size_t instance = 0;
        std::optional<std::size_t> sample;

        auto operator<=>(const entry&) const = default;
    };

    std::array<std::uint8_t, most_channels> arrived{};
    std::array<link, most_channels> links{};
    /// A bit for each channel whose end it has reported as `unmatched`.
    std::uint8_t unmatched = 0;
    std::array<instance_state, most_instances> instances{};
    std::vector<entry> cache;
    reader_result seen;

    auto operator<=>(const reader_state&) const = default;
};

/// The model says nothing about a script with this step or setting.
struct not_covered {};

/// Its functions throw `not_covered` when the states or the channels become too many.
class reader_model {
  public:
    /// `changes` must outlive it, and may grow.
    explicit reader_model(const std::vector<change>& changes) : changes_(changes) {}

    /// A new life keeps only what the last one has observed.
    void begin(const qos_settings& qos);
    void end();
    void connect(channel added);
    /// Null unless that writer is present.
    channel* channel_from(const std::string& writer);
    /// Adds all states that can follow without a step. It has to follow each change to a channel.
    void settle(duration now);

    void take();
    void mark();
    void set_stalled(bool is_stalled);
    /// The library may apply the old value or the new one.
    void change_time_filter() { is_filter_open_ = true; }
    /// Keeps the states in which nothing of that writer is under way.
    void drain(const std::string& writer);
    /// Keeps the states in which the wait is over. Throws `not_covered` if it could last for ever.
    void await(const action::await& wait);

    [[nodiscard]] bool is_stalled() const { return is_stalled_; }
    [[nodiscard]] std::set<reader_result> results() const;

  private:
    using states = std::vector<reader_state>;

    void transform(auto work);
    /// Returns whether one of the states that it adds is bound to come.
    bool add_successors(const reader_state& from, states& next) const;
    void add_arrivals(reader_state from, std::size_t way, states& next) const;
    void add_acceptance(reader_state from, std::size_t index, states& next) const;
    void add_departures(const reader_state& from, std::size_t way, states& next) const;
    void add_endings(reader_state from, std::size_t instance, reader_state::life how, states& next) const;
    /// Two states where it is open whether that writer owns the instance, with `if_owner` applied to one.
    void by_ownership(const reader_state& from, std::size_t way, std::size_t instance, auto if_owner,
                      states& next) const;
    void release(const states& from, std::size_t way, std::size_t instance, states& next) const;
    void trim(reader_state& target, std::size_t instance) const;
    void take_from(reader_state& target) const;
    [[nodiscard]] bool may_have_expired(std::size_t index) const;

    const std::vector<change>& changes_;
    qos_settings qos_;
    std::vector<channel> channels_;
    std::set<reader_state> states_{reader_state{}};
    duration now_{};
    bool is_stalled_ = true;
    bool is_filter_open_ = false;
};

}  // namespace iop::standard
