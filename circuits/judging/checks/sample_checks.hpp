#pragma once

#include "circuits/model/evidence/history.hpp"
#include "circuits/model/outcome.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

/// The numbers of the samples that one reader took, in order.
struct reader_history {
    std::string reader;
    /// Whose samples these are, or empty for anybody's.
    std::string writer;
    std::vector<std::int64_t> numbers;
};

reader_history history_of(const std::string& reader, const std::string& writer, const history& observed,
                          const std::string& key = "");

/// Holds if `taken` has at least `count` samples.
findings check_received(const reader_history& taken, std::int64_t count);

/// Holds if `taken` has at least `count` samples, each with a higher number than the one before. Gaps are allowed.
findings check_increasing(const reader_history& taken, std::int64_t count);

/// Holds if, from its first sample on, `taken` has `count` samples with no gap, repeat or change of order.
findings check_lossless(const reader_history& taken, std::int64_t count);

/// Holds if the first sample has the promised `number`, or one `above` the promised.
findings check_first(const reader_history& taken, const expectation& promise);

/// Holds if the last sample has the promised `number`.
findings check_last(const reader_history& taken, const expectation& promise);

/// Holds if the reader took just the promised `numbers`, in that order.
findings check_took(const expectation& promise, const history& observed);

/// Holds if the reader took every sample that the writer's library accepted since its mark, each once and in order.
findings check_complete(const expectation& promise, const history& observed);

/// "3-5, 9", cut short when long.
std::string describe_numbers(const std::vector<std::int64_t>& numbers);

/// Holds if the reader took `among_first` samples, and `count` of those came from the writer.
findings check_among_first(const expectation& promise, const history& observed);

/// Holds if the reader took `count` samples from the writer and none from the others, although they all wrote. With
/// `once_seen`, samples before the writer's first do not matter.
findings check_only(const expectation& promise, const test_case& subject, const history& observed);

/// Inconclusive if the promise is about one writer's samples, and the reader took one that two writers could have sent.
findings check_traceable(const expectation& promise, const test_case& subject, const history& observed);

/// Holds if every sample that a reader took is one that a writer on its topic wrote.
findings check_nothing_invented(const test_case& subject, const history& observed);

}  // namespace iop
