#include "coordinator/live/search_output.hpp"

#include <algorithm>

#include "circuits/language/printer.hpp"
#include "circuits/types/idl_printer.hpp"
#include "coordinator/exploring/discoveries.hpp"

namespace iop {

search_output::search_output(const std::filesystem::path& folder, const run_header& header,
                             std::vector<case_recipe>& kept, const output_policy& policy, type_sources own)
    : run_output(folder, header, kept, policy), kept_(kept), own_(std::move(own)), own_types_(read_types(own_)) {
    for (auto* paths : {&own_.paths, &own_.include_folders}) {
        for (auto& each : *paths) each = std::filesystem::absolute(each);
    }
}

void search_output::keep(const test_case& subject, trial finished) {
    finished.position = kept_.size();
    kept_.push_back({.suite = subject.suite, .name = subject.name, .build = [subject] { return subject; }});
    run_output::add_trial(finished);
    try {
        write_suite(subject.suite);
    } catch (const std::system_error& cause) {
        add_run_error("suite", cause.what());
    }
}

void search_output::write_suite(const std::string& name) {
    std::vector<test_case> cases;
    own_type made_up;
    type_sources files;
    for (const auto& source : kept_) {
        if (source.suite != name) continue;
        for (const auto& each : cases.emplace_back(source.build()).endpoints) {
            if (!each.spec.model) continue;
            own_types_.find(each.spec.model->name) != nullptr ? void(files = own_)
                                                              : void(made_up.merge(*each.spec.model));
        }
    }
    if (!made_up.declarations.empty()) files.paths.push_back(write_file(name + ".idl", print_idl(made_up)));
    write_file(name + ".xml", print_suite(name, cases, files));
}

bool search_output::foresees_failure(const test_case& subject, const std::string& /*sender*/,
                                     const std::string& /*receiver*/) const {
    return subject.suite == found_suite;
}

bool search_output::has_room_for(const std::string& what) {
    constexpr std::size_t most_of_a_kind = 50;
    return ++counts_[what] <= most_of_a_kind;
}

void search_output::add_clock(const std::string& client, const clock_estimate& measured) {
    if (has_room_for("the clock of " + client)) run_output::add_clock(client, measured);
}

void search_output::add_warning(const std::string& text) {
    if (has_room_for("warnings")) run_output::add_warning(text);
}

void search_output::add_run_error(const std::string& name, const std::string& text) {
    if (has_room_for("errors of " + name)) run_output::add_run_error(name, text);
}

/// A client's log would have a line for each circuit.
void search_output::log(const std::string& client, const std::string& text) {
    if (client.empty() && has_room_for("log lines")) run_output::log(client, text);
}

}  // namespace iop
