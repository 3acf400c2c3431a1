#include "circuits/language/step_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "circuits/language/attributes.hpp"
#include "circuits/language/xml/attribute_reader.hpp"
#include "circuits/model/script.hpp"

namespace iop {
namespace {

std::vector<std::string> step_names() {
    std::vector<std::string> names;
    for_each_alternative<action::any>([&](const auto& each) {
        if (each.facts.group != action::of_role) names.emplace_back(each.name);
    });
    return names;
}

/// The entities that the step names or globs, or else the only one that could perform it.
std::vector<const endpoint*> performers(const element& source, const step& order, const test_case& context) {
    std::vector<const endpoint*> found;
    if (const auto named = source.attributes.find("entity"); named != source.attributes.end()) {
        for (const auto& glob : split(named->second, ',')) {
            const auto before = found.size();
            for (const auto& each : context.endpoints) {
                if (matches_glob(glob, each.spec.id)) found.push_back(&each);
            }
            if (found.size() > max_steps_per_case) break;
            if (found.size() == before) found.push_back(&context.endpoint_named(glob));
        }
    } else if (order.is<action::pause>()) {
        found.push_back(&context.endpoints.front());
    } else {
        const auto kind = order.is<action::await, action::mark>() ? entity_kind::reader : order.facts().performer;
        for (const auto& each : context.endpoints) {
            if (each.spec.kind == kind && !context.expects_refusal_of(each.spec.id)) found.push_back(&each);
        }
        if (found.size() > 1) found.clear();
    }
    if (found.empty())
        throw input_error(fmt::format("<{}> needs the attribute 'entity' to say who does it", source.name));
    return found;
}

scripted_step read_step(const element& source, scripted_step result, const endpoint& subject,
                        const case_parameters& parameters) {
    result.place = source.place;
    attribute_reader attributes(source, &parameters.of(subject.on));
    attributes.read_or("entity", std::string());
    for_each_attribute(result, attributes.reading("for"));
    attributes.finish();
    source.allow_children({});
    located(source, [&] {
        validate(result.base, subject.spec.kind);
        validate_step_time(std::max(result.expected_after, result.within.value_or(0s)));
    });
    return result;
}

/// Refuses a script in which an entity acts before its own `<create>` or after its end, or is created twice.
class life_order {
  public:
    void note(const element& source, const step& next, const endpoint& subject) {
        if (killed_roles_.contains(subject.role)) {
            source.fail(fmt::format("the process of '{}' has been killed; name another entity", next.entity));
        }
        if (next.is<action::pause>()) return;
        const bool is_new = used_.insert(next.entity).second;
        if (next.is<action::create>() && !is_new) {
            source.fail(fmt::format("'{}' is created after an earlier step has used or created it", next.entity));
        }
        if (deleted_.contains(next.entity)) source.fail(fmt::format("'{}' has been deleted", next.entity));
        if (next.is<action::delete_>()) deleted_.insert(next.entity);
        if (next.is<action::kill>()) killed_roles_.insert(subject.role);
    }

  private:
    std::set<std::string> used_;
    std::set<std::string> deleted_;
    std::set<std::string> killed_roles_;
};

}  // namespace

std::vector<stage> read_steps(const element& steps, const test_case& context, const case_parameters& parameters) {
    attribute_reader(steps).finish();
    auto names = step_names();
    names.insert(names.end(), {"together", "prime"});
    if (context.endpoints.empty()) steps.fail("a case with no transport has no steps");
    steps.allow_children(names);

    std::vector<stage> stages;
    life_order life;
    std::size_t total = 0;
    const auto add = [&](const element& source) {
        const step order{alternative_named<action::any>(source.name)};
        for (const auto* subject : located(source, [&] { return performers(source, order, context); })) {
            if (++total > max_steps_per_case)
                source.fail(fmt::format("a case has at most {} steps", max_steps_per_case));
            stages.back().push_back(read_step(source, step_of(*subject, order.action), *subject, parameters));
            life.note(source, stages.back().back().base, *subject);
        }
    };
    for (const auto& child : steps.children) {
        if (child.name == "prime") {
            attribute_reader(child).finish();
            child.allow_children({});
            for (auto& priming : located(child, [&] { return priming_stages(context); })) {
                for (auto& each : priming) {
                    each.place = child.place;
                    life.note(child, each.base, context.endpoint_named(each.base.entity));
                }
                total += priming.size();
                stages.push_back(std::move(priming));
            }
            if (total > max_steps_per_case) child.fail(fmt::format("a case has at most {} steps", max_steps_per_case));
            continue;
        }
        stages.emplace_back();
        if (child.name != "together") {
            add(child);
            continue;
        }
        attribute_reader(child).finish();
        child.allow_children(step_names());
        std::ranges::for_each(child.children, add);
    }
    return stages;
}

}  // namespace iop
