#include "circuits/expectation_reader.hpp"

#include <fmt/core.h>

#include "circuits/attribute_reader.hpp"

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

expectation read_pattern(const element& source, const string_map& parameters) {
    using enum expectation_kind;
    expectation result{.kind = enum_named<expectation_kind>(source.name)};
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
            attributes.read("count", result.count);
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
    for (const auto count : {result.count, result.among_first.value_or(1)}) {
        if (count < 1 || count > max_step_count) source.fail(fmt::format("a count must be 1 to {}", max_step_count));
    }
    return result;
}

void expand(expectation pattern, const test_case& context, std::vector<expectation>& target) {
    if (pattern.kind == expectation_kind::reports && context.transport != transport_kind::none) {
        for (const auto& id : select(pattern.entity, std::nullopt, context)) target.emplace_back(pattern).entity = id;
        return;
    }
    if ((pattern.kind == expectation_kind::answered) != (context.transport == transport_kind::none)) {
        throw input_error("<answered> is what a case with transport=\"none\" expects, and all that it can");
    }
    if (pattern.kind == expectation_kind::answered) return target.push_back(pattern);
    if (pattern.concerns_match() && context.transport != transport_kind::dds) {
        throw input_error("only DDS writers and readers match");
    }
    const bool any_writer =
        !pattern.concerns_match() && pattern.kind != expectation_kind::delivered && pattern.writer.empty();
    const auto writers =
        any_writer ? std::vector<std::string>{""} : select(pattern.writer, entity_kind::writer, context);
    for (const auto& reader : select(pattern.reader, entity_kind::reader, context)) {
        for (const auto& writer : writers) {
            pattern.writer = writer;
            pattern.reader = reader;
            for (const auto& earlier : target) {
                if (pattern.concerns_match() && earlier.concerns_match() && earlier.writer == writer &&
                    earlier.reader == reader) {
                    throw input_error(fmt::format("the case already says whether '{}' and '{}' match", writer, reader));
                }
            }
            target.push_back(pattern);
        }
    }
}

}  // namespace

std::vector<expectation> read_expectations(const element& expect, const test_case& context,
                                           const string_map& parameters) {
    constexpr std::size_t max_expectations = 2000;
    attribute_reader(expect).finish();
    const auto names = names_of(expectation_kind{});
    expect.allow_children({names.begin(), names.end()});
    std::vector<expectation> expectations;
    for (const auto& child : expect.children) {
        const auto pattern = read_pattern(child, parameters);
        located(child, [&] { expand(pattern, context, expectations); });
        if (expectations.size() > max_expectations) {
            child.fail(fmt::format("a case has at most {} expectations, counting each entity's", max_expectations));
        }
    }
    return expectations;
}

}  // namespace iop
