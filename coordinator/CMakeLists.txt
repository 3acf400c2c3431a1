iop_library(iop_record SOURCES folder/*.cpp record/*.cpp USES iop_circuits iop_clock)

iop_library(iop_reports SOURCES reports/*.cpp USES iop_record tinyxml2::tinyxml2)
add_subdirectory(reports/html)

iop_library(iop_coordinator SOURCES catalogue/*.cpp engine/*.cpp USES iop_record)

iop_program(iop SOURCES commands/*.cpp live/*.cpp USES iop_coordinator iop_reports)
