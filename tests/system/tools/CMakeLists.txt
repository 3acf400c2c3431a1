iop_program(print_rtps SOURCES print_rtps.cpp USES iop_wire)
target_compile_options(print_rtps PRIVATE -O0)
set_target_properties(print_rtps PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
