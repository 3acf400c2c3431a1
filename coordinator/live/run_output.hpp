#pragma once

#include <optional>
#include <set>

#include "coordinator/record/assessor.hpp"
#include "coordinator/record/capture_store.hpp"
#include "coordinator/reports/console.hpp"

namespace iop {

struct packet_policy {
    /// Whether the packets of a case that passed are kept too.
    bool keeps_passes = false;
    /// How many failures are played again for their packets. With 0, no failure's are recorded unasked.
    std::size_t diagnoses = 50;
};

/// Where a live run's news goes: the record, the logs and the console at once, and the reports at the end. A record
/// that cannot be written, as on a full disk, is an error of the run, which goes on without it.
class run_output {
  public:
    /// Prepares `folder`. `cases` must outlive it. Throws `input_error` when the folder cannot be used.
    run_output(const std::filesystem::path& folder, const run_header& header, const std::vector<case_recipe>& cases,
               packet_policy packets = {});

    void add_clients(const std::vector<client_info>& clients);
    void set_total(std::size_t trials) { total_ = trials; }
    void add_clock(const std::string& client, const clock_estimate& measured);
    void add_trial(const trial& finished);
    /// These three are those of `engine_io`.
    [[nodiscard]] bool foresees_failure(const test_case& subject, const std::string& sender,
                                        const std::string& receiver) const {
        return packets_.diagnoses > 0 && assessor_.foresees_failure(subject, sender, receiver);
    }
    bool wants_diagnosis(const trial& finished);
    void add_diagnosis(const trial& again);
    void add_warning(const std::string& text);
    void add_run_error(const std::string& name, const std::string& text);
    void print_line(const std::string& text) { console_.print_line(text); }
    void append_to_file(const std::string& name, std::string_view bytes);
    void log(const std::string& client, const std::string& text);
    /// The file for the `--log` of a client that this run starts.
    std::filesystem::path own_log_of(const std::string& client) { return folder_.rotating_log(client + ".client"); }

    /// Writes the reports, and returns whether the run is as expected. Throws `std::runtime_error`, after all else, if
    /// a report is missing.
    bool finish(duration elapsed);

  private:
    void record(auto write);
    void show_notes();
    std::vector<std::string> keep_packets(const std::string& name, const trial& finished);

    const std::vector<case_recipe>& cases_;
    assessor assessor_;
    results_folder folder_;
    std::optional<record_writer> record_;
    console console_;
    capture_store captures_;
    packet_policy packets_;
    /// Whether the latest trial has failed in a way that packets might explain.
    bool is_worth_diagnosing_ = false;
    std::set<std::tuple<std::size_t, std::string, std::string>> diagnosed_;
    std::set<std::string> unwritable_;
    std::size_t done_ = 0;
    std::size_t total_ = 0;
};

}  // namespace iop
