#include "circuits/judging/wire/diagnosis.hpp"
#include "circuits/judging/wire/read_wire.hpp"
#include "circuits/language/suite.hpp"
#include "client/link/impairer.hpp"
#include "tests/fuzz/targets.hpp"

namespace iop::fuzz {

/// The bytes are a pcap file, or else RTPS messages one after another.
void rtps_target(std::string_view bytes) {
    static const auto cases = read_suite(parse_xml(R"(<suite name="s" version="1"><case name="c">
          <variant name="ShapeType, Blob, MutableBase, Structures, Alternatives"/>
          <writer type="${variant}" lifespan="1s"/><reader type="${variant}"/>
          <steps><write count="2"/><dispose/></steps>
          <expect><matched/><took numbers="1-2"/><announced/><sent/></expect></case></suite>)",
                                                   "fuzz.xml"))
                                  .cases;
    trial finished;
    try {
        finished.packets = merge({{"sender", read_pcap(std::string(bytes))}});
    } catch (const input_error&) {
        for (auto rest = bytes; !rest.empty(); rest.remove_prefix(finished.packets.back().bytes.size()))
            finished.packets.push_back({.bytes = std::string(rest.substr(0, rest.find("RTPS", 1))),
                                        .sender = "sender",
                                        .readers = {"receiver", "sender"}});
    }
    link_counts counts;
    impairer link(counts);
    for (const auto& each : finished.packets) link.decide({{.loss = 0.1}}, each.bytes, 1, {});
    promise(counts.datagrams == std::ssize(finished.packets), "the link counts each datagram once");

    static const auto subjects = [] {
        std::vector<test_case> made;
        made.reserve(cases.size());
        for (const auto& each : cases) made.push_back(each.make({}));
        return made;
    }();
    finished.observed.observations = {
        {.entity = "writer", .event = event_kind::wrote, .details = seen::run{"BLUE", 1, 2}}};
    for (const auto& subject : subjects) {
        finished.observed.wire = read_wire(subject, finished);
        for (const auto* code : {"reader.no-match", "reader.no-samples", "reader.wrong-values", "reader.no-disposed"})
            promise(!diagnose(subject, finished.observed, {{code}}).empty(), "a diagnosis says something");
    }
}

}  // namespace iop::fuzz
