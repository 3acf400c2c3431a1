#include "client/drivers/shapemain/flags.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "client/drivers/runtime/role_performer.hpp"

namespace iop::shapemain {
namespace {

/// The program prints a shape even if its write has failed, which would read as a loss. So a KEEP_ALL history must not
/// fill up: at this pace Fast DDS's default of 400 samples lasts for two of its 3 s heartbeats.
constexpr duration shortest_keep_all_period = 15ms;

std::string no_flag_for(std::string_view what) { return fmt::format("shape_main has no flag for {}", what); }

void require(bool is_expressible, std::string_view what) {
    if (!is_expressible) throw role_declined(no_flag_for(what));
}

/// The program polls, so "at once" becomes its shortest period.
std::string period_flag(duration period) {
    require(period % 1ms == 0s, "a period that is not a whole number of milliseconds");
    return std::to_string(std::max<std::int64_t>(period / 1ms, 1));
}

void add_qos(std::vector<std::string>& flags, const qos_settings& qos, const dialect& spoken) {
    const auto add = [&](const char* flag, std::string value) { flags.insert(flags.end(), {flag, std::move(value)}); };
    flags.emplace_back(qos.reliability == reliability_kind::reliable ? "-r" : "-b");
    add("-k", std::to_string(qos.history == history_kind::keep_all ? 0 : qos.depth));
    add("-D", {std::string_view("vltp").at(static_cast<std::size_t>(qos.durability))});
    add("-x", qos.representation == representation_kind::xcdr1 ? "1" : "2");
    if (qos.ownership == ownership_kind::exclusive) {
        require(qos.strength >= 0, "a negative ownership strength");
        add("-s", std::to_string(qos.strength));
    }
    if (qos.deadline != infinite) {
        require(qos.deadline > 0s && qos.deadline % spoken.deadline_unit == 0s,
                "a deadline that is not a multiple of " + format_duration(spoken.deadline_unit));
        add("-f", std::to_string(qos.deadline / spoken.deadline_unit));
    }
    require(qos.partition.size() <= 1, "more than one partition");
    if (!qos.partition.empty()) add("-p", qos.partition.front());
    require(qos.service_history == history_kind::keep_last || qos.history == history_kind::keep_all,
            "a DURABILITY_SERVICE history that differs from HISTORY");
}

/// The program writes one thing at one pace for as long as it lives.
const action::writing& only_kind_of_write(const entity& writer, const role& plan) {
    const action::writing* first = nullptr;
    for (const auto& round : plan.rounds) {
        for (const auto& order : round) {
            const auto* each = order.as<action::writing>();
            if (order.entity != writer.id || each == nullptr) continue;
            if (first == nullptr) first = each;
            require(
                std::tie(each->key, each->number, each->period) == std::tie(first->key, first->number, first->period),
                "a writer that changes its key, number or period");
        }
    }
    require(first != nullptr, "a writer that does not write");
    require(first->number.value_or(1) > 0, "a size below 1");
    require(is_plain_word(first->key, "_-"), "a colour that is not a plain word");
    return *first;
}

}  // namespace

dialect dialect_of(std::string_view help) {
    const auto text = lower_case(help);
    const auto deadline = text.find("deadline");
    if (deadline == std::string::npos || text.find("--write-period") == std::string::npos) {
        throw input_error(
            "its help names no deadline or no --write-period, so it is not a shape_main of 2024 or later");
    }
    // The text about the deadline may be wrapped, and ends where that of the next flag begins.
    auto about = std::string_view(text).substr(deadline);
    for (auto end = about.find('\n'); end != std::string_view::npos; end = about.find('\n', end + 1)) {
        if (trim(about.substr(end)).starts_with('-')) about = about.substr(0, end);
    }
    const auto says = [&](std::string_view word) { return about.find(word) != std::string_view::npos; };
    if (says("millisecond") || says("(ms)") || says("<ms>") || says(" ms")) return {1ms};
    if (says("second")) return {1s};
    throw input_error("its help does not say whether the deadline of -f is in seconds or in milliseconds");
}

string_map lacks() {
    string_map all{{feature::unicast, "shape_main programs multicast, so they run only with --discovery multicast"},
                   {feature::user_data, no_flag_for("USER_DATA")},
                   {feature::scripted_writes,
                    "shape_main writes without pause from its start, and this case counts or times writes"},
                   {feature::participant_lease(), no_flag_for("a participant's lease")},
                   {feature::type("*"), "shape_main has only ShapeType"},
                   {feature::any_model, "shape_main has only ShapeType"},
                   {feature::any_value_of(&entity::filter), no_flag_for("an SQL filter")},
                   {feature::any_value_of(&traffic_settings::metered), "shape_main takes no part in measurements"},
                   {feature::any_value_of(&entity::topic_qos), no_flag_for("a topic's own QoS")},
                   {feature::of_entity({}, "step", "*"), no_flag_for("a step of this case")}};
    const std::set<std::string_view> expressed{"reliability",    "durability",     "history",  "depth",
                                               "deadline",       "ownership",      "strength", "partition",
                                               "representation", "service_history"};
    const auto add_setting = [&](const char* name, auto /*member*/) {
        if (!expressed.contains(name)) all[feature::of_entity({}, name, "*")] = no_flag_for(name);
    };
    qos_settings::members(add_setting);
    type_settings::members(add_setting);
    using enum event_kind;
    const std::set printed{matched, incompatible, deadline_missed, event_kind::sample, wrote};
    for (const auto event : values_of<event_kind>()) {
        if (!printed.contains(event)) all[feature::event(event)] = "shape_main does not report " + name_of(event);
    }
    return all;
}

std::vector<std::string> flags_for(const entity& subject, const role& plan, const dialect& spoken) {
    const bool is_writer = subject.kind == entity_kind::writer;
    std::vector<std::string> flags{is_writer ? "-P" : "-S", "-d", std::to_string(subject.domain), "-t", subject.topic};
    add_qos(flags, subject.qos, spoken);
    if (is_writer) {
        require(subject.bytes == 0 && subject.values.empty(), "a payload or values");
        const auto& writing = only_kind_of_write(subject, plan);
        const auto period =
            std::max(writing.period.value_or(0s),
                     subject.qos.history == history_kind::keep_all ? shortest_keep_all_period : duration{});
        flags.insert(flags.end(), {"-c", writing.key, "-z", std::to_string(writing.number.value_or(0)), "-w",
                                   "--write-period", period_flag(period)});
    } else {
        require(subject.read_period != infinite, "a reader that takes only when told to");
        if (!subject.key_filter.empty()) flags.insert(flags.end(), {"-c", subject.key_filter});
        flags.insert(flags.end(), {"--read-period", period_flag(subject.read_period)});
    }
    return flags;
}

}  // namespace iop::shapemain
