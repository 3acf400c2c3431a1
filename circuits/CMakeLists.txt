# What clients and drivers need: roles, observations and their JSON.
iop_library(iop_roles
  SOURCES client_info.cpp duration.cpp histogram.cpp json.cpp role.cpp size_limits.cpp spelling.cpp text.cpp values.cpp
  USES fmt::fmt nlohmann_json::nlohmann_json)

# What the coordinator needs as well: suites, planning and judging.
iop_library(iop_circuits
  SOURCES attribute_reader.cpp batch.cpp case_reader.cpp checks/checks.cpp checks/delivery_checks.cpp
          checks/event_checks.cpp checks/figure_checks.cpp checks/match_checks.cpp checks/sample_checks.cpp
          describe.cpp element.cpp
          expectation_reader.cpp generated/amqp_matrix.cpp generated/qos_matrix.cpp history.cpp judge.cpp
          known_issues.cpp matching.cpp measuring/benchmark.cpp measuring/figures.cpp measuring/load.cpp
          measuring/measured_case.cpp measuring/placement.cpp needs.cpp plan.cpp script.cpp step_reader.cpp suite.cpp
          test_case.cpp variants.cpp
  USES iop_roles tinyxml2::tinyxml2)

# The programs look for their data in ../share/dds-interop, in the build folder as in an install.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/dds-interop)
foreach(data suites known-issues.xml)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${data} ${PROJECT_BINARY_DIR}/share/dds-interop/${data} SYMBOLIC)
endforeach()
