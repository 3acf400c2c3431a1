#pragma once

#include <istream>
#include <optional>

#include "coordinator/record/run_record.hpp"

namespace iop {

/// A line of a record may be this long. A case's 2,000,000 observations fit.
constexpr std::size_t max_record_line_size = 512U << 20U;

/// How to judge a record, where that differs from how it was run.
struct judging_options {
    std::optional<std::vector<element>> known_issues;
    bool strict = false;
    details_maker make_details = nullptr;
    std::optional<consequence> fail_on;
    /// The name of a case to keep as it was played.
    std::string kept_case;
};

struct recorded_run {
    run_header header;
    std::vector<case_recipe> cases;
    run_summary summary;
    /// The `kept_case`, by position, sender and receiver.
    std::map<std::tuple<std::size_t, std::string, std::string>, test_case> played;
};

/// Reads a run record and judges it again. One that stops short, even in the middle of a line, gives what it has and a
/// run error. Throws `input_error`, with `name` and the line, for any other damage.
recorded_run judge_record(std::istream& record, const std::string& name, const judging_options& options = {});

/// The same for the record in a results folder, or for the file itself.
recorded_run judge_record(const std::filesystem::path& place, const judging_options& options = {});

}  // namespace iop
