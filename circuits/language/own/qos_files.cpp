#include <fmt/core.h>

#include <algorithm>

#include "circuits/language/own/own_inputs.hpp"
#include "circuits/model/settings/policies.hpp"
#include "support/text/field_text.hpp"

namespace iop {
namespace {

constexpr int max_inheritance = 16;
constexpr int max_applications = 1000;

/// `latency_budget` of DDS-XML and `latencyBudget` of Fast DDS become one, as do `history` and `historyQos`.
std::string common_name(const element& source) {
    auto name = lower_case(source.name.substr(source.name.find(':') + 1));
    std::erase(name, '_');
    return name.ends_with("qos") ? name.substr(0, name.size() - 3) : name;
}

std::string attribute_of(const element& source, const std::string& name) {
    const auto found = source.attributes.find(name);
    return found == source.attributes.end() ? "" : found->second;
}

/// Our setting for each element, by its path from a writer's or reader's QoS.
const qos_row* row_at(const std::string& path) {
    static const std::map<std::string, std::string> names{
        {"reliability/kind", "reliability"},
        {"reliability/maxblockingtime", "max_blocking_time"},
        {"durability/kind", "durability"},
        {"durabilityservice/historykind", "service_history"},
        {"durabilityservice/historydepth", "service_depth"},
        {"history/kind", "history"},
        {"history/depth", "depth"},
        {"resourcelimits/maxsamples", "max_samples"},
        {"resourcelimits/maxinstances", "max_instances"},
        {"resourcelimits/maxsamplesperinstance", "max_samples_per_instance"},
        {"ownership/kind", "ownership"},
        {"ownershipstrength/value", "strength"},
        {"deadline/period", "deadline"},
        {"liveliness/kind", "liveliness"},
        {"liveliness/leaseduration", "lease"},
        {"presentation/accessscope", "access_scope"},
        {"presentation/coherentaccess", "coherent_access"},
        {"presentation/orderedaccess", "ordered_access"},
        {"latencybudget/duration", "latency_budget"},
        {"lifespan/duration", "lifespan"},
        {"timebasedfilter/minimumseparation", "time_based_filter"},
        {"destinationorder/kind", "destination_order"},
        {"partition/name", "partition"},
        {"partition/names", "partition"},
        {"representation/value", "representation"},
        {"datarepresentation/value", "representation"},
        {"writerdatalifecycle/autodisposeunregisteredinstances", "autodispose"}};
    return names.contains(path) ? &*std::ranges::find(qos_table(), names.at(path), &qos_row::name) : nullptr;
}

std::string duration_text(const element& source) {
    const auto is_endless = [](const element& each) {
        return lower_case(each.text).find("infinit") != std::string::npos;
    };
    if (is_endless(source) || std::ranges::any_of(source.children, is_endless)) return "infinite";
    source.allow_children({"sec", "nanosec"});
    const auto part = [&](const char* name) {
        const auto* given = source.only_child(name);
        if (given == nullptr || lower_case(given->text).find("zero") != std::string::npos) return std::int64_t{0};
        return std::min<std::int64_t>(located(*given, [&] { return parse_integer(given->text); }), UINT32_MAX);
    };
    if (part("sec") < 0 || part("nanosec") < 0) source.fail("a duration cannot be negative");
    return part("sec") >= INT32_MAX ? "infinite"
                                    : fmt::format("{}us", part("sec") * 1'000'000 + part("nanosec") / 1000);
}

/// As a suite file would spell it.
std::string setting_text(const qos_row& row, const element& source) {
    if (row.values == "A duration") return duration_text(source);
    std::vector<std::string> items;
    items.reserve(source.children.size());
    for (const auto& each : source.children) items.push_back(each.text);
    if (items.empty()) items.push_back(source.text);
    for (auto& each : items) {
        if (row.name == "representation" && plain_spelling(each) == "xcdr_data_representation") each = "xcdr1";
        if (row.policy == "RESOURCE_LIMITS" && each == "-1") each = "0";
    }
    return join(items, ",");
}

class profile_reader {
  public:
    profile_reader(const element& root, std::vector<std::string>& warnings) : warnings_(warnings) { collect(root, ""); }

    qos_profile read(const element& root, const std::string& name) {
        const auto chosen = name.empty() ? defaults(root) : named(name, root);
        for (const auto* each : chosen) apply_profile(*each, 0);
        auto [writer, reader] = ends_;
        if (!writer && !reader) chosen.front()->fail("the profile has no QoS for a writer or a reader");
        return {writer.value_or(matching(reader)), reader.value_or(matching(writer))};
    }

  private:
    /// For an end that the profile says nothing of: what the other offers or requests.
    static qos_settings matching(const std::optional<qos_settings>& other) {
        auto qos = untouched_qos();
        for (const auto& row : qos_table()) {
            const bool is_negotiated = row.rule != qos_row::rule_kind::none || row.name == "partition";
            if (other && is_negotiated && !other->leaves(row.policy)) set_policy(row, row.text(*other), qos);
        }
        return qos;
    }

