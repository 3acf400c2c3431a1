#include "coordinator/live/run_output.hpp"

#include <fmt/chrono.h>
#include <unistd.h>

#include <algorithm>
#include <iostream>

#include "circuits/judging/wire/read_wire.hpp"
#include "coordinator/reports/html/result_details.hpp"
#include "coordinator/reports/report_files.hpp"

namespace iop {
namespace {

trial with_wire_read(const trial& finished, const test_case& subject) {
    auto recorded = as_recorded(finished);
    if (!finished.packets.empty()) recorded.observed.wire = read_wire(subject, finished);
    return recorded;
}

}  // namespace

void run_output::record(auto write) {
    try {
        write();
    } catch (const std::runtime_error& cause) {
        record_.reset();
        add_run_error("record",
                      std::string(cause.what()) + ". The record ends here, so it cannot be judged again whole");
    }
}

run_output::run_output(const std::filesystem::path& folder, const run_header& header,
                       const std::vector<case_recipe>& cases, const output_policy& policy)
    : cases_(cases),
      assessor_(as_recorded(header), cases, details_of),
      folder_(folder, results_folder::purpose::new_run),
      console_(std::cout, isatty(STDOUT_FILENO) == 1, header.strict, policy.is_quiet),
      captures_(folder_),
      policy_(policy),
      cures_(policy.cures) {
    record([&] { record_.emplace(folder_.growing_file(record_name), header, cases); });
    show_notes();
}

void run_output::add_clients(const std::vector<client_info>& clients) {
    for (const auto& each : clients) {
        assessor_.add_client(each);
        if (record_) record([&] { record_->add_client(each); });
    }
    console_.on_clients(clients);
}

void run_output::add_clock(const std::string& client, const clock_estimate& measured) {
    assessor_.add_clock(client, measured);
    if (record_) record([&] { record_->add_clock(client, measured); });
}

test_case run_output::case_of(const trial& finished) const {
    return cases_.at(finished.position).make(as_recorded(finished.parameters));
}

follow_up run_output::add_trial(const trial& finished) {
    const auto subject = case_of(finished);
    auto recorded = with_wire_read(finished, subject);
    auto judged = assessor_.result_of(subject, recorded);
    const auto outcome = judged.judged.outcome;
    const bool is_settled = outcome == outcome_kind::pass || outcome == outcome_kind::unsupported;
    if (is_settled && recorded.observed.wire && subject.all<expected::of_packets>().empty()) {
        // The reports show no more than the record can give them again.
        recorded.observed.wire.reset();
        judged = assessor_.result_of(subject, recorded);
    }
    if (!is_settled || policy_.keeps_passes) judged.captures = keep_packets(judged.name, finished);
    follow_up wanted;
    // A crash or a hang names its end already.
    wanted.diagnosis = outcome == outcome_kind::fail && !judged.judged.found.empty() &&
                       finished.observed.faults.empty() && finished.packets.empty() &&
                       diagnosed_.size() < policy_.diagnoses &&
                       diagnosed_.emplace(finished.position, finished.sender, finished.receiver).second;
    if (auto cured = cures_.pick(assessor_.summary(), judged, subject))
        wanted.cured = std::make_shared<cured_case>(std::move(*cured));
    if (record_) record([&] { record_->add_trial(subject, recorded, judged); });
    console_.on_result(judged, ++done_, total_);
    assessor_.add_result(std::move(judged));
    return wanted;
}

void run_output::add_cure(const trial& again, const cured_case& cured) {
    const auto recorded = with_wire_read(again, cured.subject);
    const auto& judged = assessor_.add_cure(recorded, cured);
    if (record_) record([&] { record_->add_cure(recorded, cured, judged); });
}

void run_output::add_diagnosis(const trial& again) {
    const auto subject = case_of(again);
    const auto recorded = with_wire_read(again, subject);
    const auto files = keep_packets(subject.name, again);
    if (record_) record([&] { record_->add_diagnosis(recorded, files); });
    assessor_.add_diagnosis(subject, recorded, files);
}

std::vector<std::string> run_output::keep_packets(const std::string& name, const trial& finished) try {
    return captures_.keep(name, finished);
} catch (const std::runtime_error& cause) {
    add_warning(std::string("no further packet captures are kept: ") + cause.what());
    return {};
}

void run_output::add_warning(const std::string& text) {
    assessor_.add_warning(printable(text));
    if (record_) record([&] { record_->add_warning(printable(text)); });
    console_.on_warning(text);
    log("", "warning: " + text);
}

void run_output::add_run_error(const std::string& name, const std::string& text) {
    if (record_) record([&] { record_->add_run_error(printable(name), printable(text)); });
    console_.on_result(assessor_.add_run_error(printable(name), printable(text)), done_, total_);
    log("", "error: " + text);
}

void run_output::append_to_file(const std::string& name, std::string_view bytes) {
    if (unwritable_.contains(name)) return;
    const auto file = folder_.growing_file(name);
    if (std::ofstream(file, std::ios::binary | std::ios::app) << bytes << std::flush) return;
    unwritable_.insert(name);
    add_warning("cannot write " + file.string());
}

void run_output::log(const std::string& client, const std::string& text) {
    const auto now = std::chrono::system_clock::now();
    // No client's name has a dot, so these never clash.
    append_to_file(fmt::format("logs/{}.log", client.empty() ? "iop.coordinator" : client),
                   fmt::format("{:%FT%T}.{:03} {}\n", fmt::localtime(std::chrono::system_clock::to_time_t(now)),
                               now.time_since_epoch() / 1ms % 1000, printable(text)));
}

void run_output::show_notes() {
    for (const auto& note : folder_.take_notes()) console_.on_warning(note);
}

void run_output::note_declined_suites() {
    const auto declined = suites_declined_whole(assessor_.summary(), cases_);
    const bool another_ran = std::ranges::any_of(
        cases_, [&](const case_recipe& each) { return std::ranges::count(declined, each.suite) == 0; });
    for (const auto& name : declined) {
        const auto text = "no selected case of the suite '" + name + "' ran: the clients declined it whole";
        if (another_ran && policy_.optional_suites.contains(name)) {
            add_warning(text);
        } else {
            add_run_error("suite-" + name, text);
        }
    }
}

bool run_output::finish(duration elapsed) {
    if (!assessor_.summary().clients.empty()) note_declined_suites();
    assessor_.end(elapsed);
    if (record_) record([&] { record_->end(elapsed); });
    const auto unwritten = write_reports(assessor_.summary(), folder_);
    show_notes();
    console_.on_end(assessor_.summary(), folder_.path());
    if (!unwritten.empty()) throw std::runtime_error(join(unwritten, "; "));
    return !has_failures(assessor_.summary());
}

}  // namespace iop
