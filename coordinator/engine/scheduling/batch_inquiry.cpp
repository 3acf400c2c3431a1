#include "coordinator/engine/scheduling/batch_inquiry.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace iop {

std::optional<fault> batch_inquiry::fault_to_trace(const trial& batch) {
    const auto& faults = batch.observed.faults;
    if (faults.empty() || std::ranges::count(faults, fault_kind::error, &fault::kind) > 0 || find_host_cause(batch))
        return std::nullopt;
    const auto grave =
        std::ranges::find_if(faults, [](const fault& each) { return each.kind != fault_kind::declined; });
    return grave == faults.end() ? faults.front() : *grave;
}

batch_inquiry::batch_inquiry(fault struck, std::string batch, std::size_t cases)
    : struck_(std::move(struck)), batch_(std::move(batch)), cases_(cases) {}

std::optional<std::string> batch_inquiry::settle(const std::vector<fault>& faults) {
    has_recurred_ = has_recurred_ || std::ranges::count(faults, struck_.kind, &fault::kind) > 0;
    if (++settled_ < cases_ || has_recurred_ || struck_.kind == fault_kind::declined) return std::nullopt;
    return fmt::format("a driver {} in the batch of {}, and in none of its parts when they ran again: {}",
                       name_of(struck_.kind), batch_, struck_.text);
}

}  // namespace iop
