#include "coordinator/reports/wording.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {

std::string one_line(std::string_view text, std::size_t limit) {
    const auto continues_character = [](char byte) { return (static_cast<unsigned char>(byte) & 0xc0U) == 0x80; };
    auto line = printable(trim(text));
    std::ranges::replace_if(
        line, [](char c) { return c == '\n' || c == '\t'; }, ' ');
    if (line.size() <= limit) return line;
    while (limit > 0 && continues_character(line[limit])) --limit;
    return line.substr(0, limit) + "...";
}

std::string wrapped(std::string_view text) {
    constexpr std::size_t width = 116;
    std::string lines;
    while (text.size() > width && text.rfind(' ', width) != std::string_view::npos) {
        const auto end = text.rfind(' ', width);
        lines.append(text.substr(0, end)).append("\n  ");
        text.remove_prefix(end + 1);
    }
    return lines.append(text) + "\n";
}

std::string seconds_text(duration elapsed) {
    const auto rounded = std::chrono::round<std::chrono::milliseconds>(std::max(elapsed, duration{}));
    return fmt::format("{}.{:03}", rounded / 1s, (rounded % 1s).count());
}

std::string outcome_label(outcome_kind outcome) {
    auto label = name_of(outcome);
    for (char& c : label) {
        if (c >= 'a' && c <= 'z') c = static_cast<char>(c - 'a' + 'A');
    }
    return label;
}

std::string pair_text(const result& subject) {
    if (subject.sender.empty() && subject.receiver.empty()) return {};
    return one_line(subject.sender) + " -> " + one_line(subject.receiver);
}

std::string case_name(const result& subject) { return one_line(subject.name); }

std::string client_text(const run_summary& run, const std::string& name) {
    const auto* client = client_named(run, name);
    if (client == nullptr || client->implementation.empty()) return one_line(name);
    const auto library = one_line(client->implementation + " " + client->version);
    return client->implementation == name ? library : fmt::format("{} ({})", one_line(name), library);
}

std::string count_of(std::size_t count, std::string_view noun) {
    return counted(static_cast<std::int64_t>(count), noun);
}

std::string some_names(const result_list& results, std::string (*name_of)(const result&)) {
    constexpr std::size_t most_names = 4;
    const auto groups = grouped(results, name_of);
    std::vector<std::string> names;
    for (const auto& group : groups) {
        if (names.size() == most_names)
            return fmt::format("{} and {} more", join(names, ", "), groups.size() - most_names);
        names.push_back(name_of(*group.front()));
    }
    return join(names, ", ");
}

std::string totals_text(const run_summary& run, const tally& counts, bool strict) {
    auto totals = fmt::format("{} in {}s", count_of(counts.total(), "result"), seconds_text(run.elapsed));
    if (!run.network.empty()) totals += " under --network " + one_line(run.network);
    if (run.stock) totals += " with --stock";
    if (run.secure) totals += " with --secure";
    if (counts.total() > 0) totals += ": " + counts.describe();
    if (const auto flaky = std::ranges::count(run.results, true, &result::is_flaky); flaky > 0)
        totals += fmt::format(" ({} flaky)", flaky);
    if (counts.fails_run(strict) && !counts.fails_run(false)) totals += ", which fails with --strict";
    return totals;
}

std::string painted(const std::string& text, outcome_kind outcome, bool colour) {
    constexpr auto green = "32";
    constexpr auto bold_red = "1;31";
    constexpr auto yellow = "33";
    if (!colour) return text;
    const bool bad = outcome == outcome_kind::fail || outcome == outcome_kind::error;
    return fmt::format("\x1b[{}m{}\x1b[0m", outcome == outcome_kind::pass ? green : bad ? bold_red : yellow, text);
}

std::string aligned(const labelled_lines& lines) {
    std::size_t width = 0;
    for (const auto& [label, value] : lines) width = std::max(width, one_line(label).size());
    std::string text;
    for (const auto& [label, value] : lines) {
        text += fmt::format("  {:{}}  ", one_line(label), width);
        for (const char c : printable(trim(value))) {
            text += c;
            if (c == '\n') text.append(width + 4, ' ');
        }
        text += '\n';
    }
    return text;
}

}  // namespace iop
