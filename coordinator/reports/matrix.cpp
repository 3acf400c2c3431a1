#include "coordinator/reports/matrix.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

#include "coordinator/reports/markdown.hpp"
#include "coordinator/reports/wording.hpp"

namespace iop {
namespace {

constexpr std::size_t most_columns = 6;
constexpr std::size_t most_pairs_named = 20;
/// A wider matrix has letters for outcomes.
constexpr std::size_t widest_table = 110;
constexpr std::size_t column_gap = 3;

struct cell {
    std::string text;
    /// Unset for a heading.
    std::optional<outcome_kind> tone;
};
using table = std::vector<std::vector<cell>>;

struct suite_counts {
    std::map<std::string, tally> senders;
    std::map<std::string, tally> receivers;
    std::map<std::pair<std::string, std::string>, tally> pairs;
};

std::string in_letters(const tally& counts) {
    std::vector<std::string> parts;
    for (const auto outcome : all_outcomes) {
        if (counts[outcome] > 0) parts.push_back(fmt::format("{}{}", counts[outcome], outcome_label(outcome).front()));
    }
    return join(parts, " ");
}

template <class Key>
cell cell_for(const std::map<Key, tally>& tallies, const Key& key, bool strict, bool letters = false) {
    const auto found = tallies.find(key);
    if (found == tallies.end()) return {"-"};
    const auto& counts = found->second;
    const auto tone = counts.fails_run(strict)         ? outcome_kind::fail
                      : counts[outcome_kind::pass] > 0 ? outcome_kind::pass
                                                       : outcome_kind::unsupported;
    return {letters ? in_letters(counts) : counts.describe(), tone};
}

std::vector<std::size_t> column_widths(const table& rows) {
    return widths_of(rows, [](const cell& each) { return each.text.size() + column_gap; });
}

std::string render(const table& rows, bool colour) {
    const auto widths = column_widths(rows);
    std::string text;
    for (const auto& row : rows) {
        text += "  ";
        for (std::size_t i = 0; i < row.size(); ++i) {
            const auto& [content, tone] = row[i];
            text += tone ? painted(content, *tone, colour) : content;
            if (i + 1 < row.size()) text.append(widths[i] - content.size(), ' ');
        }
        text += '\n';
    }
    return text;
}

table pair_table(const suite_counts& counts, bool strict, bool letters) {
    table rows(1, {cell{"sender \\ receiver"}});
    for (const auto& receiver : counts.receivers) rows.front().push_back({receiver.first});
    for (const auto& sender : counts.senders) {
        auto& row = rows.emplace_back(1, cell{sender.first});
        for (const auto& receiver : counts.receivers) {
            row.push_back(cell_for(counts.pairs, {sender.first, receiver.first}, strict, letters));
        }
    }
    return rows;
}

std::string full_matrix(const suite_counts& counts, bool strict, bool colour) {
    const auto in_words = pair_table(counts, strict, false);
    const auto widths = column_widths(in_words);
    if (std::reduce(widths.begin(), widths.end()) <= widest_table) return render(in_words, colour);
    return render(pair_table(counts, strict, true), colour) +
           "  (P pass, F fail, E error, U unsupported, K known issue)\n";
}

std::string compact_matrix(const suite_counts& counts, bool strict, bool colour) {
    auto clients = counts.senders;
    clients.insert(counts.receivers.begin(), counts.receivers.end());
    table rows(1, {cell{"client"}, cell{"as sender"}, cell{"as receiver"}});
    for (const auto& [name, unused] : clients) {
        rows.push_back({{name}, cell_for(counts.senders, name, strict), cell_for(counts.receivers, name, strict)});
    }
    auto text = render(rows, colour);
    std::size_t failing = 0;
    for (const auto& [pair, outcomes] : counts.pairs) {
        if (!outcomes.fails_run(strict) || ++failing > most_pairs_named) continue;
        text += fmt::format("  {} -> {}: {}\n", pair.first, pair.second, outcomes.describe());
    }
    if (failing > most_pairs_named) text += fmt::format("  and {} more pairs that fail\n", failing - most_pairs_named);
    return text;
}

}  // namespace

std::string outcome_matrix(const result_list& suite, bool strict, bool colour) {
    suite_counts counts;
    for (const auto* member : suite) {
        if (member->sender.empty() && member->receiver.empty()) continue;
        const auto sender = one_line(member->sender);
        const auto receiver = one_line(member->receiver);
        counts.senders[sender].add(*member);
        counts.receivers[receiver].add(*member);
        counts.pairs[{sender, receiver}].add(*member);
    }
    if (counts.pairs.empty()) return {};
    return counts.receivers.size() > most_columns ? compact_matrix(counts, strict, colour)
                                                  : full_matrix(counts, strict, colour);
}

}  // namespace iop
