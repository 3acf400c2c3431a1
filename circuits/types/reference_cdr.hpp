#pragma once

#include <string_view>

#include "circuits/types/type_model.hpp"

/// Reads a sample as section 7.4 of XTypes 1.3 encodes it, with no DDS library.
namespace iop {

/// `xcdr1` or `xcdr2`, by the encapsulation header. Empty for any other.
std::string encoding_of(std::string_view payload);

struct cdr_reading {
    /// The members up to any trouble, as a driver reports them.
    std::string values;
    /// Where and how the bytes break the encoding. Empty if they do not.
    std::string defect;
    /// False if it met a construct that libraries encode in several ways, so that nothing follows from the rest.
    bool is_certain = true;
};

struct cdr_options {
    bool is_key = false;
    /// What the writer's compiler has made of a type with no annotation.
    extensibility_kind unstated = extensibility_kind::final_;
};

/// `payload` starts with its encapsulation header, and may hold anything.
cdr_reading read_cdr(const own_type& type, std::string_view payload, cdr_options options = {});

}  // namespace iop
