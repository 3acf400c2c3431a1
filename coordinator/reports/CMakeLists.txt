iop_library(iop_reports
  SOURCES *.cpp
  USES iop_circuits)

add_subdirectory(html)
