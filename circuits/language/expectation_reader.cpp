#include "circuits/language/expectation_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "circuits/language/flaws/flaws.hpp"
#include "circuits/language/xml/attribute_reader.hpp"
#include "circuits/types/values.hpp"

namespace iop {
namespace {

/// The ids in `named`, which must be of `kind`, or all of that kind when it is empty.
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
        if (each.spec.kind == kind.value_or(each.spec.kind)) ids.push_back(each.spec.id);
    }
    return ids;
}

/// "3-5, 9" is 3, 4, 5 and 9.
std::vector<std::int64_t> read_numbers(const std::string& text) {
    constexpr std::int64_t most = 100'000;
    std::vector<std::int64_t> numbers;
    for (const auto& piece : split(text, ',')) {
        const auto ends = split(piece, '-');
        const auto low = parse_integer(ends.empty() ? "" : ends.front());
        const auto high = parse_integer(ends.back());
        if (ends.size() > 2 || high < low)
            throw input_error(fmt::format("'{}' is not a number or a range like 3-5", piece));
        if (high > INT32_MAX || high - low >= most - std::ssize(numbers))
            throw input_error(fmt::format("'numbers' has at most {} numbers of 32 bits", most));
        for (auto number = low; number <= high; ++number) numbers.push_back(number);
    }
    if (numbers.empty()) throw input_error("'numbers' is empty; <never event=\"sample\"> expects no samples");
    return numbers;
}

expectation read_pattern(const element& source, const string_map& parameters) {
    using enum expectation_kind;
    const bool is_never = source.name == "never";
    expectation result{.kind = is_never ? reports : enum_named<expectation_kind>(source.name), .place = source.place};
    std::string numbers;
    attribute_reader attributes(source, &parameters);
    attributes.read(result.kind == reports ? "entity" : "reader",
                    result.kind == reports ? result.entity : result.reader);
    if (result.concerns_match()) attributes.read("writer", result.writer);
    switch (result.kind) {
        case incompatible: attributes.require("policy", result.policies); break;
        case received:
            attributes.read("from", result.writer);
            attributes.read("count", result.count);
            attributes.read("among_first", result.among_first);
            break;
        case increasing:
        case lossless:
        case delivered:
            attributes.read("from", result.writer);
            attributes.require("count", result.count);
            break;
        case only:
            attributes.require("from", result.writer);
            attributes.read("count", result.count);
            attributes.read("once_seen", result.once_seen);
            break;
        case first:
            attributes.read("number", result.number);
            attributes.read("above", result.above);
            break;
        case reports:
            attributes.require("event", result.event);
            attributes.read("key", result.key);
            attributes.read("number", result.number);
            attributes.read("text", result.text);
            attributes.read("when", result.when);
            if (is_never) {
                result.count = result.at_most.emplace(0);
            } else {
                attributes.read("count", result.count);
                attributes.read("at_most", result.at_most);
            }
            break;
        case took:
            attributes.read("from", result.writer);
            attributes.read("key", result.key);
            attributes.require("numbers", numbers);
            break;
        case last: attributes.require("number", result.number); break;
        case complete: attributes.read("from", result.writer); break;
        case values:
            attributes.read("from", result.writer);
            attributes.read("are", result.values);
            break;
        default: break;
    }
    attributes.finish();
    source.allow_children({});
    if (result.kind == first && result.number.has_value() == result.above.has_value()) {
        source.fail("<first> needs either 'number' or 'above'");
    }
    if (result.kind == incompatible && result.policies.empty()) source.fail("<incompatible> names no policy");
    if (result.kind == only && result.writer.empty()) source.fail("<only> names no writer");
    if (result.kind == took) result.numbers = located(source, [&] { return read_numbers(numbers); });
    if (result.at_most.value_or(result.count) < result.count) source.fail("'at_most' is less than 'count'");
    for (const auto count : {is_never ? 1 : result.count, result.among_first.value_or(1)}) {
        if (count < 1 || count > max_step_count) source.fail(fmt::format("a count must be 1 to {}", max_step_count));
    }
    return result;
}

/// Unless the case says otherwise, the reader must see what the writer stores.
void settle_values(expectation& promise, const test_case& context) {
    if (promise.values.empty()) promise.values = context.endpoint_named(promise.writer).spec.values;
    if (promise.values.empty()) throw input_error("<values> needs 'are', or a writer that has 'values'");
    require_values(promise.values);
}

/// A promise of an event that names no entity is about those that can have it.
std::vector<std::string> observers(const expectation& pattern, const test_case& context) {
    const auto ids = select(pattern.entity, std::nullopt, context);
    auto able = ids;
    std::erase_if(able, [&](const std::string& id) {
        return !why_never_observed(context.endpoint_named(id), pattern.event, context.transport).empty();
    });
    return pattern.entity.empty() && !able.empty() ? able : ids;
}

