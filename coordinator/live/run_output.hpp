#pragma once

#include <optional>
#include <set>

#include "coordinator/engine/engine_io.hpp"
#include "coordinator/record/assessor.hpp"
#include "coordinator/record/capture_store.hpp"
#include "coordinator/record/cure_picker.hpp"
#include "coordinator/reports/console.hpp"

namespace iop {

struct output_policy {
    /// Whether the packets of a case that passed are kept too.
    bool keeps_passes = false;
    /// How many failures are played again for their packets. With 0, no failure's are recorded unasked.
    std::size_t diagnoses = 50;
    /// How many are played again with a cure.
    std::size_t cures = 100;
    bool is_quiet = false;
    /// One of these that is declined whole is only a warning, if anything else ran.
    std::set<std::string> optional_suites;
};

/// Where a live run's news goes: the record, the logs and the console at once, and the reports at the end. A record
/// that cannot be written, as on a full disk, is an error of the run, which goes on without it.
class run_output {
  public:
    /// Prepares `folder`. `cases` must outlive it. Throws `input_error` when the folder cannot be used.
    run_output(const std::filesystem::path& folder, const run_header& header, const std::vector<case_recipe>& cases,
               const output_policy& policy = {});
    virtual ~run_output() = default;

    void add_clients(const std::vector<client_info>& clients);
    virtual void set_total(std::size_t trials) { total_ = trials; }
    virtual void add_clock(const std::string& client, const clock_estimate& measured);
    /// These four are those of `engine_io`.
    virtual follow_up add_trial(const trial& finished);
    [[nodiscard]] virtual bool foresees_failure(const test_case& subject, const std::string& sender,
                                                const std::string& receiver) const {
        return policy_.diagnoses > 0 && assessor_.foresees_failure(subject, sender, receiver);
    }
    void add_cure(const trial& again, const cured_case& cured);
    void add_diagnosis(const trial& again);
    virtual void add_warning(const std::string& text);
    virtual void add_run_error(const std::string& name, const std::string& text);
    void print_line(const std::string& text) { console_.print_line(text); }
    void append_to_file(const std::string& name, std::string_view bytes);
    virtual void log(const std::string& client, const std::string& text);
    /// The file for the `--log` of a client that this run starts.
    std::filesystem::path own_log_of(const std::string& client) { return folder_.rotating_log(client + ".client"); }

    /// Writes the reports, and returns whether the run is as expected. Throws `std::runtime_error`, after all else, if
    /// a report is missing.
    bool finish(duration elapsed);

  protected:
    /// As in `results_folder`.
    std::string write_file(const std::string& usual_name, std::string_view content) {
        return folder_.write(usual_name, content);
    }

  private:
    void record(auto write);
    [[nodiscard]] test_case case_of(const trial& finished) const;
    void show_notes();
    void note_declined_suites();
    std::vector<std::string> keep_packets(const std::string& name, const trial& finished);

    const std::vector<case_recipe>& cases_;
    assessor assessor_;
    results_folder folder_;
    std::optional<record_writer> record_;
    console console_;
    capture_store captures_;
    output_policy policy_;
    cure_picker cures_;
    std::set<std::tuple<std::size_t, std::string, std::string>> diagnosed_;
    std::set<std::string> unwritable_;
    std::size_t done_ = 0;
    std::size_t total_ = 0;
};

}  // namespace iop
