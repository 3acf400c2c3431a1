#include "circuits/language/suite_size.hpp"

#include <fmt/core.h>

#include "circuits/language/expectation_reader.hpp"
#include "circuits/language/xml/placeholders.hpp"

namespace iop {
namespace {

constexpr std::size_t max_nodes = 2'000'000;
constexpr std::size_t max_text_bytes = 64U << 20U;
constexpr std::size_t max_parts = 1'000'000;
constexpr std::size_t max_numbers = 20'000'000;

}  // namespace

void suite_size::add(const element& source, std::size_t alike) {
    const auto before = nodes_;
    measure(source);
    refuse_excess(source.place, (nodes_ - before) * alike);
}

void suite_size::add(const test_case& read) {
    const auto promises = read.promises();
    parts_ += read.endpoints.size() + promises.size();
    for (const auto& each : read.script) parts_ += each.size();
    for (const auto& each : read.endpoints) text_bytes_ += each.spec.values.size();
    for (const auto* each : promises) {
        numbers_ += numbers_in(*each);
        text_bytes_ += text_bytes_in(*each);
    }
    refuse_excess(read.place, 0);
}

void suite_size::add_parameters(const element& definition) {
    nodes_ += parameters_.size();
    for (const auto& [name, value] : parameters_) text_bytes_ += name.size() + value.size();
    refuse_excess(definition.place, 0);
}

void suite_size::measure(const element& source) {
    nodes_ += 1 + source.attributes.size();
    text_bytes_ += source.name.size() + source.text.size();
    for (const auto& [name, value] : source.attributes) {
        text_bytes_ += name.size() + value.size();
        for_each_placeholder(value, [&](std::size_t, const std::string& parameter) {
            if (const auto found = parameters_.find(parameter); found != parameters_.end())
                text_bytes_ += found->second.size();
        });
    }
    for (const auto& child : source.children) measure(child);
}

void suite_size::refuse_excess(const source_place& place, std::size_t nodes_to_come) const {
    const auto require = [&](std::size_t amount, std::size_t most, std::string_view what) {
        if (amount <= most) return;
        element{.place = place}.fail(fmt::format(
            "with its variants, copies, defaults and parameters put in, a suite has at most {} {}; split it", most,
            what));
    };
    require(nodes_ + nodes_to_come, max_nodes, "elements and attributes");
    require(text_bytes_, max_text_bytes, "bytes of text");
    require(parts_, max_parts, "writers, readers, steps and expectations");
    require(numbers_, max_numbers, "numbers in <took>");
}

}  // namespace iop
