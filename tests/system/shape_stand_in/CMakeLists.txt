if(NOT TARGET iop_cyclone_types)
  return()
endif()

add_custom_command(
  OUTPUT longer_shapes.c longer_shapes.h
  COMMAND ${IDLC_PROGRAM} ${CMAKE_CURRENT_SOURCE_DIR}/longer_shapes.idl
  DEPENDS longer_shapes.idl
  VERBATIM)
iop_generated_types(stand_in_types ${CMAKE_CURRENT_BINARY_DIR} longer_shapes.c longer_shapes.h)
target_link_libraries(stand_in_types PUBLIC iop_cyclone_types)

iop_program(shape_stand_in SOURCES main.cpp USES stand_in_types)
set_target_properties(shape_stand_in PROPERTIES RUNTIME_OUTPUT_DIRECTORY ${PROJECT_BINARY_DIR}/tests)
