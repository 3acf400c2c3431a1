# What clients and drivers need: roles, observations and their JSON.
iop_library(iop_roles
  SOURCES client_info.cpp duration.cpp histogram.cpp json.cpp role.cpp size_limits.cpp spelling.cpp text.cpp values.cpp
  USES fmt::fmt nlohmann_json::nlohmann_json)

# What the coordinator needs as well: suites, planning and judging.
include(built_in_types.cmake)
iop_library(iop_circuits
  SOURCES attribute_reader.cpp batch.cpp case_reader.cpp checks/*.cpp describe.cpp element.cpp expectation_reader.cpp
          flaws/*.cpp generated/*.cpp history.cpp judge.cpp known_issue*.cpp matching.cpp measuring/*.cpp needs.cpp
          pacing.cpp plan.cpp script.cpp step_reader.cpp suite*.cpp test_case.cpp variants.cpp xml_reader.cpp
          ${CMAKE_CURRENT_BINARY_DIR}/built_in_types.cpp
  USES iop_roles EXPAT::EXPAT)

# The programs look for their data in ../share/dds-interop, in the build folder as in an install.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/dds-interop)
foreach(data suites known-issues.xml)
  file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/${data} ${PROJECT_BINARY_DIR}/share/dds-interop/${data} SYMBOLIC)
endforeach()

# The newest expat deprecates its line and column numbers for 64-bit ones, which older versions lack.
set_source_files_properties(xml_reader.cpp PROPERTIES COMPILE_OPTIONS -Wno-deprecated-declarations)
