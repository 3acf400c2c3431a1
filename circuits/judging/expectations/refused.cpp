#include "circuits/model/test_case.hpp"

namespace iop::expected {

/// The library would not create the entity, although it had created its participant.
findings refused::check(const test_case& /*subject*/, const history& observed) const {
    if (observed.total(entity, event_kind::created) > 0)
        return {{entity + ".not-refused", "the library created " + entity + ", which it must refuse"}};
    if (observed.total(entity, event_kind::refused) > 0) return {};
    return no_evidence(entity, "the library was never asked to create " + entity);
}

std::string refused::wording(const test_case& /*subject*/) const { return "the library refuses to create " + entity; }

}  // namespace iop::expected
