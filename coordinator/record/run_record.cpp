#include "coordinator/record/run_record.hpp"

#include <cstring>

#include "circuits/language/printer.hpp"
#include "support/json/json_fields.hpp"

namespace iop {
namespace {

std::string line_of(const char* type, nlohmann::json members) {
    members["type"] = type;
    return dump_json(members);
}

}  // namespace

run_header as_recorded(const run_header& header) { return from_json_text<run_header>(to_json_text(header)); }

applied_parameters as_recorded(const applied_parameters& applied) {
    return from_json_text<applied_parameters>(to_json_text(applied));
}

trial as_recorded(const trial& finished) {
    auto recorded = finished;
    // The observations and logs came as JSON.
    recorded.parameters = as_recorded(finished.parameters);
    recorded.observed.faults = from_json_text<std::vector<fault>>(to_json_text(finished.observed.faults));
    return recorded;
}

record_writer::record_writer(std::filesystem::path file, const run_header& header,
                             const std::vector<case_recipe>& cases)
    : file_(std::move(file)), stream_(file_, std::ios::binary), cases_(cases) {
    auto first = to_json_value(header);
    first["format"] = record_format_version;
    first["version"] = IOP_VERSION;
    write_line(line_of("run", std::move(first)));
    add_new_cases();
}

void record_writer::add_new_cases() {
    for (; cases_written_ < cases_.size(); ++cases_written_) {
        auto recipe = cases_[cases_written_];
        if (recipe.build) recipe.definition = element_of(recipe.build());
        write_line(line_of("case", to_json_value(recipe)));
    }
}

void record_writer::add_client(const client_info& client) { write_line(line_of("client", to_json_value(client))); }

void record_writer::add_clock(const std::string& client, const clock_estimate& measured) {
    write_line(line_of("clock", {{"client", client},
                                 {"at_ns", measured.at.count()},
                                 {"offset_ns", measured.offset.count()},
                                 {"bound_ns", measured.bound.count()},
                                 {"method", method_name(measured.method)},
                                 {"samples", measured.samples}}));
}

void record_writer::add_trial(const test_case& subject, const trial& finished, const result& judged) {
    add_new_cases();
    if (played_.emplace(finished.position, finished.parameters).second)
        write_line(line_of("played", to_json_value(played_case{finished.position, finished.parameters, subject})));
    auto members = to_json_value(finished);
    members["suite"] = judged.suite;
    members["name"] = judged.name;
    members["outcome"] = name_of(judged.judged.outcome);
    if (!judged.judged.reason.empty()) members["reason"] = judged.judged.reason;
    if (!judged.captures.empty()) members["captures"] = judged.captures;
    write_line(line_of("result", std::move(members)));
}

void record_writer::add_diagnosis(const trial& again, const std::vector<std::string>& captures) {
    auto members = to_json_value(again);
    members["captures"] = captures;
    write_line(line_of("diagnosis", std::move(members)));
}

void record_writer::add_cure(const trial& again, const cured_case& cured, const verdict& judged) {
    auto members = to_json_value(again);
    members.update(to_json_value(cured));
    members["outcome"] = name_of(judged.outcome);
    write_line(line_of("cure", std::move(members)));
}

void record_writer::add_warning(const std::string& text) { write_line(line_of("warning", {{"text", text}})); }

void record_writer::add_run_error(const std::string& name, const std::string& text) {
    write_line(line_of("run_error", {{"name", name}, {"text", text}}));
}

void record_writer::end(duration elapsed) { write_line(line_of("end", {{"elapsed", elapsed.count()}})); }

void record_writer::write_line(const std::string& line) {
    if (!(stream_ << line << '\n' << std::flush)) {
        throw std::runtime_error("cannot write " + file_.string() + ": " + std::strerror(errno));
    }
}

}  // namespace iop
