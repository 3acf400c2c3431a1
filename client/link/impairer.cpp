#include "client/link/impairer.hpp"

#include <algorithm>
#include <utility>

namespace iop {
namespace {

constexpr std::int64_t ip_header_size = 20;
constexpr std::int64_t udp_header_size = 8;
/// Enough for the next few datagrams of a busy writer to overtake.
constexpr duration reordering_time = 10ms;

constexpr unsigned bit_of(link_target what) { return 1U << static_cast<unsigned>(what); }

std::int64_t frames_for(std::int64_t bytes, std::int64_t mtu) {
    if (bytes + udp_header_size + ip_header_size <= mtu) return 1;
    const auto per_frame = (mtu - ip_header_size) / 8 * 8;
    return (bytes + udp_header_size + per_frame - 1) / per_frame;
}

std::optional<std::size_t> middle_of_payload(std::string_view message) {
    for (const auto& each : rtps::decode(message)) {
        if (each.has_sample() && !each.payload.empty())
            return static_cast<std::size_t>(each.payload.data() - message.data()) + each.payload.size() / 2;
    }
    return std::nullopt;
}

}  // namespace

/// The standard leaves its distributions to each C++ library, and a seed should mean the same on every host.
double impairer::dice::share() { return static_cast<double>(engine() >> 11U) * 0x1p-53; }

/// Gilbert's model: a burst begins and ends with the chances that give its mean length and the overall loss.
bool impairer::dice::loses_frame(const impairment& network) {
    if (network.burst == 1 || network.loss >= 1) return share() < network.loss;
    const auto odds = network.loss / (1 - network.loss);
    const auto length = std::max(static_cast<double>(network.burst), odds);
    is_in_burst = share() < (is_in_burst ? 1 - 1 / length : odds / length);
    return is_in_burst;
}

unsigned impairer::targets_in(std::string_view message, std::uint64_t destination, bool& has_samples) {
    unsigned found = 0;
    for (const auto& each : rtps::decode(message)) {
        if (each.carries_data() && each.writer.is_of_discovery()) found |= bit_of(link_target::discovery);
        if (!each.writer.is_of_user()) continue;
        if (each.id == rtps::kind::heartbeat) found |= bit_of(link_target::heartbeat);
        if (each.id == rtps::kind::acknack) found |= bit_of(link_target::acknack);
        if (each.id == rtps::kind::data_frag) found |= bit_of(link_target::fragment);
        if (!each.carries_data()) continue;
        has_samples = true;
        auto& newest = newest_samples_[{each.writer, destination}];
        if (each.sequence > newest) found |= bit_of(link_target::sample);
        newest = std::max(newest, each.sequence);
    }
    return found;
}

const aimed_fault* impairer::aim_at(const link_settings& settings, unsigned targets) {
    const aimed_fault* hit = nullptr;
    for (std::size_t place = 0; place < settings.aims.size(); ++place) {
        const auto& aim = settings.aims.at(place);
        if ((targets & bit_of(aim.what)) == 0) continue;
        const auto number = ++targets_seen_.at(place);
        if (number >= aim.first && number <= aim.last) hit = &aim;
    }
    return hit;
}

impairer::decision impairer::decide(const link_settings& settings, std::string_view message, std::uint64_t destination,
                                    time_point now) {
    const auto& network = settings.network;
    if (std::exchange(seed_, network.seed) != network.seed) {
        for (auto seed = static_cast<std::uint64_t>(network.seed) * 2; auto& each : dice_)
            each = {std::mt19937_64(seed++)};
    }
    bool has_samples = false;
    const auto targets = targets_in(message, destination, has_samples);
    const auto frames = frames_for(std::ssize(message), network.mtu);
    count_up(counts_.datagrams);
    count_up(counts_.frames, frames);
    count_up(counts_.with_samples, has_samples ? 1 : 0);
    const auto* aim = settings.cuts_outgoing ? nullptr : aim_at(settings, targets);
    if (settings.cuts_outgoing || (aim != nullptr && !aim->tampers)) {
        count_up(settings.cuts_outgoing ? counts_.cut : counts_.aimed);
        return {0};
    }

    auto& draws = dice_.at(has_samples ? 1 : 0);
    std::int64_t lost = 0;
    for (std::int64_t frame = 0; frame < frames && network.loss > 0; ++frame)
        lost += draws.loses_frame(network) ? 1 : 0;
    if (lost == 0) {
        auto decided = schedule(network, draws, std::ssize(message) + udp_header_size + frames * ip_header_size, now);
        if (aim != nullptr) decided.tampered = middle_of_payload(message);
        count_up(counts_.tampered, decided.tampered ? 1 : 0);
        return decided;
    }
    count_up(counts_.lost_frames, lost);
    count_up(counts_.lost);
    count_up(counts_.lost_with_samples, has_samples ? 1 : 0);
    return {0};
}

impairer::decision impairer::schedule(const impairment& network, dice& draws, std::int64_t bytes, time_point now) {
    auto due = now;
    if (network.rate > 0) {
        if (line_free_ > now + longest_queue) {
            count_up(counts_.overflowed);
            return {0};
        }
        due = line_free_ = std::max(line_free_, now) + std::chrono::nanoseconds(bytes * 8'000'000'000 / network.rate);
    }
    due += network.delay;
    if (network.jitter > 0s) due += std::chrono::duration_cast<duration>(network.jitter * draws.share());
    due = last_due_ = std::max(due, last_due_);
    if (due > now) count_up(counts_.delayed);
    if (network.reorder > 0 && draws.share() < network.reorder) {
        count_up(counts_.reordered);
        due += reordering_time;
    }
    const bool is_duplicated = network.duplicate > 0 && draws.share() < network.duplicate;
    count_up(counts_.duplicated, is_duplicated ? 1 : 0);
    return {is_duplicated ? 2 : 1, due};
}

}  // namespace iop
