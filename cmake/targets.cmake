# Settings for our own code. Generated code does not link to this.
add_library(iop_settings INTERFACE)
target_include_directories(iop_settings INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_definitions(iop_settings INTERFACE IOP_VERSION="${PROJECT_VERSION}")
# Designated initialisers leave members at their defaults on purpose.
target_compile_options(iop_settings INTERFACE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers
                                              $<$<BOOL:${IOP_WARNINGS_AS_ERRORS}>:-Werror>)

# Adds sources to a target. One with a * stands for all the files that it matches.
function(iop_sources name)
  foreach(source IN LISTS ARGN)
    if(source MATCHES "[*]")
      file(GLOB source CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${source})
    endif()
    target_sources(${name} PRIVATE ${source})
  endforeach()
endfunction()

# iop_library(NAME SOURCES ... USES ...)
function(iop_library name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_library(${name} STATIC)
  iop_sources(${name} ${ARG_SOURCES})
  target_link_libraries(${name} PUBLIC ${ARG_USES} PRIVATE iop_settings)
endfunction()

# iop_program(NAME SOURCES ... USES ...)
function(iop_program name)
  cmake_parse_arguments(ARG "" "" "SOURCES;USES" ${ARGN})
  add_executable(${name})
  iop_sources(${name} ${ARG_SOURCES})
  target_link_libraries(${name} PRIVATE ${ARG_USES} iop_settings)
  if(name MATCHES "^iop(-|$)")
    set_property(GLOBAL APPEND PROPERTY IOP_PROGRAMS ${name})
  endif()
endfunction()
