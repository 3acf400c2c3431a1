iop_program(print_rtps SOURCES print_rtps.cpp USES iop_wire)
target_compile_options(print_rtps PRIVATE -O0)
set_target_properties(print_rtps PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)

# Only scripts/benchmark builds these.
iop_program(throttle SOURCES throttle.cpp)
set_target_properties(throttle PROPERTIES EXCLUDE_FROM_ALL ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
if(TARGET iop_fastdds_types)
  set(driver ${PROJECT_SOURCE_DIR}/client/drivers/fastdds)
  iop_program(bare_fastdds SOURCES bare_fastdds.cpp ${driver}/errors.cpp ${driver}/settings.cpp ${driver}/transports.cpp
                           USES iop_driver iop_fastdds_types)
  target_compile_options(bare_fastdds PRIVATE -O2 -Wno-unused-variable)
  set_target_properties(bare_fastdds PROPERTIES EXCLUDE_FROM_ALL ON RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
endif()
