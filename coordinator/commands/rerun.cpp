#include "coordinator/commands/rerun.hpp"

#include <algorithm>

#include "coordinator/record/tally.hpp"

namespace iop {
namespace {

std::vector<std::string> suite_arguments_of(const recorded_run& earlier) {
    std::vector<std::string> arguments;
    for (const auto& each : earlier.cases) {
        const auto own = earlier.header.suite_arguments.find(each.suite);
        const auto& argument = own == earlier.header.suite_arguments.end() ? each.suite : own->second;
        if (arguments.empty() || arguments.back() != argument) arguments.push_back(argument);
    }
    return arguments;
}

bool is_selected(const std::vector<std::string>& globs, const std::string& client) {
    return globs.empty() || client.empty() || matches_any(globs, client);
}

}  // namespace

std::optional<catalogue> select_failures(const recorded_run& earlier, run_options& options) {
    const bool strict = options.strict || earlier.summary.strict;
    const auto failures =
        having(in_report_order(earlier.summary), [&](outcome_kind outcome) { return fails_run(outcome, strict); });
    if (failures.empty()) return std::nullopt;

    auto& engine = options.engine;
    options.strict = strict;
    engine.stock = engine.stock || earlier.header.stock;
    engine.secure = engine.secure || earlier.header.secure;
    if (earlier.header.pairs == pairs_kind::libraries) engine.pairs = pairs_kind::libraries;
    if (engine.network.empty()) engine.network = earlier.header.network;
    if (options.wanted.suites.empty()) {
        options.wanted.suites = suite_arguments_of(earlier);
        if (options.wanted.own == own_selection{}) options.wanted.own = earlier.header.own;
        auto parameters = earlier.header.parameters;
        engine.parameters.merge(parameters);
        apply_run_parameters(options);
    }
    auto selected = load_catalogue(options.wanted);

    std::multimap<std::pair<std::string, std::string>, const result*> by_case;
    for (const auto* each : failures) {
        if (is_selected(engine.senders, each->sender) && is_selected(engine.receivers, each->receiver))
            by_case.emplace(std::pair(each->suite, each->name), each);
    }
    std::set<std::string> clients(engine.required.begin(), engine.required.end());
    for (auto& each : selected.suites) {
        std::erase_if(each.cases, [&](const case_recipe& source) {
            return !by_case.contains({source.suite, source.name});
        });
        for (const auto& source : each.cases) {
            for (auto [next, end] = by_case.equal_range({source.suite, source.name}); next != end; ++next) {
                const auto& failed = *next->second;
                engine.only.insert({failed.suite, failed.name, failed.sender, failed.receiver});
                if (!failed.sender.empty() && engine.pairs != pairs_kind::libraries)
                    clients.insert({failed.sender, failed.receiver});
            }
        }
    }
    engine.required.assign(clients.begin(), clients.end());
    if (engine.only.empty()) {
        throw input_error("--rerun-failed: none of the selected cases failed, but the run did: " +
                          failures.front()->judged.reason);
    }
    return selected;
}

}  // namespace iop
