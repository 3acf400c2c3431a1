#pragma once

#include <algorithm>

#include "circuits/model/client_info.hpp"

namespace iop {

/// What the Fast DDS and Cyclone drivers of the first release lack without saying so. Their libraries are not to blame
/// for the cases that need it. Every later driver of ours says which history it cannot replay.
inline string_map unstated_lacks(const client_info& client) {
    const auto is_about_replay = [](const auto& lack) { return lack.first.find(".replay=") != std::string::npos; };
    const bool is_ours = client.implementation == "fastdds" || client.implementation == "cyclone";
    if (!is_ours || std::ranges::any_of(client.lacks, is_about_replay)) return {};

    string_map lacks{{client.implementation == "cyclone" ? "*.replay=*" : "writer.replay=after_its_end",
                      "the driver is too old to give a topic TRANSIENT durability"}};
    for (const std::string type : {"Integers", "ByteIntegers", "Reals", "WideLetter", "WideReal", "Collections",
                                   "Structures", "Alternatives", "Int32Keyed", "Int64Keyed"}) {
        lacks["*.type=" + type + " *"] = "the driver is too old to have the type " + type;
    }
    return lacks;
}

}  // namespace iop
