#pragma once

#include "coordinator/record/repetitions.hpp"
#include "coordinator/record/run_record.hpp"

namespace iop {

/// Turns what a run recorded into its summary. It uses nothing that is not in the record.
class assessor {
  public:
    /// `cases` must outlive it. Without `make_details`, results have none. Throws `input_error` for a bad known-issue
    /// file.
    assessor(run_header header, const std::vector<case_recipe>& cases, details_maker make_details);

    void add_client(const client_info& client);
    void add_clock(const std::string& client, const clock_estimate& measured) {
        summary_.clocks[client].push_back(measured);
    }
    /// The judge's verdict, with all that reports say about it. Throws `input_error` for a trial that names an unknown
    /// client.
    [[nodiscard]] result result_of(const test_case& subject, const trial& finished) const;
    /// The repetitions of a case on a pair become one result.
    void add_result(result judged);
    /// Gives a result that was added what the packets of its second run show.
    void add_diagnosis(const test_case& subject, const trial& again, const std::vector<std::string>& captures);

    /// Returns the verdict, which no known issue has a part in.
    const verdict& add_cure(const trial& again, const cured_case& cured);

    /// Whether a known issue foretells that the case does not pass on this pair.
    [[nodiscard]] bool foresees_failure(const test_case& subject, const std::string& sender,
                                        const std::string& receiver) const;

    /// The result is valid until the next one is added.
    const result& add_run_error(const std::string& name, const std::string& text);
    void add_warning(const std::string& text) { summary_.warnings.push_back(text); }
    void end(duration elapsed);

    [[nodiscard]] const run_summary& summary() const { return summary_; }
    [[nodiscard]] run_summary take_summary() && { return std::move(summary_); }

  private:
    /// What the results of that client are called.
    [[nodiscard]] std::string label_of_client(const std::string& name) const;
    void diagnose_in(result& target, const test_case& subject, const trial& finished, const findings& found) const;
    void recognise(result& target, const test_case& subject, const std::vector<const known_failure*>& known) const;
    void apply_fail_on(consequence mildest);
    [[nodiscard]] std::string rerun_command(const result& judged, const trial& finished) const;

    run_header header_;
    const std::vector<case_recipe>& cases_;
    details_maker make_details_;
    run_summary summary_;
    repetitions repeated_;
};

/// The suites among `cases` of which nothing ran, because every result is unsupported or there is none.
std::vector<std::string> suites_declined_whole(const run_summary& summary, const std::vector<case_recipe>& cases);

/// Whether any result fails the run.
bool has_failures(const run_summary& summary);

}  // namespace iop
