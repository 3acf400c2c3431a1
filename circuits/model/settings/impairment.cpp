#include "circuits/model/settings/impairment.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <map>

#include "support/text/input_error.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

const std::map<std::string, std::string>& network_presets() {
    static const std::map<std::string, std::string> presets{
        {"poor-wifi", "loss=5%,burst=3,delay=5ms,jitter=20ms,rate=20Mbit"},
        {"mobile", "loss=1%,delay=40ms,jitter=30ms,reorder=1%,rate=5Mbit,mtu=1400"},
        {"satellite", "loss=0.5%,delay=300ms,jitter=10ms,rate=2Mbit"}};
    return presets;
}

/// A number times the factor of the unit behind it.
double amount_in(const std::string& text, const std::map<std::string, double>& units, const char* example) {
    double number = 0;
    const auto [end, error] = std::from_chars(text.data(), text.data() + text.size(), number);
    auto unit = lower_case(trim(end));
    if (unit.ends_with("/s")) unit.resize(unit.size() - 2);
    const bool is_bare_zero = number == 0 && unit.empty();
    if (error != std::errc{} || (!units.contains(unit) && !is_bare_zero))
        throw input_error(fmt::format("write it like {}", example));
    return number == 0 ? 0 : number * units.at(unit);
}

template <class Value>
Value bounded(Value value, std::type_identity_t<Value> least, std::type_identity_t<Value> most, const char* range) {
    if (value >= least && value <= most) return value;
    throw input_error(fmt::format("it must be {}", range));
}

double share_in(const std::string& text) { return bounded(amount_in(text, {{"%", 0.01}}, "10%"), 0, 1, "0% to 100%"); }

duration lag_in(const std::string& text) { return bounded(parse_duration(text), 0s, 10s, "0 to 10s"); }

std::int64_t rate_in(const std::string& text) {
    const auto rate = amount_in(
        text, {{"kbit", 1e3}, {"mbit", 1e6}, {"gbit", 1e9}, {"kbps", 1e3}, {"mbps", 1e6}, {"gbps", 1e9}}, "10Mbit");
    return rate == 0 ? 0 : static_cast<std::int64_t>(bounded(rate, 1e4, 1e11, "10kbit to 100Gbit"));
}

using setter = void (*)(const std::string& text, impairment& target);

const std::map<std::string, setter>& impairment_setters() {
    using text = const std::string&;
    static const std::map<std::string, setter> setters{
        {"loss", [](text given, impairment& link) { link.loss = share_in(given); }},
        {"burst",
         [](text given, impairment& link) { link.burst = bounded(parse_integer(given), 1, 1000, "1 to 1000"); }},
        {"mtu",
         [](text given, impairment& link) { link.mtu = bounded(parse_integer(given), 68, 65535, "68 to 65535"); }},
        {"delay", [](text given, impairment& link) { link.delay = lag_in(given); }},
        {"jitter", [](text given, impairment& link) { link.jitter = lag_in(given); }},
        {"reorder", [](text given, impairment& link) { link.reorder = share_in(given); }},
        {"duplicate", [](text given, impairment& link) { link.duplicate = share_in(given); }},
        {"rate", [](text given, impairment& link) { link.rate = rate_in(given); }},
        {"seed", [](text given, impairment& link) { link.seed = parse_integer(given); }}};
    return setters;
}

}  // namespace

duration impairment::stretch(duration patience) const {
    // A discovery takes a dozen trips, and a library may wait seconds before it repeats a lost one.
    constexpr int trips = 24;
    const auto for_repeats = std::min(loss * 40, 5.0) + (rate > 0 ? 1 : 0);
    return patience + std::chrono::duration_cast<duration>(patience * for_repeats) + (delay + jitter) * trips;
}

impairment parse_impairment(std::string_view text, impairment base) {
    if (text.size() > 200) throw input_error("a network is at most 200 characters long");
    for (const auto& piece : split(text, ',')) {
        const auto sign = piece.find('=');
        const auto name = lower_case(trim(piece.substr(0, sign)));
        if (sign == std::string::npos) {
            if (impairment_setters().contains(name)) throw input_error(fmt::format("'{}' needs '=' and a value", name));
            if (!network_presets().contains(name))
                throw input_error(unknown_name("network", name, keys_of(network_presets())));
            base = parse_impairment(network_presets().at(name), base);
        } else if (const auto found = impairment_setters().find(name); found != impairment_setters().end()) {
            try {
                found->second(std::string(trim(piece.substr(sign + 1))), base);
            } catch (const input_error& cause) {
                throw input_error(fmt::format("{}: {}", printable(piece), cause.what()));
            }
        } else {
            std::vector<std::string> names;
            for (const auto& each : impairment_setters()) names.push_back(each.first);
            throw input_error(unknown_name("impairment", name, names));
        }
    }
    return base;
}

}  // namespace iop
