# The protocol and the step interpreter, which every driver shares. It uses no DDS library.
iop_library(iop_driver SOURCES runtime/*.cpp USES iop_model Threads::Threads ${CMAKE_DL_LIBS})
iop_embed_text(iop_driver ${CMAKE_CURRENT_SOURCE_DIR}/runtime/binding/walker.hpp walker_text.inc)
# It fills, checks and counts every sample of a measurement.
target_compile_options(iop_driver PRIVATE $<$<CONFIG:Release>:-O2>)

# A driver is a folder with a CMakeLists.txt, which returns early if its library is not there.
file(GLOB drivers CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(driver IN LISTS drivers)
  cmake_path(GET driver PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()

# The coordinator needs a library's known issues even where its driver is not built.
set(folder share/dds-interop/known-issues)
file(REMOVE_RECURSE ${PROJECT_BINARY_DIR}/${folder})
file(MAKE_DIRECTORY ${PROJECT_BINARY_DIR}/${folder})
file(GLOB lists CONFIGURE_DEPENDS */known-issues.xml ${PROJECT_SOURCE_DIR}/examples/*/known-issues.xml)
foreach(list IN LISTS lists)
  string(REGEX REPLACE ".*/(.*)/.*" "\\1.xml" name ${list})
  file(CREATE_LINK ${list} ${PROJECT_BINARY_DIR}/${folder}/${name} SYMBOLIC)
  install(FILES ${list} DESTINATION ${folder} RENAME ${name})
endforeach()
