#pragma once

#include "circuits/model/test_case.hpp"

/// What the expectations about samples share.
namespace iop {

/// The numbers of the samples that one reader took, in order.
struct reader_history {
    std::string reader;
    /// Whose samples these are, or empty for anybody's.
    std::string writer;
    std::vector<std::int64_t> numbers;
};

reader_history history_of(const expected::of_samples& promise, const history& observed, const std::string& key = "");

/// Holds if `taken` has at least `count` samples.
findings check_received(const reader_history& taken, std::int64_t count);

/// Holds if `taken` has at least `count` samples, each with a higher number than the one before. Gaps are allowed.
findings check_increasing(const reader_history& taken, std::int64_t count);

/// Holds if, from its first sample on, `taken` has `count` samples with no gap, repeat or change of order.
findings check_lossless(const reader_history& taken, std::int64_t count);

/// Inconclusive if the promise is about one writer's samples, and the reader took one that two writers could have sent.
findings check_traceable(const expected::of_samples& promise, const test_case& subject, const history& observed);

/// Whether the role is played by a client that reports only a MESSAGE_COUNT.
bool reports_only_a_count(const std::string& role, const history& observed);

/// "reader takes 5 samples from writer".
std::string takes(const expected::of_samples& promise);

}  // namespace iop
