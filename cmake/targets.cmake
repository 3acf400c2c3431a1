# Settings for our own code. Generated code does not link to this.
add_library(iop_settings INTERFACE)
target_include_directories(iop_settings INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_definitions(iop_settings INTERFACE IOP_VERSION="${PROJECT_VERSION}")
# Designated initialisers leave members at their defaults on purpose.
target_compile_options(iop_settings INTERFACE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers
                                              $<$<BOOL:${IOP_WARNINGS_AS_ERRORS}>:-Werror>)

# reuse_headers(NAME HEADERS): only instrumented builds precompile headers, so the others notice a missing #include.
function(reuse_headers name headers)
  if(TARGET ${headers})
    set_target_properties(${name} PROPERTIES PRECOMPILE_HEADERS_REUSE_FROM ${headers})
    add_dependencies(${name} ${headers})
  endif()
endfunction()

# iop_library(NAME SOURCES ... USES ...)
function(iop_library name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_library(${name} STATIC ${ARG_SOURCES})
  target_link_libraries(${name} PUBLIC ${ARG_USES} PRIVATE iop_settings)
  reuse_headers(${name} iop_common_headers)
endfunction()

# iop_program(NAME SOURCES ... USES ...)
function(iop_program name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_executable(${name} ${ARG_SOURCES})
  target_link_libraries(${name} PRIVATE ${ARG_USES} iop_settings)
  reuse_headers(${name} iop_common_headers)
  if(name MATCHES "^iop(-|$)")
    set_property(GLOBAL APPEND PROPERTY IOP_PROGRAMS ${name})
  endif()
endfunction()
