find_package(fastdds 3 QUIET)
if(NOT fastdds_FOUND)
  find_package(fastrtps 2.6 QUIET)
endif()
find_program(FASTDDSGEN_PROGRAM fastddsgen)
if(NOT ((fastdds_FOUND OR fastrtps_FOUND) AND FASTDDSGEN_PROGRAM))
  message(STATUS "Skipping iop-driver-fastdds: it needs Fast DDS 2.6 or later, and fastddsgen")
  return()
endif()

if(fastdds_FOUND)
  set(major 3)
  set(library fastdds)
  set(names ${IOP_COMMON_IDL} mutable wide)
  set(endings .hpp PubSubTypes.cxx PubSubTypes.hpp TypeObjectSupport.cxx TypeObjectSupport.hpp)
  set(generator_option -flat-output-dir)
else()
  set(major 2)
  set(library fastrtps)
  set(names ${IOP_COMMON_IDL} wide)
  set(endings .cxx .h PubSubTypes.cxx PubSubTypes.h TypeObject.cxx TypeObject.h)
  # Content filters need it.
  set(generator_option -typeobject)
endif()

# all_types.hpp hides how the versions name their files.
set(folder ${PROJECT_BINARY_DIR}/idl/fastdds)
foreach(name IN LISTS names)
  list(APPEND inputs ${PROJECT_SOURCE_DIR}/idl/${name}.idl)
  list(TRANSFORM endings PREPEND ${folder}/${name} OUTPUT_VARIABLE files)
  list(APPEND outputs ${files})
  if(major EQUAL 2)
    string(APPEND includes "#include <${name}PubSubTypes.h>\n#include <${name}TypeObject.h>\n")
    string(APPEND registrations "register${name}Types(); ")
  else()
    string(APPEND includes "#include <${name}PubSubTypes.hpp>\n")
  endif()
endforeach()
file(CONFIGURE OUTPUT ${folder}/all_types.hpp
     CONTENT "${includes}inline void register_generated_types() { ${registrations}}\n")

# One run for all files, because Java is slow to start. -cs makes names case-sensitive. Without -t it leaves
# files of fixed names in /tmp, which the next user to build may not write.
add_custom_command(
  OUTPUT ${outputs}
  COMMAND ${FASTDDSGEN_PROGRAM} -cs ${generator_option} -replace -d . -t . ${inputs} > fastddsgen.log
  WORKING_DIRECTORY ${folder}
  DEPENDS ${inputs}
  COMMENT "Generating the Fast DDS types"
  VERBATIM)
# In a unity build the type objects come last, as their using-directives make other files' names ambiguous.
set(type_objects ${outputs})
list(FILTER type_objects INCLUDE REGEX "/[a-z]+TypeObject[^/]*$")
list(REMOVE_ITEM outputs ${type_objects})
iop_generated_types(iop_fastdds_types ${folder} ${outputs} ${type_objects})
iop_built_in_binding(${folder}/built_in_binding.h ${names})
add_custom_target(iop_fastdds_binding DEPENDS ${folder}/built_in_binding.h)
add_dependencies(generated_code iop_fastdds_binding)
target_compile_definitions(iop_fastdds_types INTERFACE IOP_FASTDDS_MAJOR=${major})
target_link_libraries(iop_fastdds_types PUBLIC ${library} fastcdr)

# Only the code that a measurement runs is worth optimising. The last option wins.
target_compile_options(iop_fastdds_types PRIVATE -O0)
list(FILTER outputs INCLUDE REGEX "/(bench|plain)(PubSubTypes)?.cxx$")
set_source_files_properties(${outputs} PROPERTIES COMPILE_OPTIONS -O2)

iop_program(iop-driver-fastdds SOURCES *.cpp USES iop_driver iop_fastdds_types tinyxml2::tinyxml2)
add_dependencies(iop-driver-fastdds iop_fastdds_binding)
iop_type_tools(iop-driver-fastdds ${FASTDDSGEN_PROGRAM} ${CMAKE_CXX_COMPILER} ${library} fastcdr)
