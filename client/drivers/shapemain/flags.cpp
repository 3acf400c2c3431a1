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

class flag_list {
  public:
    explicit flag_list(const dialect& spoken) : spoken_(spoken) {}

    void add(const std::string& flag, std::optional<std::string> value = {}) {
        const bool is_newer = flag.starts_with("--") && !flag.ends_with("-period");
        if (is_newer && spoken_.help.find(flag) == std::string::npos)
            throw role_declined("this release of shape_main has no flag " + flag);
        words.push_back(flag);
        if (value) words.push_back(std::move(*value));
    }

    void add_milliseconds(const std::string& flag, duration length) {
        require(length > 0s && length % 1ms == 0s, "a time that is not a whole number of milliseconds");
        add(flag, std::to_string(length / 1ms));
    }

    [[nodiscard]] duration deadline_unit() const { return spoken_.deadline_unit; }

    std::vector<std::string> words;

  private:
    const dialect& spoken_;
};

void add_newer_qos(flag_list& flags, const entity& subject) {
    const auto& qos = subject.qos;
    const bool is_writer = subject.kind == entity_kind::writer;
    if (qos.lifespan != infinite) flags.add_milliseconds("--lifespan", qos.lifespan);
    if (qos.time_based_filter > 0s) flags.add_milliseconds("--time-filter", qos.time_based_filter);
    if (qos.coherent_access) flags.add("--coherent");
    if (qos.ordered_access) flags.add("--ordered");
    const bool presents = qos.coherent_access || qos.ordered_access;
    if (presents || qos.access_scope != qos_settings{}.access_scope)
        flags.add("--access-scope", name_of(qos.access_scope).substr(0, 1));
    // By default it takes instance by instance.
    if (presents && !is_writer) flags.add("--take-read");
}

void add_qos(flag_list& flags, const qos_settings& qos) {
    const auto add = [&](const char* flag, std::string value) { flags.add(flag, std::move(value)); };
    flags.add(qos.reliability == reliability_kind::reliable ? "-r" : "-b");
    add("-k", std::to_string(qos.history == history_kind::keep_all ? 0 : qos.depth));
    add("-D", {std::string_view("vltp").at(static_cast<std::size_t>(qos.durability))});
    add("-x", qos.representation == representation_kind::xcdr1 ? "1" : "2");
    if (qos.ownership == ownership_kind::exclusive) {
        require(qos.strength >= 0, "a negative ownership strength");
        add("-s", std::to_string(qos.strength));
    }
    if (qos.deadline != infinite) {
        require(qos.deadline > 0s && qos.deadline % flags.deadline_unit() == 0s,
                "a deadline that is not a multiple of " + format_duration(flags.deadline_unit()));
        add("-f", std::to_string(qos.deadline / flags.deadline_unit()));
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
            require(std::tie(each->key, each->number, each->period, each->instances) ==
                        std::tie(first->key, first->number, first->period, first->instances),
                    "a writer that changes its key, number or period");
        }
    }
    require(first != nullptr, "a writer that does not write");
    require(first->number.value_or(1) > 0, "a size below 1");
    require(is_plain_word(first->key, "_-"), "a colour that is not a plain word");
    return *first;
}

/// The program can end its instances only all alike, as it exits. That is at the writer's `stop`.
void add_ending(flag_list& flags, const entity& writer, const action::writing& writing, const role& plan) {
    std::map<std::string, std::vector<std::string>> keys_by_ending;
    bool has_stopped = false;
    for (const auto& round : plan.rounds) {
        for (const auto& order : round) {
            if (order.entity != writer.id) continue;
            has_stopped = has_stopped || order.is<action::stop>();
            if (const auto* stream = order.as<action::stream>(); stream != nullptr && stream->in_sets_of)
                flags.add("--coherent-sample-count", std::to_string(*stream->in_sets_of));
            if (!order.is<action::dispose, action::unregister, action::delete_>()) continue;
            require(has_stopped, "an end of an instance or a writer that no <stop> comes before");
            if (!order.is<action::delete_>()) keys_by_ending[order.name()].push_back(order.key());
        }
    }
    require(keys_by_ending.size() <= 1, "both a dispose and an unregister");
    require(writer.qos.autodispose != keys_by_ending.contains("unregister"),
            "autodispose, which it turns off just when it unregisters");
    for (const auto& [ending, keys] : keys_by_ending) {
        require(keys == writing.keys(), "the end of only some instances");
        flags.add("--final-instance-state", ending.substr(0, 1));
    }
}

