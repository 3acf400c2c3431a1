#include "circuits/generated/own_type_cases.hpp"
#include "circuits/planning/plan.hpp"
#include "circuits/types/binding_printer.hpp"
#include "circuits/types/idl_printer.hpp"
#include "circuits/types/reading/idl_reader.hpp"
#include "circuits/types/reading/ros_reader.hpp"
#include "tests/fuzz/targets.hpp"

namespace iop::fuzz {
namespace {

/// A type that was read must give code, and cases whose roles clients accept.
void use_a_type_of(const type_library& library) {
    const auto names = library.topic_types();
    if (names.empty()) return;
    own_type type;
    try {
        type = library.type_named(names.back());
    } catch (const input_error&) {
        return;
    }
    const auto idl = print_idl(type);
    print_binding(type, {type.name});
    // Cases take far longer than all else, and most inputs give a type that has been seen.
    static std::set<std::size_t> seen;
    if (!seen.insert(std::hash<std::string>{}(idl)).second) return;
    for (const auto& cases :
         {value_cases(type, nullptr, ""), key_cases(type), {evolution_case(type, type, "same", nullptr)}}) {
        for (const auto& subject : cases) {
            promise(subject.flaws.empty(), subject.flaws.empty() ? "" : subject.flaws.front().c_str());
            for (const auto& each : plan_circuit(subject, {.circuit = "run-1"}).roles) validate(each.script);
        }
    }
}

void read_with(auto read) {
    type_library library;
    try {
        read(library);
    } catch (const input_error&) {
        return;
    }
    use_a_type_of(library);
}

}  // namespace

void idl_target(std::string_view bytes) {
    // That would read other files.
    if (bytes.find("include") != std::string_view::npos || bytes.find('\0') != std::string_view::npos) return;
    read_with([&](type_library& library) { read_idl("input.idl", std::string(bytes), {}, library); });
}

void ros_interface_target(std::string_view bytes) {
    for (const std::string kind : {"msg", "srv", "action"}) {
        const auto file = std::filesystem::path("/nonexistent/pkg") / kind / ("Input." + kind);
        read_with([&](type_library& library) { ros_reader(library, {}, {}).read(file, std::string(bytes), true); });
    }
}

}  // namespace iop::fuzz
