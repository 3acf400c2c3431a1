#pragma once

#include "circuits/language/xml/element.hpp"
#include "circuits/model/client_info.hpp"
#include "circuits/model/test_case.hpp"

namespace iop {

/// Adds up what a suite grows to, and stops its reading at a limit. A few lines can stand for gigabytes.
class suite_size {
  public:
    /// `parameters` must outlive it.
    explicit suite_size(const string_map& parameters) : parameters_(parameters) {}

    /// Both throw `input_error` with file and line. `alike` is how many more cases of that shape are sure to follow.
    void add(const element& source, std::size_t alike = 0);
    void add(const test_case& read);
    /// For the copy that each case has.
    void add_parameters(const element& definition);

  private:
    void measure(const element& source);
    void refuse_excess(const source_place& place, std::size_t nodes_to_come) const;

    const string_map& parameters_;
    std::size_t nodes_ = 0;
    std::size_t text_bytes_ = 0;
    std::size_t parts_ = 0;
    std::size_t numbers_ = 0;
};

}  // namespace iop