void add_writing(flag_list& flags, const entity& subject, const role& plan) {
    require(subject.values.empty(), "values");
    const auto& writing = only_kind_of_write(subject, plan);
    // The period is that of a turn, which writes to each instance.
    const auto shortest =
        subject.qos.history == history_kind::keep_all ? shortest_keep_all_period * writing.instances : 0s;
    flags.add("-c", writing.key);
    flags.add("-z", std::to_string(writing.number.value_or(0)));
    flags.add("-w");
    flags.add("--write-period", period_flag(std::max(writing.period.value_or(0s), shortest)));
    if (writing.instances > 1) flags.add("--num-instances", std::to_string(writing.instances));
    if (subject.bytes > 0) flags.add("--additional-payload-size", std::to_string(subject.bytes));
    add_ending(flags, subject, writing, plan);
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
    if (says("millisecond") || says("(ms)") || says("<ms>") || says(" ms")) return {1ms, text};
    if (says("second")) return {1s, text};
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
                   {feature::of_entity({}, "filter_parameters", "*"), no_flag_for("a filter's parameters")},
                   {feature::any_value_of(&traffic_settings::metered), "shape_main takes no part in measurements"},
                   {feature::any_value_of(&entity::topic_qos), no_flag_for("a topic's own QoS")},
                   {feature::of_entity({}, "step", "backdate"), no_flag_for("a source timestamp")},
                   {feature::of_entity({}, "step", feature::recreation), no_flag_for("creating an entity again")}};
    for_each_alternative<action::any>([&](const auto& each) {
        if (const step order{each}; !is_playable(order) && !order.features().empty())
            all[feature::of_entity({}, "step", each.name)] = no_flag_for("the step " + order.name());
    });
    const auto expressed = split(
        "reliability, durability, history, depth, deadline, ownership, strength, partition, representation, "
        "service_history, lifespan, time_based_filter, access_scope, coherent_access, ordered_access, autodispose, "
        "type_name",
        ',');
    const auto add_setting = [&](const char* name, auto /*member*/) {
        if (std::ranges::count(expressed, name) == 0) all[feature::of_entity({}, name, "*")] = no_flag_for(name);
    };
    qos_settings::members(add_setting);
    type_settings::members(add_setting);
    vendor_settings::members(add_setting);
    using enum event_kind;
    const std::set printed{matched, incompatible, deadline_missed, event_kind::sample, wrote, disposed, no_writers};
    for (const auto event : values_of<event_kind>()) {
        if (!printed.contains(event)) all[feature::event(event)] = "shape_main does not report " + name_of(event);
    }
    return all;
}

bool is_playable(const step& order) {
    return order.is<action::writing, action::dispose, action::unregister, action::delete_>() ||
           (order.features().empty() && !order.is<action::metering>());
}

std::vector<std::string> flags_for(const entity& subject, const role& plan, const dialect& spoken) {
    const bool is_writer = subject.kind == entity_kind::writer;
    const auto& type_name = subject.typing.type_name;
    require((type_name.empty() ? subject.type : type_name) == "ShapeType", "a type with another name than ShapeType");
    flag_list flags(spoken);
    flags.add(is_writer ? "-P" : "-S");
    flags.add("-d", std::to_string(subject.domain));
    flags.add("-t", subject.topic);
    add_qos(flags, subject.qos);
    add_newer_qos(flags, subject);
    if (is_writer) {
        add_writing(flags, subject, plan);
    } else {
        require(subject.read_period != infinite, "a reader that takes only when told to");
        if (!subject.key_filter.empty()) flags.add("-c", subject.key_filter);
        if (!subject.filter.empty()) flags.add("--cft", subject.filter);
        flags.add("--read-period", period_flag(subject.read_period));
    }
    return std::move(flags.words);
}

}  // namespace iop::shapemain
