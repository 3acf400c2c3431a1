#include "coordinator/reports/junit.hpp"

#include <fmt/core.h>
#include <tinyxml2.h>

#include <algorithm>
#include <filesystem>

#include "coordinator/record/tally.hpp"
#include "coordinator/reports/figure_tables.hpp"
#include "coordinator/reports/recovery_times.hpp"
#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

using tinyxml2::XMLPrinter;

/// An element that is open for as long as this lives. All text passes through here, and so through `printable`.
class element {
  public:
    element(XMLPrinter& xml, const char* name) : xml_(xml) { xml_.OpenElement(name); }
    element(const element&) = delete;
    element& operator=(const element&) = delete;
    ~element() { xml_.CloseElement(); }

    element& attribute(const char* name, std::string_view value) {
        xml_.PushAttribute(name, one_line(value, std::string::npos).c_str());
        return *this;
    }
    element& attribute(const char* name, std::size_t count) { return attribute(name, std::to_string(count)); }
    void text(std::string_view content) { xml_.PushText(printable(content).c_str()); }

    element& counts(const tally& counted) {
        attribute("tests", counted.total()).attribute("failures", counted[outcome_kind::fail]);
        return attribute("errors", counted[outcome_kind::error]);
    }

  private:
    XMLPrinter& xml_;
};

std::string class_name(const result& subject) {
    if (subject.sender.empty() && subject.receiver.empty()) return subject.suite;
    return fmt::format("{}.{}--{}", subject.suite, subject.sender, subject.receiver);
}

void write_properties(XMLPrinter& xml, const run_summary& run, const result& member) {
    const element properties(xml, "properties");
    const auto property = [&](const std::string& name, const std::string& value) {
        element(xml, "property").attribute("name", name).attribute("value", value);
    };
    const auto each_property = [&](const std::string& prefix, const string_map& values) {
        for (const auto& [name, value] : values) property(prefix + name, value);
    };
    const auto describe_client = [&](const std::string& side, const std::string& name) {
        const auto* client = client_named(run, name);
        if (client == nullptr) return;
        property(side + ".implementation", client->implementation);
        property(side + ".version", client->version);
        property(side + ".host", client->host);
        each_property(side + ".setting.", client->settings);
        each_property(side + ".parameter.", client->parameters);
        if (const auto clock = run.clocks.find(name); clock != run.clocks.end()) {
            const auto& latest = clock->second.back();
            property(side + ".clock.offset_ns", std::to_string(latest.offset.count()));
            property(side + ".clock.bound_ns", std::to_string(latest.bound.count()));
            property(side + ".clock.method", std::string(method_name(latest.method)));
        }
    };
    property("run.id", run.run_id);
    property("run.strict", run.strict ? "true" : "false");
    if (!run.network.empty()) property("run.network", run.network);
    each_property("parameter.", run.parameters);
    describe_client("sender", member.sender);
    describe_client("receiver", member.receiver);
}

void write_verdict(XMLPrinter& xml, const result& subject, bool is_explained) {
    const auto& [outcome, reason, found] = subject.judged;
    const char* tag = outcome == outcome_kind::fail ? "failure" : outcome == outcome_kind::error ? "error" : "skipped";
    element verdict(xml, tag);
    verdict.attribute("type", name_of(outcome)).attribute("message", is_explained ? reason : one_line(reason, 300));
    if (is_explained) verdict.text(subject.explanation.empty() ? reason : reason + "\n" + aligned(subject.explanation));
}

void write_notes(XMLPrinter& xml, const run_summary& run, const result& subject) {
    std::vector<std::string> notes;
    if (!subject.repetitions.empty()) notes.push_back("repetitions: " + subject.repetitions);
    for (const auto& each : series_of(subject)) {
        if (each.values.size() > 1)
            notes.push_back(fmt::format("rounds: {} {}", each.name, spread_text(spread_of(each.values))));
    }
    for (const auto& each : subject.workarounds) notes.push_back("workaround: " + each);
    for (const auto& each : subject.timings) notes.push_back("time: " + timing_text(each));
    if (!subject.link.empty()) notes.push_back("link: " + subject.link);
    // Jenkins and GitLab both read this form.
    for (const auto& each : subject.captures)
        notes.push_back(
            fmt::format("[[ATTACHMENT|{}]]", one_line((std::filesystem::path(run.folder) / each).string())));
    const auto text = (subject.measured ? aligned(describe(*subject.measured)) : "") + join(notes, "\n");
    if (!text.empty()) element(xml, "system-out").text(text);
}

