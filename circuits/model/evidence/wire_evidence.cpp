#include "circuits/model/evidence/wire_evidence.hpp"

#include "circuits/model/step.hpp"

namespace iop {

std::vector<const wire_sample*> wire_evidence::samples_of(const std::string& writer) const {
    std::vector<const wire_sample*> found;
    for (const auto& each : samples) {
        if (each.writer == writer && each.status == 0 && each.number != primer_number) found.push_back(&each);
    }
    return found;
}

std::vector<const wire_announcement*> wire_evidence::announcements_of(const std::string& entity) const {
    std::vector<const wire_announcement*> found;
    for (const auto& each : announcements) {
        if (each.entity == entity) found.push_back(&each);
    }
    return found;
}

}  // namespace iop
