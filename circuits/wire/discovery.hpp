#pragma once

#include <map>
#include <string>

#include "circuits/wire/rtps.hpp"

namespace iop::rtps {

/// What discovery says of a writer or a reader.
struct endpoint_data {
    guid endpoint{};
    /// `topic`, `type_name`, `filter`, and each policy that is there, named and spelt as in a suite file.
    std::map<std::string, std::string> parameters;
    /// What in it is against the standard. Empty if nothing was found.
    std::string defect;
};

/// Unset unless `payload` describes an endpoint.
std::optional<endpoint_data> decode_endpoint(std::string_view payload);

/// As an observation carries it.
std::string text_of(const guid& id);

}  // namespace iop::rtps
