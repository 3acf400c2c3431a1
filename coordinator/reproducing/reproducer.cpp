#include "coordinator/reproducing/reproducer.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <boost/algorithm/string/replace.hpp>

#include "circuits/judging/describe.hpp"
#include "circuits/model/own_configuration.hpp"
#include "circuits/planning/plan.hpp"
#include "circuits/security/documents.hpp"
#include "coordinator/engine/engine_settings.hpp"
#include "coordinator/reports/answer/problems.hpp"
#include "coordinator/reports/markdown.hpp"
#include "coordinator/reproducing/program_source.hpp"

namespace iop {
namespace {

constexpr auto cmake_start = R"(cmake_minimum_required(VERSION 3.16)
project(reproducer C CXX)
set(CMAKE_CXX_STANDARD 17)
include_directories(${CMAKE_BINARY_DIR})
)";

void require_reproducible(const test_case& subject, const result& shown) {
    if (subject.transport != transport_kind::dds || subject.measures || shown.sender.empty())
        throw input_error("a reproducer is for a case over DDS on one pair, and not for a measurement");
    if (shown.judged.outcome == outcome_kind::unsupported || shown.judged.outcome == outcome_kind::error)
        throw input_error(fmt::format("its outcome is {}, so there is nothing to reproduce: {}",
                                      name_of(shown.judged.outcome), shown.judged.reason));
    if (subject.over != carrier_kind::udp || subject.discovery_server() != nullptr)
        throw input_error("a reproducer has UDP over IPv4 alone, and no discovery server");
    for (const auto& each : subject.participants) {
        if (each.identity.certificate != certificate_kind::valid && each.identity.certificate != certificate_kind::none)
            throw input_error("a reproducer makes only valid certificates");
        if (subject.security && subject.names_domains) throw input_error("a secure reproducer has one domain");
    }
    if (!subject.steps<action::respawn>().empty()) throw input_error("a reproducer has no step <respawn>");
    for (const auto* each : subject.steps<action::writing>()) {
        for (const auto& name : each->features()) {
            if (name != "backdate") throw input_error("a reproducer has no step with '" + name + "'");
        }
    }
}

/// Adds the permissions that run.sh signs for `part`, and returns the words that tell it the certificate's subject.
std::string add_identity(role& part, const test_case& subject, const plan_options& options, string_map& files) {
    const auto& member = subject.endpoint_named(part.entities.front().id);
    if (!subject.security || subject.participant_of(member).identity.certificate == certificate_kind::none) return "";
    for (auto& each : part.participants) each.security.emplace();
    const auto stem = identifier_for(part.name);
    files["governance.xml"] = governance_of(subject, options);
    files[stem + ".permissions.xml"] = permissions_of(member, std::nullopt, subject, options);
    return fmt::format(" {}={}", stem, common_name_of(member, subject));
}

bool has_finding(const result& shown, std::string_view kind) {
    return std::ranges::any_of(shown.judged.found, [&](const finding& each) { return each.code.ends_with(kind); });
}

/// Those that make the defect, without those that only follow from it.
std::vector<std::string> telling_findings(const run_summary& run, const result& shown) {
    std::set<std::string> codes;
    for (const auto index : shown.excuses) codes.insert(run.known_issues[index].findings.front());
    if (codes.empty()) codes = codes_of(shown);
    std::erase_if(codes, [](const std::string& code) { return !is_plain_word(code, "._-"); });
    std::vector<std::string> named;
    named.reserve(codes.size());
    for (const auto& each : codes)
        named.push_back(each.ends_with(".crashed") ? identifier_for(each.substr(0, each.rfind('.'))) + ".crashed"
                                                   : each);
    return named;
}

std::string list_section(std::string_view title, const std::vector<std::string>& items) {
    std::string text;
    for (const auto& each : items) text += "- " + markdown_text(each) + "\n";
    return items.empty() ? "" : fmt::format("\n## {}\n\n{}", title, text);
}

std::vector<std::string> differences_from_the_run(const run_summary& run, const result& shown, const test_case& subject,
                                                  const std::vector<program_source>& programs) {
    std::set<std::string> notes;
    for (const auto& each : programs) {
        for (const auto& words : each.unchecked) notes.insert("It does not check " + words);
        for (const auto& place : each.unfilled) notes.insert("It neither fills nor checks " + place);
    }
    if (!subject.network.empty()) notes.insert("It runs on a clean link, and the run had --network " + subject.network);
    if (subject.uses_own_credentials)
        notes.insert("It makes credentials that encrypt all, and the run had its user's own");
    for (const auto& name : {shown.sender, shown.receiver}) {
        const auto& settings = client_named(run, name)->settings;
        if (const auto own = settings.find(configuration_setting); own != settings.end())
            notes.insert(fmt::format("It lacks what {} had in the run: {}", name, own->second));
    }
    return {notes.begin(), notes.end()};
}

std::string report_of(const run_summary& run, const result& shown, const test_case& subject,
                      const std::vector<program_source>& programs, const std::vector<std::string>& captures) {
    std::vector<std::string> expected;
    std::vector<std::string> observed;
    std::vector<std::string> causes;
    expected.reserve(subject.expectations.size());
    for (const auto& each : subject.expectations) expected.push_back(describe(each, subject));
    observed.reserve(shown.judged.found.size());
    for (const auto& each : shown.judged.found) observed.push_back(fmt::format("{} ({})", each.text, each.code));
    if (observed.empty()) observed.emplace_back("Every promise was kept.");
    for (const auto index : shown.excuses)
        causes.insert(causes.end(), {run.known_issues[index].reason, run.known_issues[index].evidence});
    auto packets = shown.diagnosis;
    for (const auto& each : captures) packets.push_back("The packets of that run are in " + each + ".");
    if (captures.empty()) packets.emplace_back("The run kept no packets of this case. With --capture-all it does.");
    const auto title = shown.excuses.empty() ? subject.title : run.known_issues[shown.excuses.front()].title;
    const text_table facts{{"Case", subject.suite + " " + subject.name},
                           {"What it tries", subject.title},
                           {"Sender", library_of(run, shown.sender)},
                           {"Receiver", library_of(run, shown.receiver)},
                           {"Rule", subject.rule},
                           {"Seen", run.started.substr(0, run.started.find('T'))}};
    return fmt::format("# {}\n\n{}", markdown_text(title.empty() ? subject.name : title), markdown_table(facts)) +
           list_section("Expected", expected) + list_section("Observed", observed) + list_section("Packets", packets) +
           list_section("Likely cause", causes) +
           "\n## To reproduce\n\nRun `./run.sh`. It needs CMake, a C++17 compiler, and each library with its IDL "
           "compiler. It stays on loopback, and\n"
           "exits 1 if the defect shows, 0 if every promise is kept, and 2 if anything else goes wrong. Each "
           "`*_main.cpp` is one\n"
           "process: read its `script` and `checks` first.\n" +
           list_section("How it differs from the run", differences_from_the_run(run, shown, subject, programs));
}

}  // namespace

