#pragma once

#include <optional>
#include <string>

#include "support/text/described.hpp"

namespace iop {

/// TYPE_CONSISTENCY_ENFORCEMENT's kind. A reader that is `unannounced` leaves the whole policy out of discovery.
IOP_ENUM(consistency_kind, auto_, allow, disallow, unannounced)

/// How an entity presents its type, and how strict a reader is about its writers' types. Each member is an attribute
/// of `<writer>` and `<reader>`, and a need when it is not at its default. What is unset is left to the driver.
struct type_settings {
    /// The name under which the type is registered. Empty for its own.
    std::string type_name;
    /// Whether discovery carries a description of the type.
    std::optional<bool> type_information;
    /// False forbids the driver to work around what its library does with the type.
    bool workarounds = true;
    consistency_kind consistency = consistency_kind::auto_;
    std::optional<bool> ignore_sequence_bounds;
    std::optional<bool> ignore_string_bounds;
    std::optional<bool> ignore_member_names;
    std::optional<bool> ignore_enum_literal_names;
    std::optional<bool> prevent_type_widening;
    std::optional<bool> force_type_validation;

    bool operator==(const type_settings&) const = default;

    /// Whether any part of TYPE_CONSISTENCY_ENFORCEMENT has a value.
    [[nodiscard]] bool sets_consistency() const {
        const auto is_unannounced = consistency == consistency_kind::unannounced;
        return *this != type_settings{type_name, type_information, workarounds,
                                      is_unannounced ? consistency : consistency_kind::auto_};
    }

    IOP_MEMBERS(type_settings, type_name, type_information, workarounds, consistency, ignore_sequence_bounds,
                ignore_string_bounds, ignore_member_names, ignore_enum_literal_names, prevent_type_widening,
                force_type_validation)
};

}  // namespace iop
