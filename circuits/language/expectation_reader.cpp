#include "circuits/language/expectation_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "circuits/language/attributes.hpp"
#include "circuits/language/flaws/flaws.hpp"
#include "circuits/language/xml/attribute_reader.hpp"
#include "circuits/types/values/values.hpp"

namespace iop {
namespace {

/// The ids in `named`, which must be of `kind`, or when it is empty all of that kind that are to exist.
std::vector<std::string> select(const std::string& named, std::optional<entity_kind> kind, const test_case& context) {
    auto ids = split(named, ',');
    for (const auto& id : ids) {
        const auto actual = context.endpoint_named(id).spec.kind;
        if (actual != kind.value_or(actual)) {
            throw input_error(fmt::format("'{}' is a {}, which does not fit here", id, name_of(actual)));
        }
    }
    if (!ids.empty()) return ids;
    for (const auto& each : context.endpoints) {
        if (each.spec.kind == kind.value_or(each.spec.kind) && !context.expects_refusal_of(each.spec.id))
            ids.push_back(each.spec.id);
    }
    return ids;
}

expectation read_pattern(const element& source, const string_map& parameters) {
    const bool is_never = source.name == "never";
    expectation result{
        is_never ? expected::reports{.count = 0, .at_most = 0} : alternative_named<expected::any>(source.name),
        source.place};
    attribute_reader attributes(source, &parameters);
    for_each_attribute(result,
                       [&, read = attributes.reading(result.facts().required)](const std::string& name, auto& value) {
                           if (!is_never || (name != "count" && name != "at_most")) read(name, value);
                       });
    attributes.finish();
    source.allow_children({});
    located(source, [&] { validate(result); });
    if (!is_never && result.count() == 0) source.fail(fmt::format("a count must be 1 to {}", max_step_count));
    return result;
}

/// Unless the case says otherwise, the reader must see what the writer stores.
void settle_values(expected::values& promise, const test_case& context) {
    if (promise.are.empty()) promise.are = context.endpoint_named(promise.from).spec.values;
    if (promise.are.empty()) throw input_error("<values> needs 'are', or a writer that has 'values'");
    require_values(promise.are);
}

/// A promise of an event that names no entity is about those that can have it.
std::vector<std::string> observers(const expected::reports& pattern, const test_case& context) {
    const auto ids = select(pattern.entity, std::nullopt, context);
    auto able = ids;
    std::erase_if(able, [&](const std::string& id) {
        return !why_never_observed(context.endpoint_named(id), pattern.event, context.transport).empty();
    });
    return pattern.entity.empty() && !able.empty() ? able : ids;
}

/// What may stand in `<expect>`, `<either>` or `<all>`.
std::vector<std::string> names_within(const element& parent) {
    auto names = alternative_names<expected::any>();
    names.emplace_back("never");
    if (parent.name == "either") names.emplace_back("all");
    if (parent.name != "expect") std::erase_if(names, [](auto& each) { return each == "either" || each == "refused"; });
    return names;
}

class expectation_list {
  public:
    using list = std::vector<expectation>;

    expectation_list(test_case& target, const string_map& parameters) : target_(target), parameters_(parameters) {}

    void add(const element& source, list& into) {
        if (source.name == "either") return add_either(source);
        const auto pattern = read_pattern(source, parameters_);
        if (&into != &target_.expectations && pattern.is<expected::of_match>())
            source.fail("an <either> cannot leave a match open");
        located(source, [&] { expand(pattern, into); });
    }

  private:
    void add_either(const element& source) {
        attribute_reader(source).finish();
        source.allow_children(names_within(source));
        if (source.children.size() < 2) source.fail("<either> needs two branches or more");
        expected::either choice;
        for (const auto& child : source.children) {
            list branch;
            if (child.name == "all") {
                attribute_reader(child).finish();
                child.allow_children(names_within(child));
                if (child.children.empty()) target_.add_flaw(child.place, "an empty <all> always holds");
                for (const auto& each : child.children) add(each, branch);
            } else {
                add(child, branch);
            }
            if (!branch.empty()) choice.branches.push_back(std::move(branch));
        }
        if (!choice.branches.empty()) target_.expectations.push_back({std::move(choice), source.place});
    }

