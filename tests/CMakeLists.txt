find_package(GTest REQUIRED)

add_custom_target(unit_tests)

# iop_unit_tests(NAME SOURCES ... USES ...)
function(iop_unit_tests name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  iop_program(${name} SOURCES ${ARG_SOURCES} USES ${ARG_USES} GTest::gmock_main)
  set_target_properties(${name} PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
  add_dependencies(unit_tests ${name})
  # Optimising test code costs far more time than it saves.
  target_compile_options(${name} PRIVATE -O0)
  add_test(NAME ${name} COMMAND ${name} --gtest_brief=1 WORKING_DIRECTORY ${PROJECT_SOURCE_DIR})
  set_tests_properties(${name} PROPERTIES TIMEOUT 120)
endfunction()

add_subdirectory(circuits)
add_subdirectory(control)
add_subdirectory(control/clock)
add_subdirectory(client)
add_subdirectory(coordinator)
add_subdirectory(fuzz)
add_subdirectory(system/shape_stand_in)
