iop_library(iop_record SOURCES folder/*.cpp record/*.cpp USES iop_circuits iop_clock)

iop_library(iop_reports SOURCES reports/*.cpp USES iop_record tinyxml2::tinyxml2)
add_subdirectory(reports/html)

iop_library(iop_coordinator SOURCES catalogue/*.cpp engine/*.cpp USES iop_record)

iop_library(iop_search SOURCES exploring/*.cpp USES iop_coordinator iop_exploring)

iop_library(iop_reproducing SOURCES reproducing/*.cpp USES iop_reports)
iop_embed_text(iop_reproducing ${CMAKE_CURRENT_SOURCE_DIR}/reproducing/kit/steps.hpp steps_text.inc)
iop_embed_text(iop_reproducing ${CMAKE_CURRENT_SOURCE_DIR}/reproducing/kit/run.sh run_text.inc)
iop_embed_text(iop_reproducing ${CMAKE_CURRENT_SOURCE_DIR}/reproducing/kit/credentials.sh credentials_text.inc)
# It runs once, on a few kilobytes.
target_compile_options(iop_reproducing PRIVATE -O0)

# It prints a few tables.
iop_library(iop_manual SOURCES manual/*.cpp USES iop_judging)
target_compile_options(iop_manual PRIVATE -O0)

# Of a template's copies the linker keeps the first, so the optimised libraries go before those that are not.
iop_program(iop SOURCES commands/*.cpp live/*.cpp
  USES iop_search iop_coordinator iop_exploring iop_reports iop_record iop_judging iop_model iop_types iop_text iop_reproducing
       iop_manual)
