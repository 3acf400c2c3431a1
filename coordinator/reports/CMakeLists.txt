iop_library(iop_reports
  SOURCES *.cpp
  USES iop_circuits tinyxml2::tinyxml2)

add_subdirectory(html)