    void collect(const element& source, const std::string& library) {
        if (source.name == "qos_profile")
            return void(profiles_.emplace_back(library + attribute_of(source, "name"), &source));
        if (source.attributes.contains("profile_name")) {
            if (ends_of(source) != 0) profiles_.emplace_back(attribute_of(source, "profile_name"), &source);
            return;
        }
        for (const auto& each : source.children)
            collect(each, source.name == "qos_library" ? attribute_of(source, "name") + "::" : library);
    }

    [[nodiscard]] std::vector<std::string> names() const {
        std::vector<std::string> all;
        all.reserve(profiles_.size());
        for (const auto& each : profiles_) all.push_back(each.first);
        return all;
    }

    /// In Fast DDS a writer's profile and a reader's may share a name.
    [[nodiscard]] std::vector<const element*> named(const std::string& name, const element& user) const {
        std::vector<const element*> found;
        std::set<std::string> full_names;
        const bool is_full = std::ranges::count(names(), name) > 0;
        for (const auto& [full, source] : profiles_) {
            if (is_full ? full != name : !full.ends_with("::" + name)) continue;
            found.push_back(source);
            full_names.insert(full);
        }
        if (found.empty())
            user.fail(profiles_.empty() ? "the file has no profile of a writer or reader"
                                        : unknown_name("profile", name, names()));
        if (full_names.size() > 1)
            user.fail(fmt::format("'{}' may be {}", name, join({full_names.begin(), full_names.end()}, " or ")));
        return found;
    }

    [[nodiscard]] std::vector<const element*> defaults(const element& root) const {
        std::vector<const element*> found;
        for (const auto& [name, source] : profiles_) {
            if (attribute_of(*source, "is_default_qos") == "true" ||
                attribute_of(*source, "is_default_profile") == "true")
                found.push_back(source);
        }
        if (!found.empty()) return found;
        const auto all = names();
        if (!all.empty() && std::ranges::count(all, all.front()) != std::ssize(all))
            root.fail(fmt::format("name a profile after a '#': {:.300}", join(all, ", ")));
        return named(all.empty() ? "" : all.front(), root);
    }

    /// A bit for the writer, and one for the reader.
    static unsigned ends_of(const element& source) {
        const auto name = common_name(source);
        if (name == "datawriter" || name == "publisher") return 1;
        return name == "datareader" || name == "subscriber" ? 2 : name == "topic" ? 3 : 0;
    }

    void apply_base(const element& source, int depth, unsigned only) {
        std::vector<std::string> bases;
        if (source.attributes.contains("base_name")) bases.push_back(attribute_of(source, "base_name"));
        if (const auto* more = source.only_child("base_name")) {
            for (const auto& each : more->children) bases.push_back(each.text);
        }
        for (const auto& name : bases) {
            if (depth == max_inheritance || ++applications_ > max_applications)
                source.fail("the profile inherits from itself, or from too many");
            for (const auto* each : named(name, source)) apply_profile(*each, depth + 1, only);
        }
    }

    void apply_profile(const element& profile, int depth, unsigned only = 3) {
        if (profile.name != "qos_profile") return apply_entity(profile, depth, only);
        apply_base(profile, depth, only);
        for (const bool is_topic : {true, false}) {
            for (const auto& each : profile.children) {
                if ((ends_of(each) == 3) != is_topic || each.name == "base_name") continue;
                const bool is_for_all = attribute_of(each, "topic_filter").find_first_not_of('*') == std::string::npos;
                ends_of(each) != 0 && is_for_all ? apply_entity(each, depth, only)
                                                 : pass_over(each, each.name + (is_for_all ? "" : " topic_filter"));
            }
        }
    }

    void apply_entity(const element& source, int depth, unsigned only) {
        const auto ends = ends_of(source) & only;
        apply_base(source, depth, ends);
        for (const unsigned end : {0U, 1U}) {
            if ((ends >> end & 1U) == 0) continue;
            auto& qos = ends_.at(end);
            if (!qos) qos = untouched_qos();
            for (const auto& each : source.children) {
                if (each.name != "base_name") apply_setting(each, "", end == 0, *qos);
            }
        }
    }

    void apply_setting(const element& source, const std::string& parent, bool is_writer, qos_settings& qos) {
        const auto name = common_name(source);
        if (const auto* row = row_at(parent + "/" + name)) {
            const auto text = setting_text(*row, source);
            if (row->applies_to_a(is_writer)) located(source, [&] { set_policy(*row, text, qos); });
        } else if (parent.empty() && !source.children.empty()) {
            // Fast DDS wraps its policies in <qos> and <topic>.
            for (const auto& each : source.children) apply_setting(each, name == "topic" ? "" : name, is_writer, qos);
        } else {
            pass_over(source, parent.empty() ? source.name : parent + "/" + source.name);
        }
    }

    void pass_over(const element& source, const std::string& what) {
        auto text =
            printable(source.place.before(fmt::format("<{:.100}> is not understood, and is not applied", what)));
        if (std::ranges::count(warnings_, text) == 0) warnings_.push_back(std::move(text));
    }

    std::vector<std::string>& warnings_;
    std::vector<std::pair<std::string, const element*>> profiles_;
    std::array<std::optional<qos_settings>, 2> ends_;
    int applications_ = 0;
};

}  // namespace

qos_profile read_qos_profile(const element& root, const std::string& name, std::vector<std::string>& warnings) {
    return profile_reader(root, warnings).read(root, name);
}

}  // namespace iop
