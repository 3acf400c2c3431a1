# With a version, CMake would pass over one of a later major version.
find_package(CycloneDDS QUIET)
find_program(IDLC_PROGRAM idlc)
if(NOT (CycloneDDS_FOUND AND CycloneDDS_VERSION VERSION_GREATER_EQUAL 0.10 AND IDLC_PROGRAM))
  message(STATUS "Skipping iop-driver-cyclone: it needs Cyclone DDS 0.10 or later, and idlc")
  return()
endif()

set(folder ${PROJECT_BINARY_DIR}/idl/cyclone)
set(outputs "")
foreach(name IN LISTS IOP_COMMON_IDL ITEMS mutable shapes_twin)
  add_custom_command(
    OUTPUT ${folder}/${name}.c ${folder}/${name}.h
    COMMAND ${IDLC_PROGRAM} ${PROJECT_SOURCE_DIR}/idl/${name}.idl
    WORKING_DIRECTORY ${folder}
    DEPENDS ${PROJECT_SOURCE_DIR}/idl/${name}.idl
    COMMENT "Generating the Cyclone DDS types of ${name}.idl"
    VERBATIM)
  list(APPEND outputs ${folder}/${name}.c ${folder}/${name}.h)
  string(APPEND includes "#include <${name}.h>\n")
endforeach()
file(CONFIGURE OUTPUT ${folder}/all_types.h CONTENT "${includes}")
iop_built_in_binding(${folder}/built_in_binding.h ${IOP_COMMON_IDL} mutable shapes_twin)
iop_generated_types(iop_cyclone_types ${folder} ${outputs} ${folder}/built_in_binding.h)
target_link_libraries(iop_cyclone_types PUBLIC CycloneDDS::ddsc)

iop_program(iop-driver-cyclone SOURCES *.cpp USES iop_driver iop_cyclone_types)
iop_type_tools(iop-driver-cyclone ${IDLC_PROGRAM} ${CMAKE_C_COMPILER} CycloneDDS::ddsc)
