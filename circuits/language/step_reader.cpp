#include "circuits/language/step_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "circuits/language/attributes.hpp"
#include "circuits/language/life_order.hpp"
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

/// Whether a step that names no entity is for every process.
bool is_for_all(const element& source, const step& order) {
    if (!order.is<action::drop>()) return order.is<action::link_call>() && !order.is<action::tamper>();
    return attribute_reader(source).read_or("what", std::string()) == name_of(aim::discovery);
}

std::optional<entity_kind> usual_performer(const element& source, const step& order) {
    if (order.is<action::await, action::mark>()) return entity_kind::reader;
    if (!order.is<action::drop>()) return order.facts().performer;
    const bool is_of_reader = attribute_reader(source).read_or("what", std::string()) == name_of(aim::acknack);
    return is_of_reader ? entity_kind::reader : entity_kind::writer;
}

/// The entities that the step names or globs, or else the only one that could perform it.
std::vector<const endpoint*> performers(const element& source, const step& order, const test_case& context,
                                        const life_order& life) {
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
        const auto awake = std::ranges::find_if(
            context.endpoints, [&](const endpoint& each) { return !life.is_killed(each) && !life.is_frozen(each); });
        if (awake != context.endpoints.end()) found.push_back(&*awake);
    } else if (is_for_all(source, order)) {
        for (const auto& each : context.endpoints) {
            if (!life.is_killed(each)) found.push_back(&each);
        }
    } else {
        const auto kind = usual_performer(source, order);
        for (const auto& each : context.endpoints) {
            if (each.spec.kind == kind && !context.expects_refusal_of(each.spec.id)) found.push_back(&each);
        }
        if (found.size() > 1) found.clear();
    }
    if (order.is_for_client() || order.is<action::respawn>()) {
        std::set<std::string> roles;
        std::erase_if(found, [&](const endpoint* each) { return !roles.insert(each->role).second; });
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
    for_each_attribute(result, attributes.reading(required_attribute(result.base)));
    attributes.finish();
    source.allow_children({});
    located(source, [&] {
        validate(result.base, subject.spec.kind);
        if (const auto* writes = result.base.as<action::writing>();
            writes != nullptr && writes->instances > 1 && !subject.spec.is_shape())
            throw input_error("'instances' is for ShapeType and LongShapeType");
        validate_step_time(std::max(result.expected_after, result.within.value_or(0s)));
    });
    return result;
}

}  // namespace

std::vector<stage> read_steps(const element& steps, const test_case& context, const case_parameters& parameters) {
    attribute_reader(steps).finish();
    auto names = step_names();
    names.insert(names.end(), {"together", "prime"});
    if (context.endpoints.empty()) steps.fail("a case with no transport has no steps");
    steps.allow_children(names);

    std::vector<stage> stages;
    life_order life(context);
    std::size_t total = 0;
    const auto add = [&](const element& source) {
        const step order{alternative_named<action::any>(source.name)};
        for (const auto* subject : located(source, [&] { return performers(source, order, context, life); })) {
            if (++total > max_steps_per_case)
                source.fail(fmt::format("a case has at most {} steps", max_steps_per_case));
            stages.back().push_back(read_step(source, step_of(*subject, order.action), *subject, parameters));
            located(source, [&] { life.note(stages.back().back().base, *subject); });
        }
    };
    for (const auto& child : steps.children) {
        if (child.name == "prime") {
            attribute_reader(child).finish();
            child.allow_children({});
            for (auto& priming : located(child, [&] { return priming_stages(context); })) {
                for (auto& each : priming) {
                    each.place = child.place;
                    located(child, [&] { life.note(each.base, context.endpoint_named(each.base.entity)); });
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
        auto side_by_side = step_names();
        // The entities of a new process or participant are created after its stage.
        std::erase_if(side_by_side, [](const std::string& name) {
            return name == action::respawn::name || name == action::start_participant::name;
        });
        child.allow_children(side_by_side);
        std::ranges::for_each(child.children, add);
    }
    return stages;
}

}  // namespace iop
