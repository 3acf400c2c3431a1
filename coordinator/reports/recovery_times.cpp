#include "coordinator/reports/recovery_times.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>

#include "coordinator/reports/wording.hpp"

namespace iop {

std::string measured_text(const timing& taken) {
    return taken.measured ? fmt::format("{} ms", *taken.measured / 1ms) : "never";
}

std::string timing_text(const timing& taken) {
    return fmt::format("{}: {}, of at most {}", one_line(taken.what), measured_text(taken),
                       format_duration(taken.bound));
}

text_table recovery_times(const result_list& results) {
    constexpr std::size_t most_pairs = 9;
    constexpr std::size_t leading_columns = 2;
    auto timed = results;
    std::erase_if(timed, [](const result* each) { return each->timings.empty(); });
    std::set<std::string> pairs;
    for (const auto* each : timed) pairs.insert(pair_text(*each));
    text_table rows{{"Case", "Bound"}};
    std::copy_n(pairs.begin(), std::min(pairs.size(), most_pairs), std::back_inserter(rows.front()));
    const auto heading = rows.front();

    for (const auto& of_case : grouped(
             timed, +[](const result& each) { return each.suite + " " + each.name; })) {
        const auto& first = *of_case.front();
        for (std::size_t index = 0; index < first.timings.size(); ++index) {
            auto& row = rows.emplace_back(heading.size(), "-");
            row[0] = case_name(first) + (first.timings.size() > 1 ? ": " + one_line(first.timings[index].what) : "");
            row[1] = format_duration(first.timings[index].bound);
            for (const auto* each : of_case) {
                const auto column = std::find(heading.begin() + leading_columns, heading.end(), pair_text(*each));
                if (column != heading.end() && index < each->timings.size())
                    row[column - heading.begin()] = measured_text(each->timings[index]);
            }
        }
    }
    return rows;
}

}  // namespace iop