/// Writes a run in full, with a test suite for each pair, or tersely, with one for each of its suites.
class junit_writer {
  public:
    junit_writer(const run_summary& run, bool is_terse) : run_(run), is_terse_(is_terse) {}

    /// Unset if it has more than `most_bytes`.
    std::optional<std::string> write(const result_list& results, std::size_t most_bytes) && {
        xml_.PushDeclaration(R"(xml version="1.0" encoding="UTF-8")");
        {
            element root(xml_, "testsuites");
            root.attribute("name", "dds-interop")
                .counts(tally_of(results))
                .attribute("time", seconds_text(run_.elapsed));
            for (const auto& members : is_terse_ ? by_suite(results) : grouped(results, class_name)) {
                if (!write_suite(members, most_bytes)) return std::nullopt;
            }
        }
        return xml_.CStr();
    }

  private:
    bool write_suite(const result_list& members, std::size_t most_bytes) {
        const auto counts = tally_of(members);
        const auto& first = *members.front();
        element suite(xml_, "testsuite");
        suite.attribute("name", is_terse_ ? first.suite : class_name(first)).counts(counts);
        suite.attribute("skipped", counts[outcome_kind::unsupported] + counts[outcome_kind::known_issue]);
        suite.attribute("time", seconds_text(counts.elapsed())).attribute("timestamp", run_.started);
        write_properties(xml_, run_, is_terse_ ? result{} : first);
        // CI servers merge cases of one name, and would hide the second.
        std::map<std::string, int> uses;
        return std::ranges::all_of(members, [&](const result* member) {
            const int use = ++uses[class_name(*member) + " " + one_line(member->name)];
            write_case(*member, use == 1 ? member->name : fmt::format("{} ({})", member->name, use));
            return static_cast<std::size_t>(xml_.CStrSize()) <= most_bytes;
        });
    }

    void write_case(const result& subject, const std::string& name) {
        element test_case(xml_, "testcase");
        test_case.attribute("classname", class_name(subject)).attribute("name", name);
        test_case.attribute("time", seconds_text(subject.elapsed));
        const auto outcome = subject.judged.outcome;
        const bool is_explained = !is_terse_ || (fails_run(outcome, false) && explained_++ < most_explained);
        if (outcome != outcome_kind::pass) write_verdict(xml_, subject, is_explained);
        if (is_explained) write_notes(xml_, run_, subject);
    }

    static constexpr std::size_t most_explained = 200;

    const run_summary& run_;
    bool is_terse_;
    std::size_t explained_ = 0;
    XMLPrinter xml_;
};

/// The first failures and errors stay, and the other results of each suite become one for each outcome.
std::vector<result> folded(const result_list& results) {
    constexpr std::size_t most_kept = 2000;
    std::vector<result> kept;
    result_list rest;
    for (const auto* each : results) {
        if (kept.size() < most_kept && fails_run(each->judged.outcome, false)) {
            kept.push_back(*each);
        } else {
            rest.push_back(each);
        }
    }
    for (const auto& group :
         grouped(rest, [](const result& each) { return std::pair(each.suite, each.judged.outcome); })) {
        const auto outcome = group.front()->judged.outcome;
        kept.push_back({.suite = group.front()->suite,
                        .name = fmt::format("{} more: {}", group.size(), name_of(outcome)),
                        .elapsed = tally_of(group).elapsed(),
                        .judged = {outcome, "too many for this file; they are in report.html and run.jsonl"}});
    }
    return kept;
}

}  // namespace

std::string junit_xml(const run_summary& run, std::size_t most_bytes) {
    const auto results = in_report_order(run);
    for (const bool is_terse : {false, true}) {
        if (auto text = junit_writer(run, is_terse).write(results, most_bytes)) return std::move(*text);
    }
    const auto few = folded(results);
    result_list listed;
    listed.reserve(few.size());
    for (const auto& each : few) listed.push_back(&each);
    return junit_writer(run, true).write(listed, std::string::npos).value_or("");
}

}  // namespace iop
