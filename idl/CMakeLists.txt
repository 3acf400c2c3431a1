# One library of generated code for each DDS implementation that is installed: iop_fastdds_types, iop_cyclone_types.
# A driver is built when its library of types exists.

set(common_types bench evolving keys plain shapes values)

# generated_types(NAME FOLDER SOURCES...): code that is exempt from our warnings.
function(generated_types name folder)
  file(MAKE_DIRECTORY ${folder})
  add_library(${name} STATIC ${ARGN})
  target_include_directories(${name} SYSTEM PUBLIC ${folder})
  # Generated log messages name their source file, and an install must not name the build folder.
  target_compile_options(${name} PRIVATE -w -fmacro-prefix-map=${PROJECT_BINARY_DIR}/=)
endfunction()

# add_fastdds_types(MAJOR_VERSION NAME...). It also writes all_types.hpp, which hides how the versions name their files.
function(add_fastdds_types major)
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/fastdds)
  set(inputs "")
  set(outputs "")
  set(includes "")
  set(registrations "")
  foreach(name IN LISTS ARGN)
    list(APPEND inputs ${CMAKE_CURRENT_SOURCE_DIR}/${name}.idl)
    if(major EQUAL 2)
      set(files .cxx .h PubSubTypes.cxx PubSubTypes.h TypeObject.cxx TypeObject.h)
      string(APPEND includes "#include <${name}PubSubTypes.h>\n#include <${name}TypeObject.h>\n")
      string(APPEND registrations "register${name}Types(); ")
    else()
      set(files .hpp PubSubTypes.cxx PubSubTypes.hpp TypeObjectSupport.cxx TypeObjectSupport.hpp)
      string(APPEND includes "#include <${name}PubSubTypes.hpp>\n")
    endif()
    list(TRANSFORM files PREPEND ${folder}/${name})
    list(APPEND outputs ${files})
  endforeach()
  file(CONFIGURE OUTPUT ${folder}/all_types.hpp
       CONTENT "${includes}inline void register_generated_types() { ${registrations}}\n")
  # One run for all files, because Java is slow to start. Content filters need -typeobject, and -cs makes names
  # case-sensitive.
  add_custom_command(
    OUTPUT ${outputs}
    COMMAND ${FASTDDSGEN_PROGRAM} -cs $<IF:$<EQUAL:${major},2>,-typeobject,-flat-output-dir> -replace -d . ${inputs}
            > fastddsgen.log
    WORKING_DIRECTORY ${folder}
    DEPENDS ${inputs}
    COMMENT "Generating the Fast DDS types"
    VERBATIM)
  generated_types(iop_fastdds_types ${folder} ${outputs})
  # The type objects are long, slow to optimise, and run once.
  list(FILTER outputs INCLUDE REGEX "TypeObject(Support)?.cxx$")
  set_source_files_properties(${outputs} PROPERTIES COMPILE_OPTIONS -O0)
  target_compile_definitions(iop_fastdds_types INTERFACE IOP_FASTDDS_MAJOR=${major})
  target_link_libraries(iop_fastdds_types PUBLIC $<IF:$<EQUAL:${major},2>,fastrtps,fastdds> fastcdr)
endfunction()

function(add_cyclone_types)
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/cyclone)
  set(outputs "")
  foreach(name IN LISTS ARGN)
    add_custom_command(
      OUTPUT ${folder}/${name}.c ${folder}/${name}.h
      COMMAND ${IDLC_PROGRAM} ${CMAKE_CURRENT_SOURCE_DIR}/${name}.idl
      WORKING_DIRECTORY ${folder}
      DEPENDS ${name}.idl
      COMMENT "Generating the Cyclone DDS types of ${name}.idl"
      VERBATIM)
    list(APPEND outputs ${folder}/${name}.c ${folder}/${name}.h)
  endforeach()
  generated_types(iop_cyclone_types ${folder} ${outputs})
  target_link_libraries(iop_cyclone_types PUBLIC CycloneDDS::ddsc)
endfunction()

find_package(fastdds 3 QUIET)
if(NOT fastdds_FOUND)
  find_package(fastrtps 2.9 QUIET)
endif()
find_program(FASTDDSGEN_PROGRAM fastddsgen)
if(fastdds_FOUND AND FASTDDSGEN_PROGRAM)
  add_fastdds_types(3 ${common_types} mutable wide)
elseif(fastrtps_FOUND AND FASTDDSGEN_PROGRAM)
  add_fastdds_types(2 ${common_types} wide)
else()
  message(STATUS "Skipping iop-driver-fastdds: it needs Fast DDS 2.9 or later, and fastddsgen")
endif()

# With a version, CMake would pass over one of a later major version.
find_package(CycloneDDS QUIET)
find_program(IDLC_PROGRAM idlc)
if(CycloneDDS_FOUND AND CycloneDDS_VERSION VERSION_GREATER_EQUAL 0.10 AND IDLC_PROGRAM)
  add_cyclone_types(${common_types} mutable shapes_twin)
else()
  message(STATUS "Skipping iop-driver-cyclone: it needs Cyclone DDS 0.10 or later, and idlc")
endif()
