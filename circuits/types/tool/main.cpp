// Usage: iop_bind OUTPUT IDL_FILE...
// Writes the binding of the built-in types while the drivers are built, as a driver does for users' types in a run. An
// OUTPUT that ends in .cpp gets their model instead.
#include <fstream>
#include <iostream>

#include "circuits/types/binding_printer.hpp"
#include "circuits/types/reading/type_library.hpp"
#include "support/json/json_fields.hpp"

int main(int argc, char** argv) try {
    if (argc < 3) throw iop::input_error("usage: iop_bind OUTPUT IDL_FILE...");
    const auto library = iop::read_types({.paths = {argv + 2, argv + argc}});
    if (!library.mistakes().empty()) throw iop::input_error(library.mistakes().front());
    const auto topics = library.topic_types();
    iop::own_type all;
    for (const auto& each : topics) all.merge(library.type_named(each));
    // `name` and `number` hold a sample's key and number, and are not among its values.
    const auto text = std::string_view(argv[1]).ends_with(".cpp")
                          ? "namespace iop { const char* built_in_model_text() { return R\"json(" +
                                iop::to_json_text(all) + ")json\"; } }\n"
                          : iop::print_binding(all, topics, {"name", "number"});
    if (!(std::ofstream(argv[1]) << text << std::flush)) throw iop::input_error("cannot write the binding");
    return 0;
} catch (const std::exception& cause) {
    std::cerr << "iop_bind: " << cause.what() << '\n';
    return 1;
}
