#include "circuits/generated/own_types_suite.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/generated/own_type_cases.hpp"
#include "circuits/model/settings/policies.hpp"
#include "circuits/types/assignability.hpp"

namespace iop {
namespace {

class own_suite_builder {
  public:
    explicit own_suite_builder(const own_selection& wanted) : inputs_(read_types(wanted.sources()), {}) {
        for (const auto& name : wanted.qos) {
            const auto& profile = inputs_.qos_named(name);
            if (const auto conflicts = conflicts_between(profile.writer, profile.reader); !conflicts.empty())
                throw input_error(fmt::format("--qos {}: its writer and its reader would not match, because of {}",
                                              name, policy_label(conflicts.front())));
            auto label = "." + name.substr(name.find_last_of("#:/") + 1);
            std::replace_if(
                label.begin() + 1, label.end(),
                [](char each) {
                    return !is_plain_word({&each, 1}, "_-");
                },
                '_');
            if (!profiles_.emplace(wanted.qos.size() > 1 ? label : "", &profile).second)
                throw input_error(fmt::format("--qos: two profiles are called '{}'", label.substr(1)));
        }
        if (profiles_.empty()) profiles_.emplace("", nullptr);
        made_.warnings = inputs_.qos_warnings();
    }

    void add_each_type() {
        for (const auto& type : usable_types(inputs_.types())) {
            for (const auto& [label, profile] : profiles_) add(value_cases(type, profile, label));
            add(key_cases(type));
        }
    }

    void add_each_pair(const type_library& readers) {
        auto others = usable_types(readers);
        for (const auto& type : usable_types(inputs_.types())) {
            const auto other = std::ranges::find(others, type.name, &own_type::name);
            if (other == others.end()) {
                made_.warnings.push_back(type.name + " is not among the --reader-types, and is not tried");
                continue;
            }
            add_direction(type, *other, "upgrade", "the --reader-types", "the --types");
            add_direction(*other, type, "downgrade", "the --types", "the --reader-types");
            others.erase(other);
        }
        for (const auto& each : others)
            made_.warnings.push_back(each.name + " is not among the --types, and is not tried");
    }

    suite finish() && {
        if (made_.cases.empty())
            throw input_error("there is no struct to try in those files. " + join(made_.warnings, "; "));
        if (made_.cases.size() > max_cases_per_suite)
            throw input_error(fmt::format("those types make more than {} cases", max_cases_per_suite));
        // A batch is made of neighbours.
        std::ranges::stable_partition(made_.cases, &case_recipe::batch);
        return std::move(made_);
    }

  private:
    void add(std::vector<test_case> cases) {
        for (auto& each : cases) {
            const auto built = std::make_shared<const test_case>(std::move(each));
            made_.cases.push_back({.suite = made_.name,
                                   .name = built->name,
                                   .family = built->batch ? "values" : "",
                                   .build = [built] { return *built; },
                                   .batch = built->batch});
        }
    }

    void add_direction(const own_type& written, const own_type& read, const std::string& what, const char* readers,
                       const char* writers) {
        if (const auto objection = why_unassignable(read, written)) {
            made_.warnings.push_back(
                fmt::format("not a safe {}: a reader with {} must not match a writer with {}, as {}", what, readers,
                            writers, *objection));
        }
        for (const auto& [label, profile] : profiles_) add({evolution_case(written, read, what + label, profile)});
    }

    void add_mistake(const std::string& name, const std::string& mistake) {
        if (std::ranges::count(made_.flaws, mistake) == 0) made_.flaws.push_back(mistake);
        const auto earlier = mistakes_[name]++;
        add({{.suite = made_.name,
              .name = fmt::format("{}.reading{}", name, earlier == 0 ? "" : std::to_string(earlier + 1)),
              .title = "Its definition can be read",
              .transport = transport_kind::none,
              .flaws = {mistake}}});
    }

    std::vector<own_type> usable_types(const type_library& library) {
        made_.warnings.insert(made_.warnings.end(), library.warnings().begin(), library.warnings().end());
        std::vector<own_type> types;
        std::set<std::string> told;
        for (const auto& name : library.names()) {
            const auto& mistake = library.find(name)->mistake;
            if (!mistake.empty() && told.insert(mistake).second) add_mistake(name, mistake);
        }
        for (const auto& mistake : library.mistakes()) {
            if (!told.contains(mistake)) add_mistake("files", mistake);
        }
        for (const auto& name : library.topic_types()) {
            try {
                types.push_back(library.type_named(name));
            } catch (const input_error& cause) {
                add_mistake(name, cause.what());
            }
        }
        return types;
    }

    own_inputs inputs_;
    /// By the end of their cases' names.
    std::map<std::string, const qos_profile*> profiles_;
    std::map<std::string, int> mistakes_;
    suite made_{
        .name = own_types_name, .title = "Whether your own types cross between the libraries", .has_own_types = true};
};

}  // namespace

suite own_types_suite(const own_selection& wanted) {
    if (wanted.types.empty()) throw input_error("the suite own-types needs --types");
    own_suite_builder builder(wanted);
    wanted.reader_types.empty() ? builder.add_each_type()
                                : builder.add_each_pair(read_types({wanted.reader_types, wanted.include_folders}));
    return std::move(builder).finish();
}

}  // namespace iop
