#include "circuits/step_reader.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/attribute_reader.hpp"
#include "circuits/script.hpp"

namespace iop {
namespace {

std::vector<std::string> step_names() {
    std::vector<std::string> names;
    for (const std::string name : names_of(action_kind{})) {
        if (name != name_of(action_kind::join)) names.push_back(name);
    }
    return names;
}

/// The entity that the step names, or else the only one that could perform it.
const endpoint& performer(const element& source, action_kind action, const test_case& context) {
    if (const auto named = source.attributes.find("entity"); named != source.attributes.end()) {
        return context.endpoint_named(named->second);
    }
    if (context.endpoints.empty()) throw input_error("a case with no transport has no steps");
    if (action == action_kind::pause) return context.endpoints.front();
    const auto kind = action == action_kind::await ? entity_kind::reader : performer_of(action);
    const auto fits = [&](const endpoint& each) { return each.spec.kind == kind; };
    if (std::ranges::count_if(context.endpoints, fits) != 1) {
        throw input_error(fmt::format("<{}> needs the attribute 'entity' to say who does it", source.name));
    }
    return *std::ranges::find_if(context.endpoints, fits);
}

scripted_step read_step(const element& source, const test_case& context, const case_parameters& parameters) {
    const auto action = enum_named<action_kind>(source.name);
    const auto& subject = located(source, [&]() -> const endpoint& { return performer(source, action, context); });
    auto result = step_of(subject, action);
    auto& base = result.base;
    attribute_reader attributes(source, &parameters.of(subject.on));
    attributes.read("entity", base.entity);
    switch (action) {
        case action_kind::write:
        case action_kind::stream:
            attributes.read("count", base.count);
            attributes.read("key", base.key);
            attributes.read("number", base.number);
            attributes.read("period", result.period);
            break;
        case action_kind::await:
            attributes.read("event", base.event);
            attributes.read("count", base.count);
            attributes.read("key", base.key);
            attributes.read("number", base.number);
            attributes.read("expected_after", result.expected_after);
            attributes.read("within", result.within);
            attributes.read("optional", base.optional);
            break;
        case action_kind::pause: attributes.require("for", base.time); break;
        default: break;
    }
    attributes.finish();
    source.allow_children({});
    auto timed = base;
    timed.period = result.period.value_or(0s);
    timed.time = std::max({base.time, result.expected_after, result.within.value_or(0s)});
    located(source, [&] { validate(timed, subject.spec.kind); });
    return result;
}

/// Refuses a script in which an entity acts before its own `<create>`, or is created twice.
class creation_order {
  public:
    void note(const element& source, const step& next) {
        if (next.action == action_kind::pause) return;
        const bool used = std::ranges::find(used_, next.entity) != used_.end();
        if (next.action == action_kind::create && used) {
            source.fail(fmt::format("'{}' is created after an earlier step has used or created it", next.entity));
        }
        if (!used) used_.push_back(next.entity);
    }

  private:
    std::vector<std::string> used_;
};

}  // namespace

std::vector<stage> read_steps(const element& steps, const test_case& context, const case_parameters& parameters) {
    attribute_reader(steps).finish();
    auto names = step_names();
    names.emplace_back("together");
    steps.allow_children(names);

    std::vector<stage> stages;
    creation_order order;
    std::size_t total = 0;
    const auto add = [&](const element& source) {
        if (++total > max_steps_per_case) source.fail(fmt::format("a case has at most {} steps", max_steps_per_case));
        stages.back().push_back(read_step(source, context, parameters));
        order.note(source, stages.back().back().base);
    };
    for (const auto& child : steps.children) {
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
