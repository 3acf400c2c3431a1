iop_program(toy_dds SOURCES *.cpp USES iop_driver)
target_compile_options(toy_dds PRIVATE -O0)
set_target_properties(toy_dds PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
