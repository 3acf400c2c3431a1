#pragma once

#include "support/text/described.hpp"

namespace iop {

/// What a driver does with its library beyond the standard's QoS. Each member is an attribute of `<writer>` and
/// `<reader>`, and a need when it is set. The first two hold for the entity's whole participant.
struct vendor_settings {
    /// No tuning and no workaround: the library as a new application has it, but kept to the network that it was given.
    bool stock = false;
    /// The library sends the key hash with every change, where that is its choice.
    bool key_hashes = false;
    /// A reader takes each sample into a new buffer.
    bool fresh_samples = false;

    bool operator==(const vendor_settings&) const = default;

    IOP_MEMBERS(vendor_settings, stock, key_hashes, fresh_samples)
};

}  // namespace iop