string_map reproducer_of(const recorded_run& run, const result& shown, const std::vector<std::string>& captures) {
    const auto& subject = run.played.at({shown.position, shown.sender, shown.receiver});
    require_reproducible(subject, shown);
    auto on_loopback = subject;
    on_loopback.network.clear();
    string_map files{{"CMakeLists.txt", cmake_start}};
    std::vector<program_source> programs;
    std::vector<std::string> stems;
    std::string identities;
    const plan_options options{.circuit = "reproducer", .patience = patience_for(default_timeout)};
    for (auto& each : plan_circuit(on_loopback, options).roles) {
        validate(each.script);
        identities += add_identity(each.script, subject, options, files);
        const auto& client = *client_named(run.summary, each.on == side::sender ? shown.sender : shown.receiver);
        const auto& program = programs.emplace_back(program_for(subject, each.script, client));
        if (!program.unfilled.empty() && has_finding(shown, ".wrong-values"))
            throw input_error("the defect is in the values, and a reproducer cannot fill " + *program.unfilled.begin());
        files[program.stem + "_main.cpp"] = program.main;
        files[program.stem + ".idl"] = program.idl;
        files["CMakeLists.txt"] += "\n" + program.cmake;
        stems.push_back(program.stem);
    }
    files["steps.hpp"] =
#include <steps_text.inc>
        ;
    auto& script = files["run.sh"] =
#include <run_text.inc>
        ;
    boost::replace_first(script, "%roles%", join(stems, " "));
    boost::replace_first(script, "%findings%", join(telling_findings(run.summary, shown), " "));
    boost::replace_first(script, "%matched%",
                         text_of(!has_finding(shown, ".no-match") && !has_finding(shown, ".crashed")));
    if (subject.security) {
        auto& maker = files["credentials.sh"] =
#include <credentials_text.inc>
            ;
        boost::replace_first(maker, "%identities%", trim(identities));
        boost::replace_first(
            maker, "%key%",
            subject.security->keys == key_algorithm::rsa ? "rsa:2048" : "ec -pkeyopt ec_paramgen_curve:P-256");
    }
    files["README.md"] = report_of(run.summary, shown, subject, programs, captures);
    return files;
}

}  // namespace iop
