#include "coordinator/reports/junit.hpp"

#include <fmt/core.h>
#include <tinyxml2.h>

#include <filesystem>

#include "coordinator/record/tally.hpp"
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

void write_verdict(XMLPrinter& xml, const result& subject) {
    const auto& [outcome, reason, found] = subject.judged;
    const char* tag = outcome == outcome_kind::fail ? "failure" : outcome == outcome_kind::error ? "error" : "skipped";
    element(xml, tag)
        .attribute("type", name_of(outcome))
        .attribute("message", reason)
        .text(subject.explanation.empty() ? reason : reason + "\n" + aligned(subject.explanation));
}

void write_case(XMLPrinter& xml, const run_summary& run, const result& subject, const std::string& name) {
    element test_case(xml, "testcase");
    test_case.attribute("classname", class_name(subject)).attribute("name", name);
    test_case.attribute("time", seconds_text(subject.elapsed));
    if (subject.judged.outcome != outcome_kind::pass) write_verdict(xml, subject);
    std::vector<std::string> notes;
    if (!subject.repetitions.empty()) notes.push_back("repetitions: " + subject.repetitions);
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

void write_suite(XMLPrinter& xml, const run_summary& run, const result_list& members) {
    const auto counts = tally_of(members);
    element suite(xml, "testsuite");
    suite.attribute("name", class_name(*members.front())).counts(counts);
    suite.attribute("skipped", counts[outcome_kind::unsupported] + counts[outcome_kind::known_issue]);
    suite.attribute("time", seconds_text(counts.elapsed())).attribute("timestamp", run.started);
    write_properties(xml, run, *members.front());
    // CI servers merge cases of one name, and would hide the second.
    std::map<std::string, int> uses;
    for (const auto* member : members) {
        const int use = ++uses[one_line(member->name)];
        write_case(xml, run, *member, use == 1 ? member->name : fmt::format("{} ({})", member->name, use));
    }
}

void write_run(XMLPrinter& xml, const run_summary& run) {
    const auto results = in_report_order(run);
    xml.PushDeclaration(R"(xml version="1.0" encoding="UTF-8")");
    element root(xml, "testsuites");
    root.attribute("name", "dds-interop").counts(tally_of(results)).attribute("time", seconds_text(run.elapsed));
    for (const auto& members : grouped(results, class_name)) write_suite(xml, run, members);
}

}  // namespace

std::string junit_xml(const run_summary& run) {
    XMLPrinter xml;
    write_run(xml, run);
    return xml.CStr();
}

}  // namespace iop