    /// Adds the pattern once for each entity or pair that it stands for.
    void expand(const expectation& pattern, list& into) {
        if (pattern.is<expected::answered>() != (target_.transport == transport_kind::none))
            throw input_error("<answered> is what a case with transport=\"none\" expects, and all that it can");
        if (const auto* pair = pattern.as<expected::of_match>()) {
            if (target_.transport != transport_kind::dds) throw input_error("only DDS writers and readers match");
            const auto writers = select(pair->writer, entity_kind::writer, target_);
            for (const auto& reader : select(pair->reader, entity_kind::reader, target_)) {
                for (const auto& writer : writers) {
                    if (!decided_.emplace(writer, reader).second)
                        throw input_error(
                            fmt::format("the case already says whether '{}' and '{}' match", writer, reader));
                    *append(pattern, into).as<expected::of_match>() = {writer, reader};
                }
            }
        } else if (const auto* taken = pattern.as<expected::of_samples>()) {
            const bool any_writer = !pattern.facts().is_per_writer && taken->from.empty();
            const auto writers =
                any_writer ? std::vector<std::string>{""} : select(taken->from, entity_kind::writer, target_);
            for (const auto& reader : select(taken->reader, entity_kind::reader, target_)) {
                for (const auto& writer : writers) {
                    auto& added = append(pattern, into);
                    *added.as<expected::of_samples>() = {reader, writer, taken->count};
                    if (auto* values = added.as<expected::values>()) settle_values(*values, target_);
                }
            }
        } else if (const auto* event = pattern.as<expected::reports>()) {
            for (const auto& id : observers(*event, target_))
                append(pattern, into).as<expected::reports>()->entity = id;
        } else if (const auto* timed = pattern.as<expected::in_time>()) {
            if (!timed->of.empty()) (void)target_.endpoint_named(timed->of);
            for (const auto& id : observers({timed->entity, timed->event}, target_))
                append(pattern, into).as<expected::in_time>()->entity = id;
        } else if (const auto* packets = pattern.as<expected::of_packets>()) {
            if (target_.transport != transport_kind::dds) throw input_error("only the packets of DDS are recorded");
            const auto kind = pattern.is<expected::announced, expected::introduced>()
                                  ? std::nullopt
                                  : std::optional(entity_kind::writer);
            for (const auto& id : select(packets->entity, kind, target_))
                append(pattern, into).as<expected::of_packets>()->entity = id;
        } else if (const auto* refusal = pattern.as<expected::refused>()) {
            if (refusal->entity.empty()) throw input_error("<refused> names no entity");
            for (const auto& id : select(refusal->entity, std::nullopt, target_))
                append(pattern, into).as<expected::refused>()->entity = id;
        } else {
            append(pattern, into);
        }
    }

    expectation& append(const expectation& pattern, list& into) {
        constexpr std::size_t max_expectations = 2000;
        constexpr std::size_t max_numbers = 10'000'000;
        constexpr std::size_t max_text_bytes = 16U << 20U;
        if (++count_ > max_expectations)
            throw input_error(
                fmt::format("a case has at most {} expectations, counting each entity's", max_expectations));
        numbers_ += numbers_in(pattern);
        if (numbers_ > max_numbers)
            throw input_error(
                fmt::format("a case has at most {} numbers in <took>, counting each reader's", max_numbers));
        text_bytes_ += text_bytes_in(pattern);
        if (text_bytes_ > max_text_bytes)
            throw input_error(fmt::format("a case's expectations have at most {} bytes of text, counting each entity's",
                                          max_text_bytes));
        return into.emplace_back(pattern);
    }

    test_case& target_;
    const string_map& parameters_;
    std::set<std::pair<std::string, std::string>> decided_;
    std::size_t count_ = 0;
    std::size_t numbers_ = 0;
    std::size_t text_bytes_ = 0;
};

}  // namespace

void read_expectations(const element& expect, const string_map& parameters, test_case& target) {
    attribute_reader(expect).finish();
    expect.allow_children(names_within(expect));
    expectation_list list(target, parameters);
    // The others leave out what is to be refused.
    for (const bool refusals : {true, false}) {
        for (const auto& child : expect.children) {
            if ((child.name == expected::refused::name) == refusals) list.add(child, target.expectations);
        }
    }
}

std::size_t numbers_in(const expectation& promise) {
    return promise.is<expected::took>() ? promise.as<expected::took>()->numbers.size() : 0;
}

std::size_t text_bytes_in(const expectation& promise) {
    std::size_t bytes = 0;
    const auto count = overloaded{[&](const char*, const std::string& text) { bytes += text.size(); },
                                  [](const char*, const auto&) {}};
    std::visit([&](const auto& held) { for_each_member(held, count); }, promise.that);
    return bytes;
}

}  // namespace iop
