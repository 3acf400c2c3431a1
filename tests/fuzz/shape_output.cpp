#include "client/drivers/shapemain/output_line.hpp"
#include "tests/fuzz/targets.hpp"

namespace iop::fuzz {

/// The bytes are one line that a `shape_main` program printed.
void shape_output_target(std::string_view bytes) {
    const auto lines = shapemain::separate_lines(bytes);
    promise(lines[0].size() + lines[1].size() == bytes.size(), "separating lines loses nothing");
    for (const auto line : lines) shapemain::read_output_line(line);
}

}  // namespace iop::fuzz
