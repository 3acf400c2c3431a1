#include "circuits/judging/known_issues.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/language/xml/attribute_reader.hpp"

namespace iop {
namespace {

using version = std::vector<std::int64_t>;

version parse_version(std::string_view text) {
    version numbers;
    for (const auto& piece : split(text, '.')) numbers.push_back(parse_integer(piece));
    return numbers;
}

std::string required_text(const element& issue, const std::string& name) {
    const auto* child = issue.only_child(name);
    if (child == nullptr || child->text.empty()) issue.fail(fmt::format("a known issue needs its <{}>", name));
    attribute_reader(*child).finish();
    if (!child->children.empty()) child->fail(fmt::format("<{}> holds only text; write '<' as &lt;", name));
    return child->text;
}

known_failure read_failure(const element& source, known_failure failure) {
    failure.place = source.place;
    attribute_reader attributes(source);
    attributes.require("suite", failure.suite);
    attributes.require("cases", failure.cases);
    attributes.read("with", failure.with);
    attributes.read("without", failure.without);
    attributes.read("sender", failure.sender);
    attributes.read("receiver", failure.receiver);
    attributes.require("findings", failure.findings);
    attributes.read("maybe", failure.maybe);
    attributes.read("intermittent", failure.intermittent);
    attributes.finish();
    source.allow_children({});
    if (failure.cases.empty() || failure.findings.empty()) source.fail("<failure> must name its cases and findings");
    if (failure.sender.implementation.empty() && failure.receiver.implementation.empty()) {
        source.fail("<failure> must name the library of the sender, the receiver or both");
    }
    return failure;
}

}  // namespace

bool library_pattern::matches(const client_info& client) const {
    if (implementation.empty()) return true;
    if (implementation != lower_case(client.implementation)) return false;
    const auto actual = version_numbers(client.version);
    const auto cut_to = [&](const version& bound) {
        auto cut = actual;
        cut.resize(bound.size());
        return cut;
    };
    return cut_to(lowest) >= lowest && cut_to(highest) <= highest;
}

void read_text(std::string_view text, library_pattern& pattern) {
    text = trim(text);
    const auto space = std::min(text.find(' '), text.size());
    const auto range = trim(text.substr(space));
    const auto dots = range.find("..");
    pattern.implementation = lower_case(text.substr(0, space));
    pattern.lowest = parse_version(range.substr(0, dots));
    pattern.highest = dots == std::string_view::npos ? pattern.lowest : parse_version(range.substr(dots + 2));
}

bool known_failure::applies_to(const std::string& suite_name, const std::string& case_name, const client_info& from,
                               const client_info& to, const std::set<construct>& constructs) const {
    const auto has = [&](construct each) { return constructs.contains(each); };
    return std::ranges::all_of(with, has) && std::ranges::none_of(without, has) && suite == suite_name &&
           sender.matches(from) && receiver.matches(to) && matches_any(cases, case_name);
}

std::vector<known_failure> read_known_issues(const element& root) {
    attribute_reader root_attributes(root);
    read_format_version(root, root_attributes, "known_issues", known_issues_format_version);
    root_attributes.finish();
    root.allow_children({"issue"});
    std::vector<known_failure> failures;
    for (const auto& issue : root.children) {
        known_failure common;
        attribute_reader attributes(issue);
        attributes.require("id", common.issue);
        attributes.finish();
        issue.allow_children({"reason", "evidence", "failure"});
        common.reason = required_text(issue, "reason");
        common.evidence = required_text(issue, "evidence");
        const auto before = failures.size();
        for (const auto& child : issue.children) {
            if (child.name == "failure") failures.push_back(read_failure(child, common));
        }
        if (failures.size() == before) issue.fail("a known issue needs a <failure>");
    }
    return failures;
}

}  // namespace iop
