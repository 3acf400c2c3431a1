# The protocol and the step interpreter, which every driver shares. It uses no DDS library.
iop_library(iop_driver SOURCES runtime/*.cpp USES iop_model Threads::Threads)
# It fills, checks and counts every sample of a measurement.
target_compile_options(iop_driver PRIVATE $<$<CONFIG:Release>:-O2>)

# A driver is a folder with a CMakeLists.txt, which returns early if its library is not there.
file(GLOB drivers CONFIGURE_DEPENDS */CMakeLists.txt)
foreach(driver IN LISTS drivers)
  cmake_path(GET driver PARENT_PATH folder)
  add_subdirectory(${folder})
endforeach()
