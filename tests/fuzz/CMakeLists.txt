# A target has a function in targets.hpp and a folder in inputs/, which holds its seeds and its findings.
set(targets control_message driver_answer driver_request idl record ros_interface rtps shape_output suite)

set(sources control_message.cpp driver_answer.cpp driver_request.cpp own_types.cpp record.cpp rtps.cpp
            shape_output.cpp suite.cpp)
iop_library(iop_fuzz_targets SOURCES ${sources} USES iop_client iop_coordinator iop_reports iop_shapemain)
target_compile_options(iop_fuzz_targets PRIVATE -O0)
iop_unit_tests(kept_inputs_tests SOURCES kept_inputs_test.cpp USES iop_fuzz_targets)

if(NOT IOP_SANITIZER STREQUAL "address")
  return()
endif()

iop_library(iop_text_mutator SOURCES text_mutator.cpp)
add_custom_target(fuzzers)
foreach(target IN LISTS targets)
  iop_program(fuzz_${target} SOURCES fuzzer_main.cpp USES iop_fuzz_targets)
  target_compile_definitions(fuzz_${target} PRIVATE IOP_FUZZ_TARGET=${target}_target)
  target_link_options(fuzz_${target} PRIVATE -fsanitize=fuzzer)
  if(NOT target MATCHES "control_message|rtps")
    target_link_libraries(fuzz_${target} PRIVATE $<TARGET_OBJECTS:iop_text_mutator> iop_text_mutator)
  endif()
  set_target_properties(fuzz_${target} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/fuzz)
  add_dependencies(fuzzers fuzz_${target})
endforeach()
