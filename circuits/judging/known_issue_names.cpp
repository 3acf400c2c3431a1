#include "circuits/judging/known_issue_names.hpp"

#include <algorithm>
#include <set>

#include "circuits/language/endpoint_reader.hpp"
#include "support/text/text.hpp"

namespace iop {
namespace {

/// Those of `wanted` that are neither an entity nor a role in one of `cases`, each with a message.
std::vector<std::string> find_unknown_subjects(std::set<std::string> wanted,
                                               const std::vector<const case_recipe*>& cases) {
    std::set<std::string> valid{name_of(side::sender), name_of(side::receiver)};
    const auto drop_valid = [&] {
        std::erase_if(wanted, [&](const std::string& each) { return valid.contains(each); });
    };
    for (auto source = cases.begin(); source != cases.end() && !wanted.empty(); ++source) {
        const auto subject = (*source)->make({});
        // The roles of a measurement, and how many copies there are, depend on the run.
        if (subject.measures) return {};
        for (const auto& each : subject.endpoints) valid.insert({each.spec.id, each.role});
        for (const auto& child : (*source)->definition.children) {
            if (!child.attributes.contains("copies") || child.attributes.at("copies").find('$') == std::string::npos)
                continue;
            const auto id = read_endpoint(child, (*source)->parameters).spec.id;
            for (std::size_t copy = 1; copy <= max_endpoints_per_case; ++copy) valid.insert(id + std::to_string(copy));
        }
        drop_valid();
    }
    std::vector<std::string> messages;
    messages.reserve(wanted.size());
    for (const auto& each : wanted) messages.push_back(unknown_name("entity", each, {valid.begin(), valid.end()}));
    return messages;
}

}  // namespace

const std::vector<std::string>& finding_kinds() {
    static const auto kinds = [] {
        std::vector<std::string> all{"corrupt",
                                     "crashed",
                                     "extra-samples",
                                     "hung",
                                     "ignored-invite",
                                     "invented",
                                     "lost",
                                     "missing-samples",
                                     "no-count",
                                     "no-evidence",
                                     "no-match",
                                     "no-peer",
                                     "no-report",
                                     "no-samples",
                                     "operation-failed",
                                     "not-refused",
                                     "prime-failed",
                                     "refused",
                                     "reordered",
                                     "repeated",
                                     "timed-out",
                                     "too-few",
                                     "too-late",
                                     "too-slow",
                                     "unacknowledged",
                                     "unexpected-match",
                                     "unexpected-sample",
                                     "write-failed",
                                     "writer-missing",
                                     "wrong-count",
                                     "wrong-first",
                                     "wrong-last",
                                     "wrong-length",
                                     "wrong-policy",
                                     "wrong-samples",
                                     "wrong-values",
                                     "change-refused",
                                     "unannounced",
                                     "wrong-announcement",
                                     "unsent",
                                     "wrong-encoding",
                                     "unrepaired",
                                     "unexpected-packet",
                                     "exposed",
                                     "wrong-way",
                                     "unfinished-handshake"};
        for (const auto event : values_of<event_kind>())
            all.insert(all.end(), {"no-" + name_of(event), "excess-" + name_of(event)});
        return all;
    }();
    return kinds;
}

std::vector<std::string> find_unknown_names(const known_failure& known, const std::vector<case_recipe>* cases) {
    std::vector<std::string> messages;
    std::set<std::string> subjects;
    for (const auto* codes : {&known.findings, &known.maybe}) {
        for (const auto& code : *codes) {
            const auto dot = code.find('.');
            if (dot == std::string::npos) {
                messages.push_back("the finding '" + code.substr(0, 60) + "' must be like 'reader.no-samples'");
                continue;
            }
            subjects.insert(code.substr(0, dot));
            if (std::ranges::count(finding_kinds(), code.substr(dot + 1)) == 0)
                messages.push_back(unknown_name("kind of finding", code.substr(dot + 1), finding_kinds()));
        }
    }
    if (cases != nullptr) {
        std::vector<const case_recipe*> named;
        for (const auto& glob : known.cases) {
            const auto before = named.size();
            for (const auto& each : *cases) {
                if (matches_glob(glob, each.name)) named.push_back(&each);
            }
            if (named.size() > before) continue;
            std::vector<std::string> names;
            for (const auto& each : *cases) names.push_back(each.name);
            messages.push_back(unknown_name("case", glob, names));
            break;
        }
        if (messages.empty()) messages = find_unknown_subjects(std::move(subjects), named);
    }
    for (auto& each : messages) each = printable(known.place.before(each));
    return messages;
}

}  // namespace iop
