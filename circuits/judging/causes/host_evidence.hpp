#pragma once

#include <map>
#include <optional>
#include <string>

#include "circuits/model/evidence/host_report.hpp"

namespace iop {

struct trial;

/// What the hosts of one case did to it.
struct host_evidence {
    /// By the name of the client or by `coordinator_host`. A client's covers all its roles in the case.
    std::map<std::string, host_report> reports;
    /// By client: how far at least its system clock was ahead of the coordinator's. Negative is behind.
    std::map<std::string, duration> clock_leads;

    [[nodiscard]] bool empty() const { return reports.empty() && clock_leads.empty(); }

    IOP_MEMBERS(host_evidence, reports, clock_leads)
};

/// "the host of 'name'", or "the host of the coordinator".
std::string host_of(const std::string& name);

/// For people: what each host reported, by its name. One with nothing to tell is left out.
std::map<std::string, std::string> describe(const host_evidence& evidence);

/// What a host or the broker did that explains why a trial went wrong, if anything, as far as that can be said without
/// its case. Nothing explains a trial in which a driver crashed by itself.
std::optional<std::string> find_host_cause(const trial& finished);

}  // namespace iop
