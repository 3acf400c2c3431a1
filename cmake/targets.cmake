# Settings for our own code. Generated code does not link to this.
add_library(iop_settings INTERFACE)
target_include_directories(iop_settings INTERFACE ${PROJECT_SOURCE_DIR})
target_compile_definitions(iop_settings INTERFACE IOP_VERSION="${PROJECT_VERSION}")
# Designated initialisers leave members at their defaults on purpose.
target_compile_options(iop_settings INTERFACE -Wall -Wextra -Wpedantic -Wno-missing-field-initializers
                                              $<$<BOOL:${IOP_WARNINGS_AS_ERRORS}>:-Werror>)
# In a unity build GCC takes each source file for a header.
target_compile_options(iop_settings INTERFACE $<$<COMPILE_LANG_AND_ID:CXX,GNU>:-Wno-subobject-linkage>)

# Adds sources to a target. One with a * stands for all the files that it matches, also in subfolders.
function(iop_sources name)
  foreach(source IN LISTS ARGN)
    if(source MATCHES "[*]")
      file(GLOB_RECURSE source CONFIGURE_DEPENDS RELATIVE ${CMAKE_CURRENT_SOURCE_DIR} ${source})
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

# The files in idl/ that every DDS library can compile.
set(IOP_COMMON_IDL bench evolving keys plain shapes values)

# The headers that an IDL compiler makes, which clang-tidy needs before anything is built.
add_custom_target(generated_code)

# iop_generated_types(NAME FOLDER SOURCES...): code that is exempt from our warnings.
function(iop_generated_types name folder)
  file(MAKE_DIRECTORY ${folder})
  add_custom_target(${name}_code DEPENDS ${ARGN})
  add_dependencies(generated_code ${name}_code)
  add_library(${name} STATIC ${ARGN})
  add_dependencies(${name} ${name}_code)
  target_include_directories(${name} SYSTEM PUBLIC ${folder})
  # Generated log messages name their source file, and an install must not name the build folder.
  target_compile_options(${name} PRIVATE -w -fmacro-prefix-map=${PROJECT_BINARY_DIR}/=)
endfunction()

# iop_embed_text(TARGET FILE NAME): lets the target include <NAME>, which is the file's text as a string literal.
function(iop_embed_text target file name)
  set_property(DIRECTORY APPEND PROPERTY CMAKE_CONFIGURE_DEPENDS ${file})
  file(READ ${file} text)
  file(CONFIGURE OUTPUT embedded/${name} CONTENT "R\"embedded(@text@)embedded\"" @ONLY)
  target_include_directories(${target} SYSTEM PRIVATE ${CMAKE_CURRENT_BINARY_DIR}/embedded)
endfunction()

# iop_built_in_binding(FILE IDL_NAMES...): makes the code that fills and reads the types of those files in idl/.
function(iop_built_in_binding output)
  list(TRANSFORM ARGN REPLACE ".+" "${PROJECT_SOURCE_DIR}/idl/\\0.idl" OUTPUT_VARIABLE inputs)
  add_custom_command(OUTPUT ${output} COMMAND iop_bind ${output} ${inputs} DEPENDS iop_bind ${inputs} VERBATIM)
endfunction()

# iop_type_tools(TARGET IDL_COMPILER COMPILER LIBRARIES...): tells a driver what to compile users' types with.
function(iop_type_tools target idl_compiler compiler)
  list(TRANSFORM ARGN REPLACE ".+" "$<JOIN:$<TARGET_PROPERTY:\\0,INTERFACE_INCLUDE_DIRECTORIES>,:>" OUTPUT_VARIABLE folders)
  list(JOIN folders ":" folders)
  target_compile_definitions(${target} PRIVATE IOP_IDL_COMPILER="${idl_compiler}" IOP_COMPILER="${compiler}"
                                               IOP_LIBRARY_HEADERS="${folders}")
  iop_embed_text(${target} ${CMAKE_CURRENT_SOURCE_DIR}/binding.hpp binding_text.inc)
endfunction()
