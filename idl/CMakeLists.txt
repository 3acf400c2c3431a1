# One library of generated code for each DDS implementation that is installed: iop_fastdds_types, iop_cyclone_types.
# A driver is built when its library of types exists.

set(common_types bench evolving plain shapes values)

# generated_types(NAME FOLDER SOURCES...): code that is exempt from our warnings.
function(generated_types name folder)
  file(MAKE_DIRECTORY ${folder})
  add_library(${name} STATIC ${ARGN})
  target_include_directories(${name} SYSTEM PUBLIC ${folder})
  target_compile_options(${name} PRIVATE -w)
endfunction()

function(add_fastdds_types)
  set(folder ${CMAKE_CURRENT_BINARY_DIR}/fastdds)
  set(inputs "")
  set(outputs "")
  foreach(name IN LISTS ARGN)
    list(APPEND inputs ${CMAKE_CURRENT_SOURCE_DIR}/${name}.idl)
    foreach(part "" PubSubTypes TypeObject)
      list(APPEND outputs ${folder}/${name}${part}.cxx ${folder}/${name}${part}.h)
    endforeach()
  endforeach()
  # One run for all files, because Java is slow to start. Content filters need -typeobject, and -cs makes names
  # case-sensitive.
  add_custom_command(
    OUTPUT ${outputs}
    COMMAND ${FASTDDSGEN_PROGRAM} -cs -typeobject -replace -d . ${inputs} > fastddsgen.log
    WORKING_DIRECTORY ${folder}
    DEPENDS ${inputs}
    COMMENT "Generating the Fast DDS types"
    VERBATIM)
  generated_types(iop_fastdds_types ${folder} ${outputs})
  # The type objects are long, slow to optimise, and run once.
  list(FILTER outputs INCLUDE REGEX "TypeObject.cxx$")
  set_source_files_properties(${outputs} PROPERTIES COMPILE_OPTIONS -O0)
  target_link_libraries(iop_fastdds_types PUBLIC fastrtps fastcdr)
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

find_package(fastrtps 2.9 QUIET)
find_program(FASTDDSGEN_PROGRAM fastddsgen)
if(fastrtps_FOUND AND FASTDDSGEN_PROGRAM)
  add_fastdds_types(${common_types} wide)
else()
  message(STATUS "Skipping iop-driver-fastdds: it needs Fast DDS 2.9 or a later 2.x, and fastddsgen")
endif()

find_package(CycloneDDS 0.10 QUIET)
find_program(IDLC_PROGRAM idlc)
if(CycloneDDS_FOUND AND IDLC_PROGRAM)
  add_cyclone_types(${common_types} mutable shapes_twin)
else()
  message(STATUS "Skipping iop-driver-cyclone: it needs Cyclone DDS 0.10 or later, and idlc")
endif()
