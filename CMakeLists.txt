cmake_minimum_required(VERSION 3.22)
project(dds-interop VERSION 0.1.0 LANGUAGES C CXX)

option(IOP_BUILD_TESTS "Build the unit tests" OFF)
option(IOP_WARNINGS_AS_ERRORS "Treat warnings in our own code as errors" OFF)
# Most of a file's compile time goes to the libraries' headers. So two files of a target must not give the same name to
# two local things.
option(CMAKE_UNITY_BUILD "Compile each target in one run of the compiler" ON)
set(CMAKE_UNITY_BUILD_BATCH_SIZE 0)

set(CMAKE_CXX_STANDARD 20)
set(CMAKE_CXX_STANDARD_REQUIRED ON)
set(CMAKE_CXX_EXTENSIONS OFF)
set(CMAKE_EXPORT_COMPILE_COMMANDS ON)
set(CMAKE_RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/bin)
# An installed driver goes on finding a library that was built into a prefix of its own.
set(CMAKE_INSTALL_RPATH_USE_LINK_PATH ON)
# More makes the build slower and a run no faster. The code that a measurement runs asks for it by itself.
string(REPLACE "-O3" "-O1" CMAKE_CXX_FLAGS_RELEASE "${CMAKE_CXX_FLAGS_RELEASE}")

include(cmake/dependencies.cmake)
include(cmake/sanitizers.cmake)
include(cmake/targets.cmake)

add_subdirectory(support)
add_subdirectory(circuits)
add_subdirectory(control)
add_subdirectory(client)
add_subdirectory(coordinator)
add_subdirectory(packaging)

if(IOP_BUILD_TESTS)
  enable_testing()
  add_subdirectory(tests)
endif()
