#include "circuits/exploring/standard/reader_model.hpp"

#include <algorithm>
#include <utility>

namespace iop::standard {
namespace {

constexpr std::size_t most_states = 400;

/// How long the steps of a case may take besides its pauses, and how far two hosts' clocks may differ.
constexpr duration step_time = 1s;
constexpr duration clock_tolerance = 300ms;

using life = reader_state::life;
using link = reader_state::link;

std::uint8_t bit_of(std::size_t way) { return static_cast<std::uint8_t>(1U << way); }

sightings count_of(const action::await& wait, const reader_result& seen, const std::vector<change>& changes) {
    const auto exactly = [](auto count) {
        return sightings{static_cast<std::uint8_t>(count), static_cast<std::uint8_t>(count)};
    };
    if (wait.event == event_kind::unmatched) return exactly(seen.unmatched);
    if (wait.event == event_kind::sample) {
        return exactly(std::ranges::count_if(seen.taken, [&](std::size_t index) {
            const auto& each = changes[index];
            return wait.counts({.details = seen::sample{each.key, each.number}});
        }));
    }
    const auto named = std::ranges::find(changes, wait.key, &change::key);
    const bool is_about_the_only =
        wait.key.empty() && !changes.empty() && std::ranges::max(changes, {}, &change::instance).instance == 0;
    if ((named == changes.end() && !is_about_the_only) ||
        (wait.event != event_kind::disposed && wait.event != event_kind::no_writers))
        throw not_covered{};
    return (wait.event == event_kind::disposed ? seen.disposed : seen.no_writers)
        .at(is_about_the_only ? 0 : named->instance);
}

}  // namespace

void reader_model::transform(auto work) {
    for (auto each : std::exchange(states_, {})) {
        work(each);
        states_.insert(std::move(each));
    }
}

void reader_model::begin(const qos_settings& qos) {
    qos_ = qos;
    is_stalled_ = false;
    is_filter_open_ = false;
}

void reader_model::end() {
    channels_.clear();
    is_stalled_ = true;
    transform([](reader_state& each) { each = {.seen = each.seen}; });
}

void reader_model::connect(channel added) {
    if (channels_.size() == most_channels) throw not_covered{};
    if (qos_.durability != durability_kind::volatile_)
        transform([&](reader_state& each) { each.links.at(channels_.size()) = link::open; });
    added.backlog = added.parcels.size();
    channels_.push_back(std::move(added));
}

channel* reader_model::channel_from(const std::string& writer) {
    const auto found = std::ranges::find_if(
        channels_, [&](const channel& each) { return each.writer == writer && each.is == channel::fate::present; });
    return found == channels_.end() ? nullptr : &*found;
}

void reader_model::settle(duration now) {
    if (std::exchange(now_, now) != now) {
        transform([&](reader_state& each) {
            std::erase_if(each.cache, [&](const reader_state::entry& held) {
                return held.sample && changes_[*held.sample].expiry < now_ - clock_tolerance;
            });
        });
    }
    states next;
    for (const auto& each : states_) add_successors(each, next);
    while (!next.empty()) {
        const auto [added, is_new] = states_.insert(std::move(next.back()));
        next.pop_back();
        if (states_.size() > most_states) throw not_covered{};
        if (is_new) add_successors(*added, next);
    }
}

bool reader_model::may_have_expired(std::size_t index) const { return changes_[index].expiry < now_ + step_time; }

bool reader_model::add_successors(const reader_state& from, states& next) const {
    bool is_due = false;
    for (std::size_t way = 0; way < channels_.size(); ++way) {
        const auto fate = channels_[way].is;
        if (fate != channel::fate::present && (from.unmatched & bit_of(way)) == 0) {
            auto& told = next.emplace_back(from);
            told.unmatched |= bit_of(way);
            ++told.seen.unmatched;
            is_due = is_due || fate == channel::fate::left;
        }
        if (from.links.at(way) == link::closed) continue;
        const bool has_parcel = from.arrived.at(way) < channels_[way].parcels.size();
        if (has_parcel) add_arrivals(from, way, next);
        if (fate != channel::fate::present) add_departures(from, way, next);
        is_due = is_due || fate == channel::fate::left || (has_parcel && fate == channel::fate::present);
    }
    for (std::ptrdiff_t place = 0; const auto& held : from.cache) {
        if (held.sample && may_have_expired(*held.sample)) {
            auto& cache = next.emplace_back(from).cache;
            cache.erase(cache.begin() + place);
        }
        ++place;
    }
    if (is_stalled_ ||
        (from.cache.empty() && std::ranges::none_of(from.instances, &reader_state::instance_state::has_news)))
        return is_due;
    take_from(next.emplace_back(from));
    return true;
}

/// DDS 2.2.3.9.2: the owner is the strongest of those that have the instance registered. A tie is the library's.
void reader_model::by_ownership(const reader_state& from, std::size_t way, std::size_t instance, auto if_owner,
                                states& next) const {
    bool may_win = true;
    bool may_lose = false;
    for (std::size_t rival = 0; rival < channels_.size() && qos_.ownership == ownership_kind::exclusive; ++rival) {
        if (rival == way || (from.instances.at(instance).writers & bit_of(rival)) == 0) continue;
        may_win = may_win && channels_[way].most_strength >= channels_[rival].least_strength;
        may_lose = may_lose || channels_[rival].most_strength >= channels_[way].least_strength;
    }
    if (may_lose) next.push_back(from);
    if (may_win) if_owner(from, next);
}

void reader_model::add_arrivals(reader_state from, std::size_t way, states& next) const {
    const auto& parcel = channels_[way].parcels[from.arrived.at(way)++];
    const auto index = parcel.change;
    const auto& arriving = changes_[index];
    const auto instance = arriving.instance;
    // A primer is repeated until it arrives, but not for a reader that comes later.
    const bool is_repeated = arriving.number == primer_number && from.arrived.at(way) > channels_[way].backlog;
    if (!is_repeated && (parcel.may_be_lost || from.links.at(way) == link::opening || may_have_expired(index)))
        next.push_back(from);
    if (arriving.is == change::kind::sample && arriving.expiry < now_ - clock_tolerance) return;
    if (arriving.is != change::kind::registration) from.links.at(way) = link::open;

    auto& target = from.instances.at(instance);
    const bool is_late = target.newest && changes_[*target.newest].stamp > arriving.stamp;
    const bool is_from_stranger = (target.writers & bit_of(way)) == 0;
    if (is_late || (is_from_stranger && arriving.is != change::kind::sample)) next.push_back(from);
    target.writers |= bit_of(way);

    const auto accept = [&](const reader_state& owned, states& after) { add_acceptance(owned, index, after); };
    states changed;
    if (arriving.is == change::kind::registration ||
        (arriving.is == change::kind::unregister && !arriving.also_disposes)) {
        changed.push_back(from);
    } else {
        by_ownership(from, way, instance, accept, changed);
        // How an instance ends that never had a sample is open.
        if (target.is == life::unknown && arriving.is == change::kind::unregister) changed.push_back(from);
    }
    if (arriving.is == change::kind::unregister && !is_late &&
        qos_.destination_order == destination_order_kind::by_source_timestamp)
        changed.emplace_back(changed.back()).instances.at(instance).newest = index;
    if (arriving.is == change::kind::unregister) return release(changed, way, instance, next);
    std::ranges::move(changed, std::back_inserter(next));
}

void reader_model::add_acceptance(reader_state from, std::size_t index, states& next) const {
    const auto& arriving = changes_[index];
    auto& target = from.instances.at(arriving.instance);
    // DDS 2.2.3.17: an older change is dropped, or takes its place before the newer ones. A reader may have forgotten
    // an instance that has ended.
    if (target.newest && changes_[*target.newest].stamp > arriving.stamp) {
        next.push_back(from);
        const auto newer = std::ranges::find_if(from.cache, [&](const reader_state::entry& held) {
            return held.instance == arriving.instance && held.sample && changes_[*held.sample].stamp > arriving.stamp;
        });
        if (newer != from.cache.end() && arriving.is == change::kind::sample) {
            auto& sorted = next.emplace_back(from);
            sorted.cache.insert(sorted.cache.begin() + (newer - from.cache.begin()), {arriving.instance, index});
            trim(sorted, arriving.instance);
        }
        if (target.is == life::alive) return;
    }
    if (qos_.destination_order == destination_order_kind::by_source_timestamp) target.newest = index;
    if (arriving.is != change::kind::sample)
        return add_endings(std::move(from), arriving.instance, life::disposed, next);

    const bool filters = qos_.time_based_filter > 0s || is_filter_open_;
    if (filters && target.has_passed) {
        next.push_back(from);
        if (target.is == life::alive && !is_filter_open_) return;
    }
    target.has_passed = true;
    target.is = life::alive;
    from.cache.push_back({arriving.instance, index});
    trim(from, arriving.instance);
    next.push_back(std::move(from));
}

/// The standard does not say whether the end of an instance counts toward the depth.
void reader_model::add_endings(reader_state from, std::size_t instance, life how, states& next) const {
    auto& target = from.instances.at(instance);
    if (std::exchange(target.is, how) != how) target.has_news = true;
    next.push_back(from);
    if (qos_.history == history_kind::keep_all ||
        std::ranges::count(from.cache, instance, &reader_state::entry::instance) == 0)
        return;
    from.cache.push_back({instance, std::nullopt});
    trim(from, instance);
    next.push_back(std::move(from));
}

/// DDS 2.2.2.5.1.3: an instance that is alive has no writers once the last has unregistered it.
void reader_model::release(const states& from, std::size_t way, std::size_t instance, states& next) const {
    for (auto each : from) {
        auto& target = each.instances.at(instance);
        target.writers &= static_cast<std::uint8_t>(~bit_of(way));
        if (target.is == life::unknown) next.push_back(each);
        const bool is_deserted = target.writers == 0 && (target.is == life::alive || target.is == life::unknown);
        const auto how = is_deserted ? life::no_writers : target.is;
        add_endings(std::move(each), instance, how, next);
    }
}

/// The news that a writer is gone may overtake its last changes, and the disposes of its deletion too.
void reader_model::add_departures(const reader_state& from, std::size_t way, states& next) const {
    states gone{from};
    gone.front().links.at(way) = link::closed;
    gone.front().arrived.at(way) = 0;

    for (std::size_t instance = 0; instance < most_instances; ++instance) {
        if ((from.instances.at(instance).writers & bit_of(way)) == 0) continue;
        const auto before = std::exchange(gone, {});
        const auto dispose = [&](const reader_state& owned, states& after) {
            add_endings(owned, instance, life::disposed, after);
        };
        states disposed;
        for (const auto& each : before) {
            if (channels_[way].may_dispose_on_leaving) by_ownership(each, way, instance, dispose, disposed);
        }
        release(disposed, way, instance, gone);
        release(before, way, instance, gone);
    }
    std::ranges::move(gone, std::back_inserter(next));
}

void reader_model::trim(reader_state& target, std::size_t instance) const {
    auto& cache = target.cache;
    if (qos_.history == history_kind::keep_last &&
        std::ranges::count(cache, instance, &reader_state::entry::instance) > qos_.depth)
        cache.erase(std::ranges::find(cache, instance, &reader_state::entry::instance));
}

void reader_model::take_from(reader_state& target) const {
    auto& seen = target.seen;
    for (const auto& [instance, sample] : std::exchange(target.cache, {})) {
        if (!sample) continue;
        target.instances.at(instance).is_named = target.instances.at(instance).has_news = true;
        if (changes_[*sample].number != primer_number) seen.taken.push_back(*sample);
    }
    if (!qos_.ordered_access || qos_.access_scope == access_scope_kind::instance)
        std::ranges::stable_sort(seen.taken, {}, [&](std::size_t index) { return changes_[index].instance; });
    for (std::size_t instance = 0; instance < most_instances; ++instance) {
        auto& each = target.instances.at(instance);
        if (!std::exchange(each.has_news, false) || std::exchange(each.reported, each.is) == each.is ||
            each.is == life::alive)
            continue;
        auto& count = (each.is == life::disposed ? seen.disposed : seen.no_writers).at(instance);
        ++count.most;
        if (each.is_named) ++count.least;
    }
}

void reader_model::take() {
    transform([&](reader_state& each) { take_from(each); });
}

void reader_model::mark() {
    transform([](reader_state& each) { each.seen = {.unmatched = each.seen.unmatched}; });
}

void reader_model::set_stalled(bool is_stalled) {
    is_stalled_ = is_stalled;
    if (!is_stalled) take();
}

void reader_model::drain(const std::string& writer) {
    const auto* wanted = channel_from(writer);
    if (wanted == nullptr || wanted->parcels.size() == wanted->backlog) return;
    const auto way = static_cast<std::size_t>(wanted - channels_.data());
    std::erase_if(states_, [&](const reader_state& each) { return each.arrived.at(way) < wanted->parcels.size(); });
}

void reader_model::await(const action::await& wait) {
    for (const auto& each : states_) {
        if (states ignored; count_of(wait, each.seen, changes_).least < wait.count && !add_successors(each, ignored))
            throw not_covered{};
    }
    std::erase_if(states_,
                  [&](const reader_state& each) { return count_of(wait, each.seen, changes_).most < wait.count; });
}

std::set<reader_result> reader_model::results() const {
    std::set<reader_result> all;
    for (auto each : states_) {
        // A driver takes once more before its last report.
        if (!is_stalled_) take_from(each);
        all.insert(std::move(each.seen));
    }
    return all;
}

}  // namespace iop::standard
