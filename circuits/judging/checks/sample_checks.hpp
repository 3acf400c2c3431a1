#pragma once

#include <functional>
#include "circuits/model/test_case.hpp"

/// What the expectations about samples share.
namespace iop {

/// The numbers of the samples that one reader took, in order.
struct reader_history {
    std::string reader;
    /// Whose samples these are, or empty for anybody's.
    std::string writer;
    std::vector<std::int64_t> numbers;
    /// When it took each.
    std::vector<duration> times;
};

reader_history history_of(const expected::of_samples& promise, const history& observed, const std::string& key = "");

/// The keys of the `instances` that are written for the promise. One empty key, for all samples, if there are none.
std::vector<std::string> instances_of(const expected::of_samples& promise, const test_case& subject);

/// What `check` finds in the samples of the first such instance that fails it.
findings check_instances(const expected::of_samples& promise, const test_case& subject, const history& observed,
                         const std::function<findings(const reader_history&)>& check);

/// Holds if no sample of the reader is known to have another length than its writer gives it.
findings check_lengths(const expected::of_samples& promise, const test_case& subject, const history& observed);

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
/// The same, and " of each instance" if the case has several.
std::string takes_of_each(const expected::of_samples& promise, const test_case& subject);

}  // namespace iop
