#pragma once

#include <array>
#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "circuits/model/evidence/reading.hpp"

namespace iop {

struct test_case;
struct history;

/// What the processes of one side have used, the warm-up included.
struct end_usage {
    /// For each sample that the side wrote or took.
    double processor_us = 0;
    /// Of the largest of them.
    double peak_megabytes = 0;
};

/// What a benchmark or a load measured. Warm-up is not in it, except in `lost` and `jumps`.
struct figures {
    /// Empty for a load.
    std::string datatype;
    std::int64_t sample_bytes = 0;
    reading total;
    std::vector<reading> intervals;
    /// Percent and microseconds. Empty where no sample told its time.
    std::vector<std::pair<double, double>> percentiles;
    /// A one-way latency may be off by this much. Unset when a clock was not measured.
    std::optional<double> clock_error_us;
    bool is_round_trip = false;
    std::vector<std::pair<std::string, std::string>> topology;
    /// By side. Unset where a driver does not tell.
    std::array<std::optional<end_usage>, 2> usage;
    /// Set where loss is no failure.
    std::optional<double> lost_percent;
    /// From the creation of the first endpoint to the last match.
    std::optional<duration> discovery;

    [[nodiscard]] double latency_us(double percent) const;
};

/// One number by which pairs and runs are compared.
struct figure {
    std::string name;
    double value = 0;
    bool is_higher_better = false;
    /// A rate or a latency of samples.
    bool is_speed = false;
};

/// The one that its case is about comes first.
std::vector<figure> headline_figures(const figures& measured);

double samples_per_second(const reading& measured);
double gigabits_per_second(const reading& measured, std::int64_t sample_bytes);

/// Nothing unless the case measures and got as far as an interval. Throws `input_error` for a malformed histogram.
std::optional<figures> figures_of(const test_case& subject, const history& observed);

/// "512.3 kS/s 4.20 Gb/s 0 lost 0 jumps back, p90 41.0 us (clock error 12.0 us)".
std::string describe(const reading& measured, std::int64_t sample_bytes, const std::optional<double>& clock_error_us);
/// Labelled lines with all of the figures.
std::vector<std::pair<std::string, std::string>> describe(const figures& measured);

}  // namespace iop
