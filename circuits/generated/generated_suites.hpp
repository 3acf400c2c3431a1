#pragma once

#include "circuits/language/suite.hpp"

// The built-in suites that are too large to write down.
namespace iop {

/// `matrix`: every combination of the main request-versus-offered policies, and the others pairwise.
suite qos_matrix_suite();

/// `amqp-matrix`: every combination of the parameters in Appendix C of the Qpid specification.
suite amqp_matrix_suite();

inline const std::map<std::string, suite (*)()>& generated_suites() {
    static const std::map<std::string, suite (*)()> makers{{"matrix", qos_matrix_suite},
                                                           {"amqp-matrix", amqp_matrix_suite}};
    return makers;
}

}  // namespace iop
