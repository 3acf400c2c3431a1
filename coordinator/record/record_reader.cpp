#include "coordinator/record/record_reader.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <array>
#include <cstring>

#include "coordinator/folder/manifest.hpp"
#include "coordinator/record/assessor.hpp"
#include "coordinator/record/capture_store.hpp"
#include "support/json/json_fields.hpp"

namespace iop {
namespace {

/// The members of every line but those that hold one of the model's types.
struct other_members {
    std::string type;
    int format = 0;
    std::string name;
    std::string text;
    std::string client;
    std::string method;
    std::int64_t at_ns = 0;
    std::int64_t offset_ns = 0;
    std::int64_t bound_ns = 0;
    std::size_t samples = 0;
    duration elapsed{};
    std::vector<std::string> captures;

    IOP_MEMBERS(other_members, type, format, name, text, client, method, at_ns, offset_ns, bound_ns, samples, elapsed,
                captures)
};

/// Times are added up, so a damaged one must not be near the end of its range.
void require_plausible(duration elapsed) {
    if (elapsed < 0s || elapsed > 24h * 366) throw input_error("elapsed: expected a time between 0 and a year");
}

/// Like `std::getline`, but it stops at the limit.
bool read_line(std::istream& record, std::string& line) {
    line.clear();
    std::array<char, 1U << 16U> piece;  // NOLINT(*-member-init): clearing it would cost more than reading a line
    while (line.size() <= max_record_line_size) {
        record.getline(piece.data(), piece.size());
        const auto count = static_cast<std::size_t>(record.gcount());
        line.append(piece.data(), record.good() ? count - 1 : count);
        if (record.bad()) throw input_error(std::strerror(errno));
        if (record.good() || record.eof()) return record.good() || !line.empty();
        record.clear();
    }
    throw input_error(fmt::format("the line is over {} MiB long", max_record_line_size >> 20U));
}

class record_reader {
  public:
    explicit record_reader(const judging_options& options) : options_(options) {}

    void take(const nlohmann::json& line) {
        const auto said = from_json_value<other_members>(line);
        if (!assessor_) return begin(line, said);
        if (has_ended_ || said.type == "run") throw input_error("a record holds one run, and nothing after its end");
        // A later version may add other types.
        if (said.type == "case") {
            run_.cases.push_back(from_json_value<case_recipe>(line));
        } else if (said.type == "played") {
            auto played = from_json_value<played_case>(line);
            validate(played.subject);
            played_[{played.position, played.parameters}] = std::move(played.subject);
        } else if (said.type == "client") {
            assessor_->add_client(from_json_value<client_info>(line));
        } else if (said.type == "clock") {
            assessor_->add_clock(
                said.client, {clock_time(said.at_ns), clock_time(said.offset_ns), clock_time(said.bound_ns),
                              said.method == method_name(clock_method::udp) ? clock_method::udp : clock_method::broker,
                              said.samples});
        } else if (said.type == "result" || said.type == "diagnosis") {
            take_trial(*assessor_, from_json_value<trial>(line), said);
        } else if (said.type == "cure") {
            const auto cured = from_json_value<cured_case>(line);
            validate(cured.subject);
            assessor_->add_cure(from_json_value<trial>(line), cured);
        } else if (said.type == "warning") {
            assessor_->add_warning(said.text);
        } else if (said.type == "run_error") {
            assessor_->add_run_error(said.name, said.text);
        } else if (said.type == "end") {
            require_plausible(said.elapsed);
            assessor_->end(said.elapsed);
            has_ended_ = true;
        }
    }

    recorded_run finish() && {
        if (!assessor_) throw input_error("it holds no run");
        if (!has_ended_) {
            assessor_->add_run_error("unfinished", "the run was killed before its end, so results may be missing");
            assessor_->end(longest_trial_);
        }
        run_.summary = std::move(*assessor_).take_summary();
        return std::move(run_);
    }

  private:
    void begin(const nlohmann::json& line, const other_members& said) {
        if (said.type != "run") throw input_error("this is not a run record: it does not start with a run");
        if (said.format != record_format_version) {
            throw input_error(fmt::format("the record has format {}, and this version of iop reads format {}",
                                          said.format, record_format_version));
        }
        run_.header = from_json_value<run_header>(line);
        if (options_.known_issues) run_.header.known_issues = *options_.known_issues;
        run_.header.strict = run_.header.strict || options_.strict;
        if (options_.fail_on) run_.header.fail_on = options_.fail_on;
        assessor_.emplace(run_.header, run_.cases, options_.make_details);
    }

    void take_trial(assessor& target, const trial& finished, const other_members& said) {
        const auto& captures = said.captures;
        if (finished.position >= run_.cases.size()) throw input_error("the result names a case that is not recorded");
        if (!std::ranges::all_of(captures, is_capture_name)) throw input_error("captures: expected files in captures/");
        require_plausible(finished.elapsed);
        // The first release recorded definitions alone.
        const auto played = played_.find({finished.position, finished.parameters});
        const auto subject =
            played != played_.end() ? played->second : run_.cases[finished.position].make(finished.parameters);
        if (said.type == "diagnosis") return target.add_diagnosis(subject, finished, captures);
        auto judged = target.result_of(subject, finished);
        if (subject.name == options_.kept_case)
            run_.played[{finished.position, judged.sender, judged.receiver}] = subject;
        judged.captures = captures;
        target.add_result(std::move(judged));
        longest_trial_ = std::max(longest_trial_, finished.elapsed);
    }

    const judging_options& options_;
    recorded_run run_;
    std::optional<assessor> assessor_;
    std::map<play_key, test_case> played_;
    /// All that an unfinished record tells of the run's length.
    duration longest_trial_{};
    bool has_ended_ = false;
};

}  // namespace

recorded_run judge_record(std::istream& record, const std::string& name, const judging_options& options) {
    record_reader reader(options);
    std::size_t number = 1;
    try {
        for (std::string line; read_line(record, line); ++number) {
            const bool is_torn = record.eof() && number > 1 && !nlohmann::json::accept(line);
            if (!is_torn && !trim(line).empty()) reader.take(parse_json(line));
        }
        return std::move(reader).finish();
    } catch (const input_error& cause) {
        throw input_error(fmt::format("{}:{}: {}", name, number, cause.what()));
    }
}

recorded_run judge_record(const std::filesystem::path& place, const judging_options& options) {
    std::error_code ignored;
    const auto file = std::filesystem::is_directory(place, ignored) ? manifest(place).path_of(record_name) : place;
    std::ifstream record(file, std::ios::binary);
    if (!record) {
        throw input_error(
            fmt::format("cannot read {}: {}. Name the results folder of a run", file.string(), std::strerror(errno)));
    }
    return judge_record(record, file.string(), options);
}

}  // namespace iop
