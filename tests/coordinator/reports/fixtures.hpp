#pragma once

#include <gmock/gmock.h>

#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>

#include "coordinator/record/result.hpp"

namespace iop {

/// A test with an empty folder of its own.
class in_folder : public testing::Test {
  protected:
    in_folder() {
        auto name = testing::TempDir() + "iop-reports-XXXXXX";
        if (mkdtemp(name.data()) == nullptr) throw std::runtime_error("cannot make " + name);
        folder = name;
    }
    ~in_folder() override { std::filesystem::remove_all(folder); }

    void write(const std::string& name, const std::string& text = {}) const {
        std::filesystem::create_directories((folder / name).parent_path());
        std::ofstream(folder / name) << text;
    }
    [[nodiscard]] std::string read(const std::string& name) const {
        return (std::ostringstream() << std::ifstream(folder / name).rdbuf()).str();
    }
    [[nodiscard]] bool has(const std::string& name) const { return std::filesystem::exists(folder / name); }

    std::filesystem::path folder;
};

inline result shapes_result(std::size_t position, outcome_kind outcome, const std::string& reason = {},
                            const std::string& sender = "fastdds", const std::string& receiver = "cyclone") {
    return {.suite = "shapes",
            .name = "Test_" + std::to_string(position),
            .sender = sender,
            .receiver = receiver,
            .position = position,
            .elapsed = 52ms,
            .judged = {.outcome = outcome, .reason = reason}};
}

/// A pass with a round for each of those rates.
inline result measured_result(const std::vector<std::int64_t>& rates, const std::string& sender = "fastdds") {
    auto made = shapes_result(0, outcome_kind::pass, "", sender);
    for (const auto rate : rates) {
        made.measured = std::make_shared<figures>(figures{.total = {.span = 1s, .samples = rate}});
        made.measured_repetitions.emplace_back(outcome_kind::pass, made.measured);
    }
    return made;
}

inline run_summary run_of(std::vector<result> results) {
    return {.run_id = "0123abcd",
            .started = "2026-01-31T12:00:00",
            .elapsed = 1500ms,
            .clients = {{.name = "fastdds", .implementation = "fastdds", .version = "2.9.1"},
                        {.name = "cyclone", .implementation = "cyclone", .version = "0.10.2"}},
            .results = std::move(results)};
}

}  // namespace iop
