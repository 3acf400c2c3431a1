#include <fmt/core.h>

#include <algorithm>

#include "circuits/judging/causes/causes.hpp"
#include "circuits/model/own_configuration.hpp"

namespace iop {

cause find_own_limits(const test_case& subject, const trial& finished, const std::vector<client_info>& clients) {
    for (const auto& writer : subject.endpoints) {
        const auto client = std::ranges::find(clients, finished.client_of(writer), &client_info::name);
        if (client == clients.end() || !client->settings.contains(configuration_setting)) continue;
        // A case that names this is about full writers.
        if (writer.spec.qos.max_blocking_time != qos_settings{}.max_blocking_time) continue;
        const auto failures = finished.observed.of(writer.spec.id, event_kind::write_failed);
        if (std::ranges::count(failures, "timeout", &observation::text) == 0) continue;
        return fmt::format(
            "a writer of '{}' was full under {}, and its write timed out as the standard allows. In a profile, raise "
            "its RESOURCE_LIMITS or max_blocking_time, or shorten its heartbeat period",
            client->name, client->settings.at(configuration_setting));
    }
    return std::nullopt;
}

}  // namespace iop
