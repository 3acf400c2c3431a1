#pragma once

#include "circuits/judging/trial.hpp"
#include "circuits/judging/wire/diagnosis.hpp"

/// What packets show without being decoded, which is all that they show under DDS Security.
namespace iop {

std::map<std::string, std::int64_t> find_markers(const test_case& subject, const std::vector<datagram>& packets);

std::vector<wire_handshake> find_handshakes(const std::vector<datagram>& packets);

/// How far the handshakes of a secure case got.
packet_remark describe_handshakes(const wire_evidence& wire);

}  // namespace iop
