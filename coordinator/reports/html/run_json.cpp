#include "coordinator/reports/html/run_json.hpp"

#include <algorithm>

#include "circuits/model/own_configuration.hpp"
#include "coordinator/record/tally.hpp"
#include "coordinator/reports/figure_tables.hpp"
#include "coordinator/reports/html/answer_json.hpp"
#include "coordinator/reports/html/end_settings.hpp"
#include "coordinator/reports/html/result_details.hpp"
#include "coordinator/reports/recovery_times.hpp"

namespace iop {
namespace {

std::string microseconds_json(std::chrono::nanoseconds time) {
    return json_number(std::chrono::duration<double, std::micro>(time).count());
}

/// The widest bound of the run holds for a case at any time of it.
std::string clock_json(const run_summary& run, const std::string& client) {
    const auto found = run.clocks.find(client);
    if (found == run.clocks.end() || found->second.empty()) return "null";
    const auto widest = std::ranges::max(found->second, {}, &clock_estimate::bound);
    return json_object({{"offset", microseconds_json(widest.offset)},
                        {"bound", microseconds_json(widest.bound)},
                        {"method", json_string(method_name(widest.method))}});
}

std::string clients_json(const run_summary& run) {
    auto clients = run.libraries.empty() ? run.clients : run.libraries;
    std::ranges::stable_sort(clients, {}, &client_info::name);
    return json_array(clients, [&](const client_info& client) {
        const auto own = client.settings.find(configuration_setting);
        return json_object({{"name", json_string(client.name)},
                            {"implementation", json_string(client.implementation)},
                            {"version", json_string(client.version)},
                            {"configuration", json_string(own == client.settings.end() ? "" : own->second)},
                            {"host", json_string(client.host)},
                            {"address", json_string(client.address)},
                            {"settings", json_pairs(client.settings)},
                            {"defaults", json_pairs(client.defaults)},
                            {"reasons", json_pairs(client.reasons)},
                            {"lacks", json_pairs(client.lacks)},
                            {"parameters", json_pairs(client.parameters)},
                            {"clock", clock_json(run, client.name)}});
    });
}

std::string default_json(const setting_default& each) {
    return json_object(
        {{"name", json_string(each.name)}, {"value", json_string(each.value)}, {"isQos", json_bool(each.is_qos)}});
}

std::string table_json(const text_table& rows) {
    return json_array(rows, [](const auto& row) { return json_array(row, json_string); });
}

std::string figures_json(const figures& measured) {
    const auto interval_json = [](const reading& each) {
        return json_object({{"span", std::to_string(each.span.count())},
                            {"rate", json_number(samples_per_second(each))},
                            {"lost", std::to_string(each.lost)}});
    };
    const auto percentile_json = [](const auto& each) {
        return json_array({json_number(each.first), json_number(each.second)});
    };
    return json_object({{"bytes", std::to_string(measured.sample_bytes)},
                        {"rate", json_number(samples_per_second(measured.total))},
                        {"lost", std::to_string(measured.total.lost)},
                        {"isDiscovery", json_bool(measured.discovery.has_value())},
                        {"intervals", json_array(measured.intervals, interval_json)},
                        {"percentiles", json_array(measured.percentiles, percentile_json)},
                        {"clockError", measured.clock_error_us ? json_number(*measured.clock_error_us) : "null"},
                        {"lines", json_pairs(describe(measured))}});
}

/// What lists show beside the outcome. Nearly all results have the same.
shared_json remarks_of(const result& subject) {
    return shared_json(json_object({{"isFlaky", json_bool(subject.is_flaky)},
                                    {"repetitions", json_string(subject.repetitions)},
                                    {"workarounds", json_array(subject.workarounds, json_string)},
                                    {"family", json_string(subject.is_measurement ? subject.family : "")},
                                    {"figures", subject.measured ? figures_json(*subject.measured) : "null"}}));
}

std::string reproduce_options(const result& subject) {
    if (!subject.is_over_dds || subject.is_measurement || subject.sender.empty() || subject.judged.found.empty() ||
        subject.judged.outcome == outcome_kind::error || subject.judged.outcome == outcome_kind::unsupported)
        return {};
    return "--test " + shell_word(subject.name) + " --sender " + shell_word(subject.sender) + " --receiver " +
           shell_word(subject.receiver);
}

shared_json evidence_of(const result& subject) {
    const auto finding_json = [](const finding& each) {
        return json_object({{"code", json_string(each.code)}, {"text", json_string(each.text)}});
    };
    return shared_json(json_object(
        {{"findings", json_array(subject.judged.found, finding_json)},
         {"captures", json_array(subject.captures, json_string)},
         {"times", json_array(subject.timings, [](const timing& each) { return json_string(timing_text(each)); })},
         {"link", json_string(subject.link)},
         {"reproduce", json_string(reproduce_options(subject))},
         {"diagnosis", json_array(subject.diagnosis, json_string)},
         {"explanation", subject.details ? "[]" : json_pairs(subject.explanation)}}));
}

/// The command around the case's name, which all the cases of a pair share.
shared_json rerun_of(const result& subject) {
    const std::string_view command = subject.rerun;
    const auto at = command.find(" " + subject.name + " ");
    if (at == std::string_view::npos) return shared_json(json_array({json_string(command)}));
    return shared_json(json_array(
        {json_string(command.substr(0, at + 1)), json_string(command.substr(at + 1 + subject.name.size()))}));
}

std::string row_json(const result& subject, const result_details& details, shared_table& table) {
    return json_array({table.place_of_text(subject.suite), table.place_of_text(subject.name),
                       table.place_of_text(subject.sender), table.place_of_text(subject.receiver),
                       table.place_of_text(subject.was_not_run() ? "not-run" : name_of(subject.judged.outcome)),
                       table.place_of_text(subject.judged.reason), table.place_of(details.title),
                       table.place_of(details.features), table.place_of(details.known_issues),
                       table.place_of(remarks_of(subject)), std::to_string(subject.elapsed / 1ms)});
}

std::string details_json(const result& subject, const result_details& details, shared_table& table) {
    const auto places = [&](const std::vector<shared_json>& values) {
        return json_array(values, [&](shared_json each) { return table.place_of(each); });
    };
    const auto moment_json = [&](const result_details::timed_json& each) {
        const auto start = table.place_of(each.what) + "," + std::to_string(each.at.count());
        return "[" + start + (each.span > 0s ? "," + std::to_string(each.span.count()) : "") + "]";
    };
    return json_array({table.place_of(details.promise), table.place_of(evidence_of(subject)),
                       table.place_of(rerun_of(subject)), places(details.ends), json_array(details.observed, places),
                       json_array(details.timeline, moment_json), places(details.logs)});
}

}  // namespace

run_json json_of(const run_summary& run) {
    const result_details none;
    shared_table table;
    run_json json;
    std::string rows;
    for (const auto* each : in_report_order(run)) {
        const auto& details = each->details ? *each->details : none;
        rows.append(rows.empty() ? "" : ",").append(row_json(*each, details, table));
        json.details.append(details_json(*each, details, table)).append("\n");
    }
    json.index = json_object({{"id", json_string(run.run_id)},
                              {"started", json_string(run.started)},
                              {"elapsed", std::to_string(run.elapsed.count())},
                              {"isStrict", json_bool(run.strict)},
                              {"parameters", json_pairs(run.parameters)},
                              {"warnings", json_array(run.warnings, json_string)},
                              {"network", json_string(run.network)},
                              {"recoveryTimes", table_json(recovery_times(in_report_order(run)))},
                              {"figureTables", json_array(figure_tables(in_report_order(run)), table_json)},
                              {"isStock", json_bool(run.stock)},
                              {"isSecure", json_bool(run.secure)},
                              {"folder", json_string(shell_word(run.folder))},
                              {"answer", answer_json(run)},
                              {"clients", clients_json(run)},
                              {"defaults", json_array(setting_defaults(), default_json)},
                              {"rows", "[" + rows + "]"},
                              {"shared", table.json()}});
    return json;
}

}  // namespace iop
