#include "circuits/model/test_case.hpp"

#include <algorithm>

namespace iop {

void test_case::add_flaw(const source_place& where, const std::string& cause) {
    constexpr std::size_t most_flaws = 5;
    if (flaws.size() == most_flaws) return;
    auto flaw = printable((where.file ? where : place).before(cause));
    if (std::ranges::count(flaws, flaw) == 0) flaws.push_back(std::move(flaw));
}

const endpoint& test_case::endpoint_named(const std::string& id) const {
    for (const auto& each : endpoints) {
        if (each.spec.id == id) return each;
    }
    std::vector<std::string> ids;
    for (const auto& each : endpoints) {
        if (!each.is_witness) ids.push_back(each.spec.id);
    }
    throw input_error(unknown_name("writer or reader", id, ids));
}

std::int64_t test_case::figure(header_meaning meaning) const {
    std::int64_t result = 0;
    for (const auto& each : endpoints) {
        if (meaning == header_meaning::readers && !each.is_writer()) ++result;
        if (meaning == header_meaning::bytes) result = std::max(result, each.spec.bytes);
    }
    for (const auto& each : expectations) {
        if (meaning == header_meaning::messages) result = std::max(result, each.count);
    }
    return result;
}

std::int64_t test_case::count_expected(expectation_kind kind, const std::string& id) const {
    return std::ranges::count_if(expectations, [&](const expectation& each) {
        return each.kind == kind && (each.writer == id || each.reader == id);
    });
}

}  // namespace iop
