#include "circuits/exploring/shrinking/reductions.hpp"

#include <algorithm>
#include <set>

#include "circuits/exploring/generating/drafting.hpp"
#include "circuits/exploring/generating/random_types.hpp"
#include "circuits/model/settings/policies.hpp"
#include "support/text/field_text.hpp"

namespace iop {
namespace {

std::string* key_in(step& order) {
    if (auto* writes = order.as<action::writing>()) return &writes->key;
    if (auto* call = order.as<action::instance_call>()) return &call->key;
    return order.is<action::await>() ? &order.as<action::await>()->key : nullptr;
}

std::set<std::string> keys_in(const draft& subject) {
    std::set<std::string> keys;
    for (const auto& each : subject.steps) keys.insert(each.content.base.key());
    keys.erase("");
    return keys;
}

/// An empty id stands for all.
reduction on_endpoints(const std::string& id, const auto& change) {
    return [=](draft& target) {
        for (auto& each : target.endpoints) {
            if (id.empty() || each.spec.id == id) change(each);
        }
    };
}

reduction on_steps(const auto& change) {
    return [=](draft& target) {
        for (auto& each : target.steps) change(each.content.base);
    };
}

/// Its steps go to `heir`, or without one go too.
reduction without_endpoint(const endpoint& gone, const std::string& heir) {
    return [id = gone.spec.id, kind = gone.spec.kind, heir](draft& target) {
        auto& ends = target.endpoints;
        if (std::ranges::count_if(ends, [&](const endpoint& each) { return each.spec.kind == kind; }) == 1) return;
        std::erase_if(ends, [&](const endpoint& each) { return each.spec.id == id; });
        const bool has_heir = std::ranges::any_of(ends, [&](const endpoint& each) { return each.spec.id == heir; });
        std::erase_if(target.steps,
                      [&](const draft_step& each) { return each.content.base.entity == id && !has_heir; });
        on_steps([&](step& order) { order.entity = order.entity == id ? heir : order.entity; })(target);
    };
}

reduction without_policy(const std::string& id, const std::string& policy) {
    return on_endpoints(id, [policy](endpoint& each) {
        std::erase(each.spec.qos.library_defaults, policy);
        for (const auto& row : qos_table()) {
            if (row.policy == policy) row.read(row.text({}), each.spec.qos);
        }
    });
}

void add_setting_reductions(const draft& subject, std::vector<reduction>& all) {
    std::set<std::string> policies;
    for (const auto& end : subject.endpoints) {
        policies.insert(end.spec.qos.library_defaults.begin(), end.spec.qos.library_defaults.end());
        for (const auto& row : qos_table()) {
            if (row.text(end.spec.qos) == row.text({}) || row.policy == "ANY") continue;
            policies.insert(row.policy);
            all.push_back(on_endpoints(end.spec.id, [&row](endpoint& each) { row.read(row.text({}), each.spec.qos); }));
        }
    }
    for (const auto& each : policies) all.push_back(without_policy("", each));
    // Either is a way to be owed the first sample.
    all.emplace_back([](draft& target) {
        without_policy("", "DURABILITY")(target);
        without_policy("", "DURABILITY_SERVICE")(target);
        std::erase_if(target.steps, [](const draft_step& each) {
            return each.content.base.is<action::create>() || each.content.primes;
        });
        target.add({.primes = true}, 0);
    });
    all.push_back(on_endpoints("", [](endpoint& each) {
        each.spec.qos.history = each.spec.qos.service_history = history_kind::keep_last;
        each.spec.qos.depth = each.spec.qos.service_depth = 1;
    }));
    all.push_back(on_endpoints("", [](endpoint& each) { each.spec.bytes = 0; }));
    all.push_back(on_endpoints("", [](endpoint& each) { each.role = name_of(each.on); }));
}

void use_plain_type(draft& target) {
    if (target.has_own_types()) without_policy("", "DATA_REPRESENTATION")(target);
    for (auto& each : target.endpoints) {
        each.spec.type = plain_type;
        each.spec.model.reset();
        each.spec.typing = {};
    }
    on_steps([](step& order) { order.is<action::writing>() ? order.as<action::writing>()->values.clear() : void(); })(
        target);
}

type_pair types_in(const draft& subject) {
    return {subject.endpoints.front().spec.model.value_or(own_type{}),
            subject.endpoints.back().spec.model.value_or(own_type{})};
}

std::string unscoped(const type_declaration& declared) { return declared.name.substr(declared.scope().size()); }

/// An empty name stands for all. A writer's type and a reader's change alike.
reduction on_declarations(const std::string& name, const auto& change) {
    return [=](draft& target) {
        if (!target.has_own_types()) return;
        auto types = types_in(target);
        for (auto* whole : {&types.written, &types.read}) {
            for (auto& each : whole->declarations) {
                if (name.empty() || unscoped(each) == name) change(each);
            }
            *whole = in_own_module(std::move(*whole));
        }
        use_types(target, types);
    };
}

std::size_t size_of_type(const own_type& whole) {
    std::size_t size = 0;
    for (const auto& each : whole.declarations) {
        size += 2 + 2 * each.parts.size() +
                static_cast<std::size_t>(std::ranges::count(each.parts, true, &type_member::key));
        if (each.extensibility != extensibility_kind::final_) ++size;
    }
    return size;
}

}  // namespace

std::vector<reduction> reductions_of(const draft& subject) {
    std::vector<reduction> all{use_plain_type};
    for (const auto& gone : subject.endpoints) {
        all.push_back(without_endpoint(gone, ""));
        for (const auto& heir : subject.endpoints) {
            if (gone.is_writer() && heir.is_writer() && &heir != &gone)
                all.push_back(without_endpoint(gone, heir.spec.id));
        }
    }
    for (const auto& each : subject.steps) {
        all.emplace_back([id = each.id](draft& target) {
            std::erase_if(target.steps, [&](const draft_step& other) { return other.id == id; });
        });
    }
    add_setting_reductions(subject, all);
    for (const auto& old_key : keys_in(subject)) {
        for (const auto* new_key : {"1", "2"}) {
            all.push_back(on_steps([=](step& order) {
                if (auto* key = key_in(order); key != nullptr && *key == old_key) *key = new_key;
            }));
        }
    }
    all.push_back(on_steps(
        [](step& order) { order.is<action::writing>() ? order.as<action::writing>()->backdate.reset() : void(); }));
    all.push_back(on_steps(
        [](step& order) { order.is<action::writing>() ? order.as<action::writing>()->values.clear() : void(); }));
    all.emplace_back([](draft& target) {
        if (const auto written = types_in(target).written; target.has_own_types())
            use_types(target, {written, written});
    });
    return all;
}

std::vector<reduction> type_reductions_of(const draft& subject) {
    std::set<std::pair<std::string, std::string>> members;
    const auto types = types_in(subject);
    for (const auto* whole : {&types.written, &types.read}) {
        for (const auto& owner : whole->declarations) {
            for (const auto& each : owner.parts) members.emplace(unscoped(owner), each.name);
        }
    }
    std::vector<reduction> all;
    for (const auto& each : members) {
        for (const bool keeps_it : {true, false}) {
            all.push_back(on_declarations(each.first, [keeps_it, name = each.second](type_declaration& owner) {
                auto kept = owner.parts;
                std::erase_if(kept, [&](const type_member& part) { return (part.name == name) != keeps_it; });
                if (!kept.empty()) owner.parts = std::move(kept);
            }));
        }
    }
    all.push_back(on_declarations("", [](type_declaration& each) { each.base.clear(); }));
    all.push_back(on_declarations("", [](type_declaration& each) {
        for (auto& part : each.parts) part.key = false;
    }));
    all.push_back(on_declarations("", [](type_declaration& each) {
        if (each.kind == declared_kind::struct_ || each.kind == declared_kind::union_)
            each.extensibility = extensibility_kind::final_;
    }));
    return all;
}

std::size_t size_of_draft(const draft& subject) {
    // A step counts for most, and a `<prime>` for less than the two durabilities that it replaces.
    constexpr std::size_t of_step = 3;
    constexpr std::size_t of_setting = 2;
    std::size_t size = of_step * (subject.steps.size() + subject.endpoints.size());
    for (const auto& each : subject.endpoints) {
        size += of_setting * changed_fields(each.spec.qos).size();
        for (const bool is_unusual : {each.spec.type != plain_type, each.spec.bytes > 0, each.role != name_of(each.on)})
            size += is_unusual ? 1 : 0;
    }
    for (const auto& each : subject.steps) {
        if (const auto* writes = each.content.base.as<action::writing>())
            size += (writes->backdate ? 1 : 0) + (writes->values.empty() ? 0 : 1);
    }
    for (const auto& each : keys_in(subject)) size += each.size() + (each == "1" ? 0 : 1);
    const auto types = types_in(subject);
    return size + size_of_type(types.written) + (types.read == types.written ? 0 : size_of_type(types.read));
}

}  // namespace iop