std::vector<std::string> expectation_names(std::initializer_list<const char*> more) {
    const auto own = names_of(expectation_kind{});
    std::vector<std::string> names(own.begin(), own.end());
    names.emplace_back("never");
    names.insert(names.end(), more.begin(), more.end());
    return names;
}

class expectation_list {
  public:
    expectation_list(test_case& target, const string_map& parameters) : target_(target), parameters_(parameters) {}

    void add(const element& source, int branch = 0) {
        auto pattern = read_pattern(source, parameters_);
        if (branch != 0 && pattern.concerns_match()) source.fail("an <either> cannot leave a match open");
        pattern.choice = branch == 0 ? 0 : choices_;
        pattern.branch = branch;
        located(source, [&] { expand(pattern); });
    }

    void add_either(const element& either) {
        attribute_reader(either).finish();
        either.allow_children(expectation_names({"all"}));
        if (either.children.size() < 2) either.fail("<either> needs two branches or more");
        ++choices_;
        int branch = 0;
        for (const auto& child : either.children) {
            ++branch;
            if (child.name != "all") {
                add(child, branch);
                continue;
            }
            attribute_reader(child).finish();
            child.allow_children(expectation_names({}));
            if (child.children.empty()) target_.add_flaw(child.place, "an empty <all> always holds");
            for (const auto& each : child.children) add(each, branch);
        }
    }

  private:
    void expand(const expectation& pattern) {
        if (pattern.kind == expectation_kind::reports && target_.transport != transport_kind::none) {
            for (const auto& id : observers(pattern, target_)) append(pattern).entity = id;
            return;
        }
        if ((pattern.kind == expectation_kind::answered) != (target_.transport == transport_kind::none))
            throw input_error("<answered> is what a case with transport=\"none\" expects, and all that it can");
        if (pattern.kind == expectation_kind::answered) return void(append(pattern));
        if (pattern.concerns_match() && target_.transport != transport_kind::dds)
            throw input_error("only DDS writers and readers match");
        const bool is_per_writer = pattern.concerns_match() || pattern.kind == expectation_kind::delivered ||
                                   pattern.kind == expectation_kind::complete ||
                                   pattern.kind == expectation_kind::values;
        const bool any_writer = !is_per_writer && pattern.writer.empty();
        const auto writers =
            any_writer ? std::vector<std::string>{""} : select(pattern.writer, entity_kind::writer, target_);
        for (const auto& reader : select(pattern.reader, entity_kind::reader, target_)) {
            for (const auto& writer : writers) {
                if (pattern.concerns_match() && !decided_.emplace(writer, reader).second)
                    throw input_error(fmt::format("the case already says whether '{}' and '{}' match", writer, reader));
                auto& added = append(pattern);
                added.writer = writer;
                added.reader = reader;
                if (pattern.kind == expectation_kind::values) settle_values(added, target_);
            }
        }
    }

    expectation& append(const expectation& pattern) {
        constexpr std::size_t max_expectations = 2000;
        constexpr std::size_t max_numbers = 10'000'000;
        constexpr std::size_t max_text_bytes = 16U << 20U;
        if (target_.expectations.size() == max_expectations)
            throw input_error(
                fmt::format("a case has at most {} expectations, counting each entity's", max_expectations));
        numbers_ += pattern.numbers.size();
        if (numbers_ > max_numbers)
            throw input_error(
                fmt::format("a case has at most {} numbers in <took>, counting each reader's", max_numbers));
        text_bytes_ += pattern.writer.size() + pattern.reader.size() + pattern.entity.size() + pattern.key.size() +
                       pattern.text.size() + pattern.values.size();
        if (text_bytes_ > max_text_bytes)
            throw input_error(fmt::format("a case's expectations have at most {} bytes of text, counting each entity's",
                                          max_text_bytes));
        return target_.expectations.emplace_back(pattern);
    }

    test_case& target_;
    const string_map& parameters_;
    int choices_ = 0;
    std::set<std::pair<std::string, std::string>> decided_;
    std::size_t numbers_ = 0;
    std::size_t text_bytes_ = 0;
};

}  // namespace

void read_expectations(const element& expect, const string_map& parameters, test_case& target) {
    attribute_reader(expect).finish();
    expect.allow_children(expectation_names({"either"}));
    expectation_list list(target, parameters);
    for (const auto& child : expect.children) child.name == "either" ? list.add_either(child) : list.add(child);
}

}  // namespace iop
