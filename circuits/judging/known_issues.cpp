#include "circuits/judging/known_issues.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "circuits/language/xml/attribute_reader.hpp"

namespace iop {
namespace {

std::string required_text(const element& issue, const std::string& name) {
    const auto* child = issue.only_child(name);
    if (child == nullptr || child->text.empty()) issue.fail(fmt::format("a known issue needs its <{}>", name));
    attribute_reader(*child).finish();
    if (!child->children.empty()) child->fail(fmt::format("<{}> holds only text; write '<' as &lt;", name));
    return child->text;
}

/// An `<issue>` says these for all its failures, and a `<failure>` for itself. Returns whether there is a consequence.
bool read_assessment(const element& source, attribute_reader& attributes, const std::vector<cure>& cures,
                     known_failure& target) {
    attributes.read("fault", target.fault);
    attributes.read("when", target.when);
    if (std::string id; attributes.read("cure", id)) {
        std::vector<std::string> ids{"none"};
        target.remedy.reset();
        for (const auto& each : cures) {
            if (each.id == id) target.remedy = each;
            ids.push_back(each.id);
        }
        if (!target.remedy && id != "none") source.fail(unknown_name("cure", id, ids));
    }
    std::string effect;
    if (!attributes.read("consequence", effect)) return false;
    target.leads_to = located(source, [&] { return consequence_named(effect); });
    return true;
}

known_failure read_failure(const element& source, known_failure failure, const std::vector<cure>& cures,
                           bool has_consequence) {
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
    if (!read_assessment(source, attributes, cures, failure) && !has_consequence)
        failure.leads_to = consequence_of(failure.findings);
    attributes.finish();
    source.allow_children({});
    if (failure.cases.empty() || failure.findings.empty()) source.fail("<failure> must name its cases and findings");
    if (failure.sender.implementation.empty() && failure.receiver.implementation.empty()) {
        source.fail("<failure> must name the library of the sender, the receiver or both");
    }
    return failure;
}

}  // namespace

bool known_failure::applies_to(const std::string& suite_name, const std::string& case_name, const client_info& from,
                               const client_info& to, const std::set<construct>& constructs) const {
    return has_constructs(constructs) && (suite == suite_name || suite == "*") && sender.matches(from) &&
           receiver.matches(to) && matches_any(cases, case_name);
}

bool known_failure::has_constructs(const std::set<construct>& constructs) const {
    const auto has = [&](construct each) { return constructs.contains(each); };
    return std::ranges::all_of(with, has) && std::ranges::none_of(without, has);
}

std::vector<known_failure> read_known_issues(const element& root) {
    attribute_reader root_attributes(root);
    read_format_version(root, root_attributes, "known_issues", known_issues_format_version);
    root_attributes.finish();
    root.allow_children({"issue", "cure"});
    const auto cures = read_cures(root);
    std::vector<known_failure> failures;
    for (const auto& issue : root.children) {
        if (issue.name != "issue") continue;
        known_failure common;
        attribute_reader attributes(issue);
        attributes.require("id", common.issue);
        attributes.read("title", common.title);
        attributes.read("shown_by", common.shown_by);
        const bool has_consequence = read_assessment(issue, attributes, cures, common);
        attributes.finish();
        issue.allow_children({"reason", "evidence", "failure"});
        common.reason = required_text(issue, "reason");
        if (common.title.empty()) common.title = common.reason;
        common.evidence = required_text(issue, "evidence");
        const auto before = failures.size();
        for (const auto& child : issue.children) {
            if (child.name == "failure") failures.push_back(read_failure(child, common, cures, has_consequence));
        }
        if (failures.size() == before) issue.fail("a known issue needs a <failure>");
    }
    return failures;
}

}  // namespace iop
