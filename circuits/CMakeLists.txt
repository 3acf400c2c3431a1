include(types/built_in_types.cmake)

# All of this folder that clients and drivers need.
file(GLOB own_sources CONFIGURE_DEPENDS types/*.cpp types/values/*.cpp)
iop_library(iop_types SOURCES ${own_sources} USES iop_text)
iop_library(iop_model SOURCES model/*.cpp USES iop_types)

iop_library(iop_type_readers SOURCES types/reading/*.cpp USES iop_types Boost::wave taocpp::pegtl)
# To optimise a preprocessor and a parser takes longer than they will ever run. Apart, they compile side by side.
target_compile_options(iop_type_readers PRIVATE -O0)
set_source_files_properties(types/reading/preprocessor.cpp PROPERTIES SKIP_UNITY_BUILD_INCLUSION ON)

iop_program(iop_bind SOURCES types/tool/main.cpp USES iop_type_readers)
set_target_properties(iop_bind PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tools)

iop_library(iop_language
  SOURCES language/*.cpp ${CMAKE_CURRENT_BINARY_DIR}/built_in_types.cpp
  USES iop_model iop_type_readers EXPAT::EXPAT)
# The newest expat deprecates its line and column numbers for 64-bit ones, which older versions lack.
target_compile_options(iop_language PRIVATE -Wno-deprecated-declarations)

iop_library(iop_planning SOURCES planning/*.cpp USES iop_model)
iop_library(iop_security SOURCES security/*.cpp USES iop_planning Boost::program_options OpenSSL::Crypto tinyxml2::tinyxml2)
iop_library(iop_wire SOURCES wire/*.cpp USES iop_text pcap)
iop_built_in_binding(${CMAKE_CURRENT_BINARY_DIR}/built_in_model.cpp ${IOP_COMMON_IDL} mutable wide)
iop_library(iop_built_in_model SOURCES ${CMAKE_CURRENT_BINARY_DIR}/built_in_model.cpp)
iop_library(iop_judging SOURCES judging/*.cpp USES iop_built_in_model iop_language iop_planning iop_wire OpenSSL::Crypto)
iop_library(iop_circuits SOURCES generated/*.cpp USES iop_judging iop_security)
iop_library(iop_exploring SOURCES exploring/*.cpp USES iop_judging)

# The programs look for their data in ../share/dds-interop, in the build folder as in an install.
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/share/dds-interop)
file(CREATE_LINK ${CMAKE_CURRENT_SOURCE_DIR}/suites ${PROJECT_BINARY_DIR}/share/dds-interop/suites SYMBOLIC)
