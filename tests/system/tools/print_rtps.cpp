// Usage: print_rtps FILE
// Prints a line of JSON for each frame of a capture: what our decoder reads, under the names of tshark's fields.
#include <fmt/format.h>

#include <fmt/ranges.h>
#include <fstream>
#include <iostream>
#include <nlohmann/json.hpp>

#include "circuits/wire/capture.hpp"
#include "circuits/wire/discovery.hpp"

namespace {

using iop::rtps::kind;

void add_fields(const iop::rtps::submessage& part, nlohmann::json& fields) {
    fields["rtps.sm.id"].push_back(static_cast<int>(part.id));
    if (part.writer == iop::rtps::guid{}) return;
    fields["rtps.sm.wrEntityId"].push_back(std::stoul(text_of(part.writer).substr(24), nullptr, 16));
    fields["rtps.sm.seqNumber"].push_back(part.sequence);
    if (part.id == kind::heartbeat) fields["rtps.sm.seqNumber"].push_back(part.last);
    if (part.status != 0) fields["rtps.param.status_info"].push_back(part.status);
    if (!part.key_hash.empty())
        fields["rtps.guid"].push_back(fmt::format(
            "{:02x}", fmt::join(std::vector<std::uint8_t>(part.key_hash.begin(), part.key_hash.end()), "")));
    if (part.id == kind::data_frag) {
        fields["rtps.data_frag.number"].push_back(part.first_fragment);
        fields["rtps.data_frag.num_fragments"].push_back(part.fragments);
        fields["rtps.data_frag.size"].push_back(part.fragment_size);
        fields["rtps.data_frag.sample_size"].push_back(part.sample_size);
    }
    if (const auto said = part.writer.is_of_discovery() ? iop::rtps::decode_endpoint(part.payload) : std::nullopt) {
        fields["rtps.param.topicName"].push_back(said->parameters.at("topic"));
        fields["rtps.param.typeName"].push_back(said->parameters.at("type_name"));
    }
}

}  // namespace

int main(int argc, char** argv) try {
    std::ifstream file(argv[argc - 1], std::ios::binary);
    for (const auto& each : iop::read_pcap({std::istreambuf_iterator(file), {}})) {
        auto fields = nlohmann::json::object();
        for (const auto& part : iop::rtps::decode(each.bytes)) add_fields(part, fields);
        std::cout << fields << '\n';
    }
    return 0;
} catch (const std::exception& cause) {
    std::cerr << cause.what() << '\n';
    return 1;
}
