#pragma once

#include <filesystem>
#include <fstream>

#include "coordinator/record/result.hpp"
#include "coordinator/record/trial.hpp"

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

    static void fields(auto&& field) {
        field("id", &run_header::id);
        field("started", &run_header::started);
        field("strict", &run_header::strict);
        field("repeat", &run_header::repeat);
        field("folder", &run_header::folder);
        field("parameters", &run_header::parameters);
        field("rerun_command", &run_header::rerun_command);
        field("suite_arguments", &run_header::suite_arguments);
        field("known_issues", &run_header::known_issues);
    }
};

/// As a reader of the record will get them: JSON cannot hold invalid UTF-8.
run_header as_recorded(const run_header& header);
trial as_recorded(const trial& finished);

/// Writes `run.jsonl`, a line as soon as it is known, so that a killed run keeps all that it finished.
/// Every call throws `std::runtime_error` when the file cannot be written.
class record_writer {
  public:
    record_writer(std::filesystem::path file, const run_header& header, const std::vector<case_source>& cases);

    void add_client(const client_info& client);
    void add_clock(const std::string& client, const clock_estimate& measured);
    /// The verdict is there for scripts that read the record. It can be derived from the rest.
    void add_trial(const trial& finished, const result& judged);
    void add_warning(const std::string& text);
    void add_run_error(const std::string& name, const std::string& text);
    void end(duration elapsed);

  private:
    void write_line(const std::string& line);

    std::filesystem::path file_;
    std::ofstream stream_;
};

}  // namespace iop
