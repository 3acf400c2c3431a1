#pragma once

#include "circuits/language/xml/element.hpp"
#include "circuits/model/test_case.hpp"
#include "circuits/types/reading/type_library.hpp"

namespace iop {

/// The `<case>` that reads back as `subject`, with nothing that is implicit or at its default.
element element_of(const test_case& subject);

/// A suite file. Throws `input_error` for a case with a control character, which XML cannot hold.
std::string print_suite(const std::string& name, const std::vector<test_case>& cases, const type_sources& types = {});

}  // namespace iop
