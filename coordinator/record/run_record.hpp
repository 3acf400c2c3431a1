#pragma once

#include <filesystem>
#include <fstream>
#include <set>

#include "circuits/generated/own_types_suite.hpp"
#include "circuits/judging/trial.hpp"
#include "coordinator/record/library_name.hpp"
#include "coordinator/record/result.hpp"

namespace iop {

constexpr int record_format_version = 1;

/// What is known of a run before it starts.
struct run_header {
    std::string id;
    /// UTC, like 2026-01-31T12:00:00.
    std::string started;
    bool strict = false;
    /// How often each case runs on each pair.
    std::size_t repeat = 1;
    /// The results folder, as it was given.
    std::string folder;
    string_map parameters;
    /// The start of a command that runs a case again, and the `--suite` argument of each suite that needs one.
    std::string rerun_command;
    string_map suite_arguments;
    /// The root of each known-issue file.
    std::vector<element> known_issues;
    own_selection own;
    std::string network;
    bool stock = false;
    /// A defect with this consequence or a worse one fails the run.
    std::optional<consequence> fail_on;
    /// The broker was given one, which no rerun command holds.
    bool needs_login = false;
    bool secure = false;
    pairs_kind pairs = pairs_kind::all;

    IOP_MEMBERS(run_header, id, started, strict, repeat, folder, parameters, rerun_command, suite_arguments,
                known_issues, own, network, stock, fail_on, needs_login, secure, pairs)
};

/// A case as it was played with some parameters. Its results are judged by this, whatever a later version would make of
/// its definition.
struct played_case {
    std::size_t position = 0;
    applied_parameters parameters;
    test_case subject;

    IOP_MEMBERS(played_case, position, parameters, subject)
};

/// What a trial and its `played_case` have in common.
using play_key = std::pair<std::size_t, applied_parameters>;

/// As a reader of the record will get them: JSON cannot hold invalid UTF-8.
run_header as_recorded(const run_header& header);
applied_parameters as_recorded(const applied_parameters& applied);
trial as_recorded(const trial& finished);

/// Writes `run.jsonl`, a line as soon as it is known, so that a killed run keeps all that it finished.
/// Every call throws `std::runtime_error` when the file cannot be written.
class record_writer {
  public:
    /// `cases` must outlive it, and may grow.
    record_writer(std::filesystem::path file, const run_header& header, const std::vector<case_recipe>& cases);

    void add_client(const client_info& client);
    void add_clock(const std::string& client, const clock_estimate& measured);
    /// The verdict is there for scripts that read the record. It can be derived from the rest.
    void add_trial(const test_case& subject, const trial& finished, const result& judged);
    /// Of a trial that has been added.
    void add_diagnosis(const trial& again, const std::vector<std::string>& captures);
    void add_cure(const trial& again, const cured_case& cured, const verdict& judged);
    void add_warning(const std::string& text);
    void add_run_error(const std::string& name, const std::string& text);
    void end(duration elapsed);

  private:
    void add_new_cases();
    void write_line(const std::string& line);

    std::filesystem::path file_;
    std::ofstream stream_;
    const std::vector<case_recipe>& cases_;
    std::size_t cases_written_ = 0;
    std::set<play_key> played_;
};

}  // namespace iop
